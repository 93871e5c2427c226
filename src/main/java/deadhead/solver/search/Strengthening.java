package deadhead.solver.search;

import static java.util.Objects.requireNonNull;

import deadhead.solver.common.Problem;
import deadhead.solver.cuts.RouteSeparation;
import deadhead.solver.master.ColumnGeneration;
import deadhead.solver.pricing.Pricing;
import deadhead.trace.Cut;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Relaxation;
import java.util.ArrayList;
import java.util.List;

/**
 * What the exact preset does to one node's LP beyond the chapter: cuts on routes, and fewer transitions.
 * The cuts make every later iteration slower, so they go on only while the bound rises enough.
 */
final class Strengthening {
    /** When pricing has grown this hard, more subset rows would make it explode. */
    private static final long MOST_COMPARISONS = 3_000_000;

    /** Transitions are looked at again when the gap has shrunk to this part of what it was. */
    private static final double SHRUNK = 0.75;

    /** The parts of the gap that a round of cuts must close. The root adds subset rows only once lifted cuts fall short. */
    private static final double GAIN_OF_LIFTED_CUTS = 0.06;

    private static final double GAIN_AT_THE_ROOT = 0.05;
    private static final double GAIN_BELOW = 0.08;

    private final Problem problem;
    private final Node node;
    private final Surroundings search;
    private final ColumnGeneration generation;
    private final RouteSeparation separation;
    private final Tailing withoutSubsetRows;
    private final Tailing withAll;

    Strengthening(Problem problem, Node node, Surroundings search, ColumnGeneration generation) {
        this.problem = problem;
        this.node = node;
        this.search = search;
        this.generation = generation;
        separation = new RouteSeparation(problem, search.pool());
        boolean root = node.id == Event.ROOT;
        withoutSubsetRows = new Tailing(GAIN_OF_LIFTED_CUTS, root ? 2 : 0);
        withAll = root ? new Tailing(GAIN_AT_THE_ROOT, 2) : new Tailing(GAIN_BELOW, 1);
    }

    /** The cuts on routes that are worth adding. {@code settled} tells that z violates no cut. */
    List<Cut> separate(Relaxation relaxation, boolean settled) {
        Cutoff cutoff = search.cutoff();
        if (cutoff.prunes(node.bound.value())) {
            return List.of();
        }

        withoutSubsetRows.note(relaxation.value(), cutoff.value());
        if (withAll.hasTailedOff()) {
            return List.of();
        }
        List<Cut> cuts = new ArrayList<>(separation.lifted(relaxation, node.id));
        if (withoutSubsetRows.hasTailedOff() || (settled && cuts.isEmpty())) {
            withAll.note(relaxation.value(), cutoff.value());
            if (withAll.hasTailedOff()) {
                return List.of();
            }

            if (generation.comparisons() < MOST_COMPARISONS) {
                cuts.addAll(separation.subsetRows(relaxation, node.id));
            }
        }
        if (!cuts.isEmpty()) {
            search.publish(new CutsAdded(node.id, List.copyOf(cuts), false));
        }
        return cuts;
    }

    /** Like (VI.5), for a transition: the routes that make it cost more than the gap leaves to spend. */
    void dropTransitions(Relaxation relaxation) {
        double cutoff = search.cutoff().value();
        double gap = problem.precision().largestBelow(cutoff)
                - relaxation.value()
                + problem.precision().tolerance();
        if (problem.settings().dropTransitions()
                && generation.isPricedOut()
                && !search.cutoff().prunes(node.bound.value())
                && gap < SHRUNK * node.gapAtDrop) {
            int before = node.space.transitions();
            node.gapAtDrop = gap;
            node.space = new Pricing(problem, node.space)
                    .below(cutoff, generation.proven(), requireNonNull(relaxation.duals()));
            if (node.space.transitions() < before) {
                search.publish(new Event.TransitionsDropped(
                        node.id, relaxation.value(), cutoff, before, node.space.transitions()));
            }
        }
    }
}
