package deadhead.explain;

/** Lets a reader redo a calculation. Its terms are rounded for print, and then need not give its result exactly. */
public final class Arithmetic {
    private Arithmetic() {}

    /** The value of a number that {@link Notation} has written. */
    public static double read(String printed) {
        return Double.parseDouble(printed.replace('−', '-').replace("∞", "Infinity"));
    }

    /** "= 1.5" where the printed terms give just that, and otherwise "≈ 1.5". */
    public static String gives(double fromPrintedTerms, String result) {
        double value = read(result);
        // Only the noise of doubles is forgiven.
        boolean exact =
                value == fromPrintedTerms || Math.abs(value - fromPrintedTerms) < 1e-10 + 1e-14 * Math.abs(value);
        return (exact ? "= " : "≈ ") + result;
    }
}
