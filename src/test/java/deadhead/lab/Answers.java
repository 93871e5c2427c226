package deadhead.lab;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Folders of answers for tests: the model ones, and others that differ from them by a line. */
public final class Answers {
    private final Path folder;
    private final Language language;

    /** It begins with the starter files. */
    public Answers(Path folder, Language language) {
        this.folder = folder;
        this.language = language;
        try {
            Starters.write(folder, language);
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }

    public static String model(Language language, Exercise exercise) {
        try {
            return Files.readString(Path.of(
                    "src/test/resources/lab", language.name().toLowerCase(Locale.ROOT), language.file(exercise)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path folder() {
        return folder;
    }

    public Answers right(Exercise... exercises) {
        Stream.of(exercises).forEach(exercise -> write(language.file(exercise), model(language, exercise)));
        return this;
    }

    /** The model answer, with one piece in place of another. Line breaks and indentation do not count. */
    public Answers mistaken(Exercise exercise, String right, String wrong) {
        Matcher place = Pattern.compile(
                        Stream.of(right.split(" ")).map(Pattern::quote).collect(joining("\\s+")))
                .matcher(model(language, exercise));
        assertThat(place.find()).as(right).isTrue();
        return write(language.file(exercise), place.replaceFirst(Matcher.quoteReplacement(wrong)));
    }

    /** The starter, with one line of code as its method's body. */
    public Answers body(Exercise exercise, String code) {
        String starter = language.resource(language.file(exercise));
        return write(
                language.file(exercise),
                starter.replaceFirst("(throw new Unsupported|raise NotImplemented).*", Matcher.quoteReplacement(code)));
    }

    /** The number of the line that {@link #body} replaces. */
    public int line(Exercise exercise) {
        return (int) language.resource(language.file(exercise))
                        .lines()
                        .takeWhile(line -> !line.contains("not written yet"))
                        .count()
                + 1;
    }

    public Answers write(String file, String text) {
        try {
            Files.writeString(folder.resolve(file), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
