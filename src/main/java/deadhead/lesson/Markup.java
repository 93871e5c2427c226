package deadhead.lesson;

import deadhead.io.text.Html;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A lesson's text with its bold, italics and LaTeX worked out. docs/lessons.md states the subset. Anything else stays as it was typed. */
public record Markup(List<Span> spans, Set<String> unknownCommands) {
    private static final String PLAIN = "0123456789+−=()aehijklmnoprstuvx";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵉʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛˣ";

    public static Markup of(String source) {
        return new MarkupReader(source).read();
    }

    /** For a button or a screen reader, which have one style only. */
    public String plain() {
        StringBuilder out = new StringBuilder();
        for (int i = 0, end; i < spans.size(); i = end) {
            Level level = spans.get(i).style.level;
            StringBuilder run = new StringBuilder();
            for (end = i; end < spans.size() && spans.get(end).style.level == level; end++) {
                run.append(spans.get(end).text);
            }
            out.append(
                    switch (level) {
                        case BASE -> run.toString();
                        case SUB -> shifted(run.toString(), LOWERED, "_");
                        case SUPER -> shifted(run.toString(), RAISED, "^");
                    });
        }
        return out.toString();
    }

    public String html() {
        return spans.stream().map(Markup::html).collect(Collectors.joining());
    }

    private static String html(Span span) {
        String html = Html.text(span.text).replace("\n", "<br/>");
        html = span.style.italic ? "<i>" + html + "</i>" : html;
        html = span.style.bold ? "<b>" + html + "</b>" : html;
        return switch (span.style.level) {
            case BASE -> html;
            case SUB -> "<sub>" + html + "</sub>";
            case SUPER -> "<sup>" + html + "</sup>";
        };
    }

    /** Unicode has only some of the letters in small. */
    private static String shifted(String text, String small, String sign) {
        if (text.chars().allMatch(character -> PLAIN.indexOf(character) >= 0)) {
            return text.chars()
                    .mapToObj(character -> "" + small.charAt(PLAIN.indexOf(character)))
                    .collect(Collectors.joining());
        }
        return text.equals("*") ? text : text.length() == 1 ? sign + text : sign + "(" + text + ")";
    }

    /** Text of one style. */
    public record Span(String text, Style style) {}

    /** How a span is set. */
    public record Style(boolean bold, boolean italic, Level level) {
        public static final Style PLAIN = new Style(false, false, Level.BASE);

        Style inBold() {
            return new Style(true, italic, level);
        }

        Style slanted(boolean on) {
            return new Style(bold, on, level);
        }

        Style at(Level other) {
            return new Style(bold, italic, other);
        }
    }

    /** On the line, under it or over it. */
    public enum Level {
        BASE,
        SUB,
        SUPER
    }
}
