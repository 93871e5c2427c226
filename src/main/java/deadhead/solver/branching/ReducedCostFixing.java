package deadhead.solver.branching;

import static java.util.Objects.requireNonNull;

import deadhead.solver.common.Problem;
import deadhead.solver.master.ColumnGeneration;
import deadhead.solver.master.Master;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.RouteSpace;
import deadhead.trace.Fixing;
import deadhead.trace.Relaxation;
import deadhead.trace.Restrictions;
import deadhead.trace.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** VI.2(b): each unit that z_e moves off its bound costs |c̄_e|, and only UB − Z* is left to spend. */
public final class ReducedCostFixing {
    /** A bound further off than this would never bind. */
    private static final int WIDEST_RANGE = 2;

    private static final int ROUNDS = 8;

    private final Problem problem;

    public ReducedCostFixing(Problem problem) {
        this.problem = problem;
    }

    /** The bounds that a solved node's subtree may assume, if there are any. They rest on exactly priced duals. */
    public Optional<Proof> fix(Restrictions restrictions, WarmStart start, RouteSpace space, double cutoff) {
        try (Master master = new Master(problem, restrictions, start)) {
            ColumnGeneration generation = new ColumnGeneration(problem, master, restrictions, space);
            // The more of each reduced cost is kept, the more is fixed, and the harder the duals are to certify.
            for (double kept : problem.settings().shortcuts() ? new double[] {0} : new double[] {1, 0.5, 0}) {
                Optional<Relaxation> certified = generation.certify(
                        kept,
                        ROUNDS,
                        relaxation -> !fixings(relaxation, restrictions, cutoff).isEmpty());
                if (certified.isPresent()) {
                    List<Fixing> fixings = fixings(certified.get(), restrictions, cutoff).stream()
                            .filter(fixing -> isProven(fixing, generation.proven(), cutoff))
                            .toList();
                    return fixings.isEmpty() ? Optional.empty() : Optional.of(new Proof(certified.get(), fixings));
                }
            }
            return Optional.empty();
        }
    }

    private List<Fixing> fixings(Relaxation relaxation, Restrictions restrictions, double cutoff) {
        Values reducedCosts = requireNonNull(relaxation.duals()).reducedCost();
        Values lower = restrictions.lower(problem.edgeCount());
        Values upper = restrictions.upper(problem.edgeCount());
        double gap = cutoff - relaxation.value() + 10 * problem.precision().tolerance();
        List<Fixing> fixings = new ArrayList<>();
        for (int edge = 0; edge < problem.edgeCount(); edge++) {
            double reducedCost = reducedCosts.get(edge);
            // The chapter rounds (VI.6) up; rounding down is valid too, and tighter.
            double room = Math.floor(gap / Math.abs(reducedCost));
            if (Math.abs(reducedCost) > problem.precision().noticeable()
                    && room >= 0
                    && room <= WIDEST_RANGE
                    && room < upper.get(edge) - lower.get(edge)) {
                int from = (int) (reducedCost > 0 ? lower.get(edge) : upper.get(edge));
                fixings.add(new Fixing(edge, reducedCost, from, from + (int) Math.copySign(room, reducedCost)));
            }
        }
        return fixings;
    }

    /** The formula uses the LP's value. This checks it against the proven one: one unit further leaves no room. */
    private boolean isProven(Fixing fixing, double proven, double cutoff) {
        return proven + (fixing.room() + 1) * Math.abs(fixing.reducedCost())
                > problem.precision().largestBelow(cutoff);
    }

    /** Fixings, and the solution whose duals justify them. */
    public record Proof(Relaxation relaxation, List<Fixing> fixings) {}
}
