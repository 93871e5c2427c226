package deadhead.solver.cuts;

import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** An inequality that a separator has found, with its left-hand side in the solution at hand. */
record Proposal(Inequality inequality, double lhs, Cut.Method method) {
    double violation() {
        return inequality.violation(lhs);
    }

    /** Makes cuts of the most violated. */
    static List<Cut> best(Collection<Proposal> proposals, int most, CutPool pool, int node) {
        return proposals.stream()
                .sorted(Comparator.comparingDouble(proposal -> -proposal.violation()))
                .limit(most)
                .map(proposal -> pool.register(proposal.inequality, proposal.lhs, node, proposal.method))
                .toList();
    }
}
