package deadhead.explain;

import deadhead.trace.branching.Restrictions;

/** The bounds on one zₑ, in words. */
public record EdgeBounds(double lower, double upper) {
    static EdgeBounds of(Restrictions restrictions, int edge, int edges) {
        return new EdgeBounds(
                restrictions.lower(edges).get(edge), restrictions.upper(edges).get(edge));
    }

    boolean areTrivial() {
        return lower == 0 && Double.isInfinite(upper);
    }

    /** "= 0", "≥ 1", "≤ 2", "1 to 2", or nothing. */
    public String brief() {
        if (areTrivial()) {
            return "";
        }
        if (isInterval()) {
            return Notation.number(lower) + " to " + Notation.number(upper);
        }
        return lower == 0 && upper != 0
                ? "≤ " + Notation.number(upper)
                : (lower == upper ? "= " : "≥ ") + Notation.number(lower);
    }

    /** As the end of a sentence. */
    String phrase() {
        return (isInterval() ? "from " : "") + brief();
    }

    private boolean isInterval() {
        return lower != 0 && lower != upper && Double.isFinite(upper);
    }
}
