package deadhead.question;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Notation;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a question is answered, and which answers are right.
 *
 * @param options for a number, the right one and those that the usual slips give; otherwise all that can be answered
 */
public record Key(Form form, List<Option> options) {
    /** A number is right when it is off by no more than its last printed digit. */
    public static final double TOLERANCE = 0.011;

    /** How an answer is given. */
    public enum Form {
        NUMBER,
        /** One option. Where several tie, each of them is right. */
        ONE_OF,
        /** Every right option, and no other. */
        ALL_OF,
        /** Any one of the right sets of vertices. They are too many to offer. */
        VERTEX_SET
    }

    /**
     * A possible answer.
     *
     * @param remark the slip that leads to it, or why it is wrong; may be empty
     * @param selection what a click picks to give it
     */
    public record Option(
            String text,
            boolean right,
            String remark,
            @Nullable Selection selection) {
        Option(String text, boolean right, String remark) {
            this(text, right, right ? "" : remark, null);
        }

        static Option correct(String text) {
            return new Option(text, true, "");
        }

        static Option wrong(String text, String remark) {
            return new Option(text, false, remark);
        }

        static Option slip(double value, String remark) {
            return wrong(Notation.number(value), remark);
        }

        Option pickedBy(Selection click) {
            return new Option(text, right, remark, click);
        }
    }

    /** The verdict on an answer, as a sentence or two. */
    public record Mark(boolean right, String verdict) {}

    /** A slip is left out when it gives the right number, or the same as another slip. */
    public static Key number(String right, Option... slips) {
        List<Option> options = new ArrayList<>(List.of(Option.correct(right)));
        for (Option slip : slips) {
            if (options.stream().allMatch(other -> distance(other.text, slip.text) > 2 * TOLERANCE)) {
                options.add(slip);
            }
        }
        return new Key(Form.NUMBER, List.copyOf(options));
    }

    /** The right answer need not be among those on offer. */
    public static Key oneOf(List<String> offered, String right) {
        return new Key(
                Form.ONE_OF,
                Stream.concat(offered.stream(), Stream.of(right))
                        .distinct()
                        .map(text -> new Option(text, text.equals(right), ""))
                        .toList());
    }

    public List<Option> right() {
        return options.stream().filter(Option::right).toList();
    }

    /** "node 3", "2–5 or 4–7", "node 3 and node 8". */
    public String answer() {
        return right().stream().map(Option::text).collect(joining(form == Form.ALL_OF ? " and " : " or "));
    }

    /** Marks a typed number, or the texts of the chosen options. With nothing given it only tells the answer. */
    public Mark mark(List<String> given) {
        if (given.isEmpty()) {
            return new Mark(false, "The answer: " + answer() + ".");
        }
        List<Option> chosen = options.stream()
                .filter(option -> given.stream().anyMatch(text -> matches(option, text)))
                .toList();
        if (form == Form.ALL_OF ? chosen.equals(right()) : chosen.size() == 1 && chosen.get(0).right) {
            return new Mark(true, "Right: " + (form == Form.ALL_OF ? answer() : chosen.get(0).text) + ".");
        }
        String remark = chosen.stream()
                .map(Option::remark)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return new Mark(
                false,
                "Not quite. You said “%s”; it is: %s. %s"
                        .formatted(String.join(" and ", given).strip(), answer(), remark)
                        .strip());
    }

    private boolean matches(Option option, String text) {
        return option.text.equals(text) || (form == Form.NUMBER && distance(option.text, text) < TOLERANCE);
    }

    private static double distance(String one, String other) {
        return Printed.isNumber(one) && Printed.isNumber(other)
                ? Math.abs(Printed.value(one) - Printed.value(other))
                : Double.POSITIVE_INFINITY;
    }
}
