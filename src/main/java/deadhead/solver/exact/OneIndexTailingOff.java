package deadhead.solver.exact;

import deadhead.solver.search.CutGenerator;
import deadhead.solver.search.NodeContext;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;

/** Ends the one-index LP of a large map once its rounds gain next to nothing, so that pricing gets its turn. */
record OneIndexTailingOff(CutGenerator cuts, TailingOff rounds, NodeContext context) implements CutGenerator {
    private static final double LEAST_GAIN = 0.005;
    private static final int PATIENCE = 10;

    OneIndexTailingOff(CutGenerator cuts, NodeContext context) {
        this(cuts, new TailingOff(LEAST_GAIN, PATIENCE), context);
    }

    @Override
    public Separated separate(Relaxation lp) {
        rounds.note(lp.value(), context.cutoff().get().value());
        return rounds.hasTailedOff() ? Separated.nothing(SeparationEnd.Reason.TAILING_OFF) : cuts.separate(lp);
    }
}
