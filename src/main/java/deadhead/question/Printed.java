package deadhead.question;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Arithmetic;
import deadhead.explain.Notation;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;

/** Numbers as a learner reads and types them. Answers are worked out from these, so that rounding cannot mislead. */
public final class Printed {
    private static final Pattern NUMBER = Pattern.compile("[-−]?(\\d{1,15}([.,]\\d*)?|[.,]\\d+)");

    private Printed() {}

    /** With a point or a comma, and either minus sign. */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(text.strip()).matches();
    }

    /** Throws NoSuchElementException if the text is no number. */
    public static double value(String text) {
        if (!isNumber(text)) {
            throw new NoSuchElementException("\"" + text + "\" is not a number");
        }
        return Double.parseDouble(text.strip().replace('−', '-').replace(',', '.'));
    }

    static boolean alike(double one, double other) {
        return Notation.number(one).equals(Notation.number(other));
    }

    /** For a calculation: a negative number is put in brackets. */
    static String term(double value) {
        String text = Notation.number(value);
        return text.startsWith("−") ? "(" + text + ")" : text;
    }

    /** "1 + 0.5 = 1.5", or a lone term as it is. */
    static String sum(List<Double> terms) {
        String total = Notation.number(total(terms));
        return terms.size() < 2
                ? total
                : terms.stream().map(Printed::term).collect(joining(" + ")) + " "
                        + Arithmetic.gives(exactTotal(terms), total);
    }

    static double total(List<Double> terms) {
        return Notation.printed(exactTotal(terms));
    }

    private static double exactTotal(List<Double> terms) {
        return terms.stream().mapToDouble(Notation::printed).sum();
    }
}
