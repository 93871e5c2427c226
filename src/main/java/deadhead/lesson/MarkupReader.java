package deadhead.lesson;

import deadhead.lesson.Markup.Level;
import deadhead.lesson.Markup.Span;
import deadhead.lesson.Markup.Style;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads {@link Markup} from left to right. It refuses nothing, so a text can be shown while it is half typed. */
final class MarkupReader {
    /** As in Pandoc, "$5 and $6" is no formula, and the star of Z* begins no italics. */
    private static final Pattern FORMULA = Pattern.compile(
            "\\$\\$(.+?)\\$\\$|\\$(?=\\S)([^$]*[^\\s$\\\\])\\$(?!\\d)|\\\\\\((.+?)\\\\\\)|\\\\\\[(.+?)\\\\]",
            Pattern.DOTALL);

    private static final Pattern STARRED = Pattern.compile(
            "(?<![\\p{L}\\d*^])(\\*{1,3})(?=[^\\s*])(.*?[^\\s*^\\\\])\\1(?![\\p{L}\\d*])", Pattern.DOTALL);

    /** Outside a formula only a_{re} and z_e are lowered, and not the name my_file. */
    private static final Pattern BARE_SCRIPT = Pattern.compile(
            "(?<=\\S)[_^](?=\\{)|(?<=(?:^|[^\\p{L}]|\\\\[a-z]{2,7})\\p{L})[_^](?=[\\p{L}\\d*](?![\\p{L}\\d]))");

    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+|.)", Pattern.DOTALL);
    private static final int DEEPEST = 30;

    private final String source;
    private final List<Span> spans = new ArrayList<>();
    private final Set<String> unknown = new LinkedHashSet<>();
    private int at;
    private int depth;

    MarkupReader(String source) {
        this.source = source;
    }

    Markup read() {
        text(source.length(), Style.PLAIN);
        return new Markup(List.copyOf(spans), unknown);
    }

    private void text(int end, Style style) {
        while (at < end) {
            Matcher formula = here(FORMULA, end);
            Matcher starred = here(STARRED, end);
            if (formula.lookingAt()) {
                int group = IntStream.rangeClosed(1, 4)
                        .filter(i -> formula.group(i) != null)
                        .findFirst()
                        .orElseThrow();
                at = formula.start(group);
                formula(formula.end(group), style);
                at = formula.end();
            } else if (starred.lookingAt()) {
                int stars = starred.group(1).length();
                at = starred.start(2);
                text(starred.end(2), (stars > 1 ? style.inBold() : style).slanted(stars != 2 || style.italic()));
                at = starred.end();
            } else if (here(BARE_SCRIPT, end).lookingAt() || source.charAt(at) == '\\') {
                token(end, style, /* spaced= */ false);
            } else {
                add("" + source.charAt(at++), style);
            }
        }
    }

    /** As in LaTeX, typed spaces count for nothing, and the symbols bring their own. */
    private void formula(int end, Style style) {
        while (at < end) {
            token(end, style, style.level() == Level.BASE);
        }
    }

    private void token(int end, Style style, boolean spaced) {
        Matcher command = here(COMMAND, end);
        if (++depth > DEEPEST) {
            add("" + source.charAt(at++), style);
        } else if (command.lookingAt()) {
            at = command.end();
            command(command.group(1), end, style, spaced);
        } else if (source.charAt(at) == '{') {
            argument(end, inner -> formula(inner, style));
        } else {
            character(source.charAt(at++), end, style, spaced);
        }
        depth--;
    }

    private void character(char character, int end, Style style, boolean spaced) {
        switch (character) {
            case '_', '^' ->
                argument(end, inner -> formula(inner, style.at(character == '_' ? Level.SUB : Level.SUPER)));
            case ' ', '\n', '\t', '\r' -> {}
            case '~' -> add(" ", style);
            case ',' -> add(spaced ? ", " : ",", style);
            case '-' -> symbol("−", style, spaced);
            case '\'' -> add("′", style);
            default -> symbol("" + character, style.slanted(character < 128 && Character.isLetter(character)), spaced);
        }
    }

    private void command(String name, int end, Style style, boolean spaced) {
        switch (name) {
            case "textbf" -> argument(end, inner -> text(inner, style.inBold()));
            case "emph", "textit" -> argument(end, inner -> text(inner, style.slanted(true)));
            case "text", "textrm", "mathrm", "mbox", "operatorname" -> argument(end, inner -> text(inner, style));
            case "mathbf", "boldsymbol" -> argument(end, inner -> formula(inner, style.inBold()));
            case "mathcal", "mathit" -> argument(end, inner -> formula(inner, style));
            case "mathbb" -> argument(end, inner -> add(LatexSymbols.doubleStruck(source.substring(at, inner)), style));
            case "bar", "overline" -> accent("\u0304", end, style);
            case "hat", "widehat" -> accent("\u0302", end, style);
            case "tilde", "widetilde" -> accent("\u0303", end, style);
            case "frac", "tfrac", "dfrac" -> {
                bracketed(end, style);
                add("/", style);
                bracketed(end, style);
            }
            case "sqrt" -> {
                add("√", style);
                bracketed(end, style);
            }
            case "min", "max", "log", "mod", "bmod" -> add(spaced ? "\u2009" + name + "\u2009" : name, style);
            case "left", "right", "big", "Big", "limits", "displaystyle", "!" -> {}
            case ",", ";", ":", " ", "quad", "qquad" -> add(" ", style);
            case "\\" -> add("\n", style);
            case "{", "}", "$", "*", "_", "^", "%", "&", "#", "|" -> add(name, style);
            default -> {
                Optional<String> symbol = LatexSymbols.of(name);
                symbol(symbol.orElse("\\" + name), style, spaced);
                if (symbol.isEmpty()) {
                    unknown.add("\\" + name);
                }
            }
        }
    }

    /** Hands over the end of the next group in braces, or of the next single token, and then moves past it. */
    private void argument(int end, IntConsumer read) {
        while (at < end && source.charAt(at) == ' ') {
            at++;
        }
        if (at == end) {
            return;
        }
        boolean braced = source.charAt(at) == '{';
        Matcher command = here(COMMAND, end);
        int close = braced ? closingBrace(end) : command.lookingAt() ? command.end() : at + 1;
        at += braced ? 1 : 0;
        read.accept(close);
        at = braced ? Math.min(end, close + 1) : close;
    }

    private int closingBrace(int end) {
        int open = 0;
        for (int i = at; i < end; i += source.charAt(i) == '\\' ? 2 : 1) {
            open += source.charAt(i) == '{' ? 1 : source.charAt(i) == '}' ? -1 : 0;
            if (open == 0) {
                return i;
            }
        }
        return end;
    }

    /** A part of a fraction is set on the line, so one that is a sum or a product needs brackets. */
    private void bracketed(int end, Style style) {
        argument(end, inner -> {
            boolean simple = source.substring(at, inner)
                    .strip()
                    .matches("[\\d.]+|(\\\\[a-zA-Z]+|\\p{L})([_^](\\w|\\{[^{}]*}))?(\\([^()]*\\))?");
            add(simple ? "" : "(", style);
            formula(inner, style);
            add(simple ? "" : ")", style);
        });
    }

    private void accent(String mark, int end, Style style) {
        argument(end, inner -> formula(inner, style));
        add(mark, spans.isEmpty() ? style : spans.get(spans.size() - 1).style());
    }

    /** A sign that follows nothing, a bracket or another sign belongs to its number, and gets no space. */
    private void symbol(String symbol, Style style, boolean spaced) {
        String before = spans.isEmpty() ? "" : spans.get(spans.size() - 1).text();
        boolean binary = !before.isEmpty() && "\u00a0 ([{⌈⌊".indexOf(before.charAt(before.length() - 1)) < 0;
        boolean apart = spaced && LatexSymbols.SPACED.contains(symbol);
        add(
                (apart && binary ? "\u00a0" : "") + symbol + (apart && (binary || !"+−±".contains(symbol)) ? " " : ""),
                style);
    }

    private void add(String text, Style style) {
        int last = spans.size() - 1;
        if (last >= 0 && spans.get(last).style().equals(style)) {
            spans.set(last, new Span(spans.get(last).text() + text, style));
        } else if (!text.isEmpty()) {
            spans.add(new Span(text, style));
        }
    }

    private Matcher here(Pattern pattern, int end) {
        return pattern.matcher(source)
                .region(at, end)
                .useTransparentBounds(true)
                .useAnchoringBounds(false);
    }
}
