package deadhead.solver.cuts;

import deadhead.model.IndexSet;
import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tries every three required edges, and gives each violated triple the least memory that keeps its violation. */
record SubsetRows(Problem problem, Budget budget) implements RouteSeparator {
    private static final double LEAST_VIOLATION = 0.05;
    private static final int MOST_TRIED = 400;

    /** Cuts on the same edges mostly say the same, so a round spreads over the map. */
    private static final int MOST_PER_EDGE = 3;

    @Override
    public List<Proposal> propose(Support support) {
        int[] uses = new int[problem.edgeCount()];
        List<Proposal> proposals = new ArrayList<>();
        List<Inequality.SubsetRow> all = triples(support).stream()
                .sorted(Comparator.comparingDouble(triple -> -triple.lhs))
                .limit(MOST_TRIED)
                .map(triple -> withMemory(triple.edges, support))
                .map(row -> Map.entry(row, worth(row, support)))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
        for (Inequality.SubsetRow row : all) {
            List<Integer> edges = row.edges().list();
            if (edges.stream().allMatch(edge -> uses[edge] < MOST_PER_EDGE)) {
                edges.forEach(edge -> uses[edge]++);
                proposals.add(new Proposal(row, Cut.Method.ENUMERATION));
            }
        }
        return proposals;
    }

    /** A large memory slows pricing, so it counts against the violation. */
    private static double worth(Inequality.SubsetRow row, Support support) {
        return row.violation(support.lhs(row))
                / (row.edges().list().size() + row.memory().list().size());
    }

    /** Those where the routes that serve at least two add up to more than 1. */
    private List<Triple> triples(Support support) {
        int count = problem.required().size();
        long[][] servedBy = new long[count][(support.size() + 63) / 64];
        for (int r = 0; r < support.size(); r++) {
            for (Step service : support.served(r)) {
                servedBy[problem.rank(service.edge())][r / 64] |= 1L << r;
            }
        }
        double[][] together = new double[count][count];
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                together[a][b] = weight(servedBy[a], servedBy[b], servedBy[b], support);
            }
        }
        List<Triple> triples = new ArrayList<>();
        for (int a = 0; a < count; a++) {
            budget.check();
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b && together[a][b] > 0; c++) {
                    double lhs = together[a][b] + together[a][c] + together[b][c];
                    lhs -= lhs > 1 + LEAST_VIOLATION ? 2 * weight(servedBy[a], servedBy[b], servedBy[c], support) : 0;
                    if (lhs > 1 + LEAST_VIOLATION) {
                        triples.add(new Triple(
                                IndexSet.of(Stream.of(a, b, c)
                                        .map(rank ->
                                                problem.required().get(rank).id())
                                        .toList()),
                                lhs));
                    }
                }
            }
        }
        return triples;
    }

    /** Σ λ over the routes in all three sets. */
    private static double weight(long[] a, long[] b, long[] c, Support support) {
        double sum = 0;
        for (int word = 0; word < a.length; word++) {
            for (long all = a[word] & b[word] & c[word]; all != 0; all &= all - 1) {
                sum += support.lambda(64 * word + Long.numberOfTrailingZeros(all));
            }
        }
        return sum;
    }

    /** The memory holds what each route serves between its closest two services of the edges. */
    private static Inequality.SubsetRow withMemory(IndexSet edges, Support support) {
        BitSet memory = new BitSet();
        for (int r = 0; r < support.size(); r++) {
            Step[] served = support.served(r);
            int from = 0;
            int gap = Integer.MAX_VALUE;
            int last = -1;
            for (int i = 0; i < served.length; i++) {
                if (edges.has(served[i].edge())) {
                    if (last >= 0 && i - last < gap) {
                        from = last;
                        gap = i - last;
                    }
                    last = i;
                }
            }
            for (int i = 1; gap < Integer.MAX_VALUE && i < gap; i++) {
                memory.set(served[from + i].edge());
            }
        }
        return new Inequality.SubsetRow(edges, IndexSet.of(memory));
    }

    private record Triple(IndexSet edges, double lhs) {}
}
