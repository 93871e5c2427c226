package deadhead.solver.exact;

import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Problem;
import deadhead.solver.search.CutGenerator;
import deadhead.solver.search.NodeAtWork;
import deadhead.solver.tree.Cutoff;
import deadhead.trace.Event;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import java.util.Arrays;
import java.util.function.Supplier;

/** A round of cuts takes about as long as a node. So while a degree can be branched on, it must do about as much as that branch. */
final class CutTailingOff implements CutGenerator {
    /** The parts of the gap that a round of cuts must close. */
    private static final double GAIN_AT_THE_ROOT = 0.06;

    private static final double GAIN_BELOW = 0.25;

    /** Along short routes cuts are cheap to price, so the root has more patience with them. */
    private static final int SERVICES_OF_A_SHORT_ROUTE = 8;

    private final CutGenerator cuts;
    private final Instance instance;
    private final Supplier<Cutoff> cutoff;
    private final TailingOff rounds;

    CutTailingOff(CutGenerator cuts, Problem problem, NodeAtWork work) {
        this.cuts = cuts;
        instance = problem.instance();
        cutoff = work.context().cutoff();

        rounds = work.node().id == Event.ROOT
                ? new TailingOff(GAIN_AT_THE_ROOT, hasShortRoutes(problem) ? 4 : 2)
                : new TailingOff(GAIN_BELOW, 1);
    }

    @Override
    public Separated separate(Relaxation lp) {
        rounds.note(lp.value(), cutoff.get().value());
        return rounds.hasTailedOff() && hasUnevenDegree(instance, lp)
                ? Separated.nothing(SeparationEnd.Reason.TAILING_OFF)
                : cuts.separate(lp);
    }

    static boolean hasShortRoutes(Problem problem) {
        return problem.required().size()
                <= SERVICES_OF_A_SHORT_ROUTE * problem.fleet().min();
    }

    static boolean hasUnevenDegree(Instance instance, Relaxation lp) {
        return Arrays.stream(lp.degrees(instance)).anyMatch(degree -> EdgeValues.isFractional(degree / 2));
    }
}
