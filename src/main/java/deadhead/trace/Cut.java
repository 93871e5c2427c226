package deadhead.trace;

import deadhead.model.Boundary;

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

    public Inequality.Kind kind() {
        return inequality.kind();
    }

    /** Why vehicles must deadhead across δ(S). */
    public enum Family {
        /** Closed walks cross δ(S) an even number of times, so an odd number of services needs one more crossing. */
        ODD,
        /** k(S) vehicles must enter and leave S, and services account for only |δ_R(S)| of those crossings. */
        CAPACITY;

        public long rhs(Boundary boundary) {
            return rhs(boundary.required(), boundary.vehicles());
        }

        public long rhs(int requiredCrossing, long vehicles) {
            return this == ODD ? requiredCrossing % 2 : 2 * vehicles - requiredCrossing;
        }

        /** Positive when z breaks this family's inequality on the set. */
        public double violation(Boundary boundary, Values z) {
            return rhs(boundary) - z.sum(boundary.edges());
        }
    }

    /** The separation routine that proposed it. */
    public enum Method {
        COMPONENTS,
        LOCAL_SEARCH,
        MAX_FLOW,
        GOMORY_HU,
        MIP,
        ENUMERATION,
        BY_HAND
    }
}
