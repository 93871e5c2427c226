package deadhead.solver.branching;

import static java.util.Objects.requireNonNull;

import deadhead.model.EdgeValues;
import deadhead.solver.master.Certificate;
import deadhead.solver.master.FixingDuals;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Subproblem;
import deadhead.solver.pricing.WorkLimit;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.branching.Fixing;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * VI.2(b): each unit that z_e moves off its bound costs |c̄_e|, and only UB − Z* is left to spend.
 *
 * @param partsKept the parts of each reduced cost to try to keep, in turn. A larger part fixes more, but its duals are
 *     harder to certify.
 */
public record ReducedCostFixing(
        NodeLp.Factory lps, List<Double> partsKept, IntFunction<WorkLimit> limitAtDepth, Consumer<Event> events) {

    /** Tightens the bounds on z for a solved node's subtree. They rest on exactly priced duals. */
    public void fix(Node node, Cutoff cutoff) {
        if (partsKept.isEmpty() || Double.isInfinite(cutoff.value())) {
            return;
        }
        Subproblem old = node.subproblem;
        certify(old, cutoff).ifPresent(certificate -> {
            Relaxation relaxation = certificate.relaxation();
            // The formulas use the LP's value. Against the proven one too, one unit further must leave no room.
            List<Fixing> fixings = fixings(relaxation, old.restrictions(), cutoff).stream()
                    .filter(fixing -> certificate.proven() + (fixing.room() + 1) * Math.abs(fixing.reducedCost())
                            > cutoff.precision().largestBelow(cutoff.value()))
                    .toList();
            if (!fixings.isEmpty()) {
                node.subproblem = new Subproblem(old.restrictions().and(fixings), old.space(), old.start());
                events.accept(new BoundsFixed(node.id, relaxation.value(), cutoff.value(), fixings, relaxation));
            }
        });
    }

    private Optional<Certificate> certify(Subproblem subproblem, Cutoff cutoff) {
        Predicate<Relaxation> useful = relaxation ->
                !fixings(relaxation, subproblem.restrictions(), cutoff).isEmpty();
        try (NodeLp lp = lps.open(subproblem)) {
            FixingDuals duals = lp.fixingDuals(
                    limitAtDepth.apply(subproblem.restrictions().branches().size()));
            return partsKept.stream()
                    .flatMap(kept -> duals.find(kept, useful).stream())
                    .findFirst();
        }
    }

    /** (VI.5) and (VI.6). The chapter rounds (VI.6) up; rounding down is valid too, and tighter. */
    private static List<Fixing> fixings(Relaxation relaxation, Restrictions restrictions, Cutoff cutoff) {
        EdgeValues reducedCosts = requireNonNull(relaxation.duals()).reducedCost();
        EdgeValues lower = restrictions.lower(reducedCosts.size());
        EdgeValues upper = restrictions.upper(reducedCosts.size());
        double gap =
                cutoff.value() - relaxation.value() + 10 * cutoff.precision().tolerance();
        List<Fixing> fixings = new ArrayList<>();
        for (int edge = 0; edge < reducedCosts.size(); edge++) {
            double reducedCost = reducedCosts.get(edge);
            double room = Math.floor(gap / Math.abs(reducedCost));
            if (Math.abs(reducedCost) > cutoff.precision().noticeable()
                    && room >= 0
                    && room <= Fixing.MOST_ROOM
                    && room < upper.get(edge) - lower.get(edge)) {
                int from = (int) (reducedCost > 0 ? lower.get(edge) : upper.get(edge));
                fixings.add(new Fixing(edge, reducedCost, from, from + (int) Math.copySign(room, reducedCost)));
            }
        }
        return fixings;
    }
}
