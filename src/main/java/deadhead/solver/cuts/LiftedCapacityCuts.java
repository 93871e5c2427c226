package deadhead.solver.cuts;

import deadhead.model.Edge;
import deadhead.model.IndexSet;
import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Grows a set T from each required edge, always by the edge that is most often served next to T, and notes the most
 * violated set on the way. Then it lets T's complement grow in the same way.
 */
record LiftedCapacityCuts(Problem problem, Budget budget) implements RouteSeparator {
    @Override
    public List<Proposal> propose(Support support) {
        int count = problem.required().size();
        double[][] successions = new double[count][count + 1];
        for (int r = 0; r < support.size(); r++) {
            int last = count;
            for (Step service : support.served(r)) {
                int rank = problem.rank(service.edge());
                successions[rank][last] += support.lambda(r);
                if (last < count) {
                    successions[last][rank] += support.lambda(r);
                }
                last = rank;
            }
            successions[last][count] += support.lambda(r);
        }
        Set<BitSet> sets = new LinkedHashSet<>();
        for (int seed = 0; seed < count; seed++) {
            budget.check();
            new Growth(successions).from(seed, sets);
        }
        return sets.stream()
                .map(set -> new Proposal(inequality(set), Cut.Method.LOCAL_SEARCH))
                .toList();
    }

    private Inequality.LiftedCapacity inequality(BitSet ranks) {
        List<Edge> edges = ranks.stream().mapToObj(problem.required()::get).toList();
        return new Inequality.LiftedCapacity(
                IndexSet.of(edges.stream().map(Edge::id).toList()),
                problem.instance()
                        .vehiclesFor(edges.stream().mapToLong(Edge::demand).sum()));
    }

    /** One growing set. Each edge is served once, so its successions, the depot's included, add up to 2. */
    private final class Growth {
        private final double[][] successions;
        private final double[] toSet;
        private final BitSet set = new BitSet();
        private double crossings;
        private long demand;
        private double depotCrossings;

        Growth(double[][] successions) {
            this.successions = successions;
            toSet = new double[successions.length];
        }

        void from(int seed, Set<BitSet> violated) {
            int count = toSet.length;
            long total = problem.instance().totalDemand();
            double allDepot =
                    Arrays.stream(successions).mapToDouble(row -> row[count]).sum();
            double worst = 0.02;
            double worstOutside = 0.02;
            BitSet best = null;
            BitSet bestOutside = null;
            for (int next = seed; next >= 0; next = closest()) {
                add(next);
                double violation = 2.0 * problem.instance().vehiclesFor(demand) - crossings;
                if (violation > worst) {
                    worst = violation;
                    best = (BitSet) set.clone();
                }
                double outside = 2.0 * problem.instance().vehiclesFor(total - demand)
                        - (crossings + allDepot - 2 * depotCrossings);
                if (outside > worstOutside) {
                    worstOutside = outside;
                    bestOutside = (BitSet) set.clone();
                    bestOutside.flip(0, count);
                }
            }
            Stream.of(best, bestOutside).filter(Objects::nonNull).forEach(violated::add);
        }

        private void add(int rank) {
            set.set(rank);
            crossings += 2 - 2 * toSet[rank];
            depotCrossings += successions[rank][toSet.length];
            demand += problem.required().get(rank).demand();
            for (int other = 0; other < toSet.length; other++) {
                toSet[other] += successions[rank][other];
            }
        }

        private int closest() {
            int closest = -1;
            for (int rank = set.nextClearBit(0); rank < toSet.length; rank = set.nextClearBit(rank + 1)) {
                closest = closest < 0 || toSet[rank] > toSet[closest] + 1e-9 ? rank : closest;
            }
            return closest;
        }
    }
}
