package deadhead.solver.exact;

import deadhead.model.EdgeValues;
import deadhead.solver.master.EarlyEnd;
import deadhead.solver.tree.Cutoff;
import deadhead.trace.relaxation.Relaxation;
import java.util.function.Supplier;

/**
 * Ends column generation once the node is pruned, or once little is left to gain. Its last iterations lower the master by
 * a trifle each, and with fine loads there are many.
 *
 * @param share the part of the node's gap that is given up
 * @param least the part of its bound that is given up, if that is more and the master is under the cutoff
 */
record Shortfall(Supplier<Cutoff> cutoff, double share, double least) implements EarlyEnd {
    @Override
    public boolean prunes(double bound) {
        return cutoff.get().prunes(bound);
    }

    /** Only a node that will be branched on may fall short. Any other would be closed on a bound that is too low. */
    @Override
    public double slack(double bound, Relaxation master) {
        double gap = cutoff.get().precision().largestBelow(cutoff.get().value()) - bound;
        boolean branchable = !master.z().fractional().isEmpty()
                && master.used().stream().anyMatch(route -> EdgeValues.isFractional(route.lambda()));
        // A poor cutoff must not excuse a poor bound.
        double ofTheGap = share * Math.min(gap, 0.01 * bound);
        return branchable && gap > 0 ? Math.max(ofTheGap, prunes(master.value()) ? 0 : least * bound) : 0;
    }

    @Override
    public double excess(Relaxation master) {
        return Math.max(0, master.value() - cutoff.get().value());
    }
}
