package deadhead.explain;

import deadhead.trace.Event.Enumerated;
import deadhead.trace.Event.PoolSolved;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;

/** Explains route enumeration, and what becomes of the pool. */
final class PoolNarrator {
    private final SearchState state;
    private final Notation say;

    PoolNarrator(SearchState state) {
        this.state = state;
        say = new Notation(state.instance());
    }

    Explanation enumerated(Enumerated listed) {
        String routes = Notation.count(listed.pool().routes(), "route");
        double gap = listed.pool().gap();
        if (Double.isInfinite(gap)) {
            return new Explanation(
                    "Route enumeration lists " + routes,
                    "There is no cutoff yet, so these are all the sets of edges that fit in a vehicle, each in its cheapest order.");
        }
        String most = say.cost(listed.proven() + gap);
        String proven = say.cost(listed.proven());
        String arithmetic = "gap %s − %s %s"
                .formatted(
                        most,
                        proven,
                        Arithmetic.gives(
                                say.printedCost(listed.proven() + gap) - say.printedCost(listed.proven()),
                                say.cost(gap)));
        if (listed.before() != null) {
            return new Explanation(
                    "The pool shrinks to " + routes,
                    "Under the new duals, %d of its %d routes are forbidden here or have a reduced cost over the gap, and leave it."
                            .formatted(listed.before() - listed.pool().routes(), listed.before()),
                    arithmetic);
        }
        return new Explanation(
                "Route enumeration lists " + routes,
                "A solution costs at least the bound %s plus the reduced cost of any of its routes, and must cost at most %s to beat the cutoff. So only routes within that gap matter. They form the pool, with the cheapest order for each set of edges."
                        .formatted(proven, most),
                arithmetic);
    }

    /** A sentence for a solved node, if it has had to do with a pool. */
    static String summary(NodeState node) {
        return node.latest(PoolSolved.class)
                .map(solved -> "Set partitioning over a pool of %s did the rest. "
                        .formatted(Notation.count(solved.routes(), "route")))
                .or(() -> node.latest(Enumerated.class)
                        .map(listed -> "It prices from a pool of %s. "
                                .formatted(Notation.count(listed.pool().routes(), "route"))))
                .orElse("");
    }

    Explanation solved(PoolSolved solved) {
        String how = solved.byMip()
                ? "The pool is small enough to go to HiGHS as a MIP: the master with all %s, and each λ 0 or 1. "
                : "There are so few required edges that dynamic programming over their sets can try every way to combine the %s. ";
        double cutoff = state.bounds().cutoff();
        String outcome = solved.best() != null
                ? "The cheapest that serve each edge once cost %s."
                        .formatted(say.cost((double) solved.best().cost()))
                : Double.isFinite(cutoff)
                        ? "No choice of them serves each edge once for less than the cutoff %s."
                                .formatted(say.cost(cutoff))
                        : "No choice of them serves each edge once with this fleet.";
        return new Explanation(
                "Set partitioning over the pool",
                how.formatted(Notation.count(solved.routes(), "route")) + outcome + " No branching is needed.");
    }
}
