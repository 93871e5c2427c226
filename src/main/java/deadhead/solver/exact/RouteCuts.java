package deadhead.solver.exact;

import deadhead.solver.cuts.RouteSeparation;
import deadhead.solver.cuts.RouteSeparation.Cost;
import deadhead.solver.search.CutGenerator;
import deadhead.solver.search.NodeAtWork;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.Stop;
import java.util.List;
import java.util.function.Predicate;

/** Adds cuts on routes to those on z. They slow every later iteration, so they go on only while the bound rises enough. */
final class RouteCuts implements CutGenerator {
    /** When pricing has grown this hard, more subset rows would make it explode. */
    private static final long MOST_COMPARISONS = 3_000_000;

    /** The parts of the gap that a round of cuts must close. The root adds subset rows only once lifted cuts gain less. */
    private static final double GAIN_OF_LIFTED_CUTS = 0.06;

    private static final double GAIN_AT_THE_ROOT = 0.05;
    private static final double GAIN_BELOW = 0.08;

    private final CutGenerator onZ;
    private final RouteSeparation separation;

    private final Predicate<Relaxation> subsetRowsPay;
    private final NodeAtWork work;
    private final TailingOff withoutSubsetRows;
    private final TailingOff withAll;

    RouteCuts(CutGenerator onZ, RouteSeparation separation, Predicate<Relaxation> subsetRowsPay, NodeAtWork work) {
        this.subsetRowsPay = subsetRowsPay;
        this.onZ = onZ;
        this.separation = separation;

        this.work = work;
        boolean root = work.node().id == Event.ROOT;
        withoutSubsetRows = new TailingOff(GAIN_OF_LIFTED_CUTS, root ? 2 : 0);
        withAll = root ? new TailingOff(GAIN_AT_THE_ROOT, 2) : new TailingOff(GAIN_BELOW, 1);
    }

    @Override
    public Separated separate(Relaxation lp) {
        Separated first = onZ.separate(lp);
        // Where exact pricing is too hard already, no cut could raise the proven bound.
        if (work.context().prunes(work.node()) || work.lp().stop() == Stop.HARD_PRICING) {
            return first;
        }
        Separated all = whileTheyPay(first, lp);
        List<Cut> more = all.cuts().subList(first.cuts().size(), all.cuts().size());
        if (!more.isEmpty()) {
            work.context().events().accept(new CutsAdded(work.node().id, List.copyOf(more), false));
        }
        return all;
    }

    private Separated whileTheyPay(Separated first, Relaxation lp) {
        double cutoff = work.context().cutoff().get().value();
        withoutSubsetRows.note(lp.value(), cutoff);
        if (withAll.hasTailedOff()) {
            return first;
        }
        Separated lifted = with(first, Cost.ROBUST, lp);
        if (!withoutSubsetRows.hasTailedOff() && !lifted.cuts().isEmpty()) {
            return lifted;
        }
        withAll.note(lp.value(), cutoff);
        if (withAll.hasTailedOff()) {
            return first;
        }
        boolean affordable = work.lp().pricing().comparisons() < MOST_COMPARISONS && subsetRowsPay.test(lp);
        return affordable ? with(lifted, Cost.NON_ROBUST, lp) : lifted;
    }

    private Separated with(Separated before, Cost cost, Relaxation lp) {
        return before.and(
                separation.families(cost),
                separation.separate(lp, cost, work.context().pool(), work.node().id));
    }
}
