package deadhead.explain;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The terms of the field, and where a text mentions them. They are kept in glossary.txt. */
public final class Glossary {
    private static final List<Term> TERMS = load();

    private Glossary() {}

    public static List<Term> terms() {
        return TERMS;
    }

    /** The text in spans, with the first mention of each term as a span of its own. */
    public static List<Span> link(String text) {
        record Mention(Term term, int start, int end) {}
        List<Mention> mentions = TERMS.stream()
                .flatMap(term -> term.mention()
                        .matcher(text)
                        .results()
                        .limit(1)
                        .map(match -> new Mention(term, match.start(), match.end())))
                .sorted(Comparator.comparingInt(Mention::start).thenComparingInt(mention -> -mention.end()))
                .toList();
        List<Span> spans = new ArrayList<>();
        int done = 0;
        for (Mention mention : mentions) {
            if (mention.start >= done) {
                spans.add(new Span(text.substring(done, mention.start), null));
                spans.add(new Span(text.substring(mention.start, mention.end), mention.term));
                done = mention.end;
            }
        }
        spans.add(new Span(text.substring(done), null));
        return spans;
    }

    /** Entries are separated by blank lines: the name, a pattern for its mentions, and the definition. */
    private static List<Term> load() {
        try (InputStream in = requireNonNull(Glossary.class.getResourceAsStream("glossary.txt"))) {
            return Pattern.compile("\\R\\R")
                    .splitAsStream(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .map(entry -> entry.lines().toList())
                    .map(lines -> new Term(
                            lines.get(0),
                            Pattern.compile("(?<!\\p{L})(" + lines.get(1) + ")(?!\\p{L})", Pattern.CASE_INSENSITIVE),
                            String.join(" ", lines.subList(2, lines.size()))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public record Term(String name, Pattern mention, String definition) {}

    public record Span(String text, @Nullable Term term) {}
}
