package deadhead.trace.relaxation;

import deadhead.trace.relaxation.Inequality.Family;

/**
 * An inequality, with the story of how it was found.
 *
 * @param id rises from 1, in the order found
 * @param node where it was first found
 * @param violation by how much that node's solution broke it
 */
public record Cut(int id, Inequality inequality, int node, Method method, double violation) {
    /** A smaller shortfall than this is rounding noise. */
    public static final double MIN_VIOLATION = 1e-4;

    public Family family() {
        return inequality.family();
    }

    /** The separation routine that proposed it. */
    public enum Method {
        COMPONENTS,
        LOCAL_SEARCH,
        MAX_FLOW,
        GOMORY_HU,
        MIP,
        ENUMERATION,
        BY_HAND,
        SUPPLIED,
        DUAL_ASCENT
    }
}
