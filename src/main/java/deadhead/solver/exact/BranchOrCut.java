package deadhead.solver.exact;

import deadhead.model.EdgeValues;
import deadhead.solver.common.Problem;
import deadhead.solver.search.CutGenerator;
import deadhead.solver.search.NodeAtWork;
import deadhead.trace.Event;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;

/** A round of cuts takes about as long as a node, so while a degree can be branched on, it must do about as much as that branch. */
record BranchOrCut(Problem problem, Set<Rule> rules) {
    /** The parts of the gap that a round of cuts must close. */
    private static final double GAIN_AT_THE_ROOT = 0.06;

    private static final double GAIN_BELOW = 0.25;

    /** The same for a branch. */
    private static final double STALLED = 0.2;

    private static final int SERVICES_OF_A_SHORT_ROUTE = 8;

    CutGenerator untilTailingOff(NodeAtWork work, CutGenerator cuts) {
        TailingOff rounds = work.node().id == Event.ROOT
                ? new TailingOff(GAIN_AT_THE_ROOT, hasShortRoutes() ? 4 : 2)
                : new TailingOff(GAIN_BELOW, 1);
        return lp -> {
            rounds.note(lp.value(), work.context().cutoff().get().value());
            return rounds.hasTailedOff() && canBranchOnADegree(lp)
                    ? CutGenerator.Separated.nothing(SeparationEnd.Reason.TAILING_OFF)
                    : cuts.separate(lp);
        };
    }

    /**
     * Along long routes subset rows need long memories, which slow pricing. So there they wait until branching has stalled: no
     * degree is left, or the node's own branch gained little.
     */
    Predicate<Relaxation> subsetRowsPay(NodeAtWork work) {
        double inherited = work.node().bound.value();
        double gap =
                problem.precision().largestBelow(work.context().cutoff().get().value()) - inherited;
        return lp -> hasShortRoutes()
                || !canBranchOnADegree(lp)
                || (work.node().id != Event.ROOT && lp.value() - inherited < STALLED * Math.min(gap, 0.02 * inherited));
    }

    private boolean hasShortRoutes() {
        return problem.required().size()
                <= SERVICES_OF_A_SHORT_ROUTE * problem.fleet().min();
    }

    private boolean canBranchOnADegree(Relaxation lp) {
        return rules.contains(Rule.DEGREE)
                && Arrays.stream(lp.degrees(problem.instance()))
                        .anyMatch(degree -> EdgeValues.isFractional(degree / 2));
    }
}
