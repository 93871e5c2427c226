package deadhead.solver.study;

import deadhead.model.Edge;
import deadhead.model.IndexSet;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.Proposal;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Exact separation of subset-row cuts on three edges. The search's own passes over small violations, to save time. */
final class AllSubsetRows {
    private AllSubsetRows() {}

    /** Each has the memory under which every route in use counts in full. */
    static List<Proposal> violatedBy(Relaxation lp, Problem problem, Budget budget) {
        List<Edge> required = problem.required();
        int[][] times = required.stream()
                .map(edge -> lp.used().stream()
                        .mapToInt(share -> share.route().serves(edge.id()))
                        .toArray())
                .toArray(int[][]::new);
        List<Proposal> proposals = new ArrayList<>();
        for (int a = 0; a < times.length; a++) {
            for (int b = 0; b < a; b++) {
                budget.check();
                for (int c = 0; c < b; c++) {
                    if (pairs(lp, times[a], times[b], times[c]) > 1 + Cut.MIN_VIOLATION) {
                        IndexSet edges = IndexSet.of(Stream.of(a, b, c)
                                .map(rank -> required.get(rank).id())
                                .toList());
                        proposals.add(new Proposal(
                                new Inequality.SubsetRow(edges, memory(edges, lp)), Cut.Method.ENUMERATION));
                    }
                }
            }
        }
        return proposals;
    }

    /** Σ ⌊(a_r + b_r + c_r) / 2⌋ λ_r. */
    private static double pairs(Relaxation lp, int[] a, int[] b, int[] c) {
        double sum = 0;
        for (int r = 0; r < a.length; r++) {
            sum += Math.floorDiv(a[r] + b[r] + c[r], 2) * lp.used().get(r).lambda();
        }
        return sum;
    }

    /** What the routes serve between their first and their last service of the edges. */
    private static IndexSet memory(IndexSet edges, Relaxation lp) {
        BitSet memory = new BitSet();
        for (Relaxation.Share share : lp.used()) {
            int[] served = share.route().services();
            int[] places = IntStream.range(0, served.length)
                    .filter(i -> edges.has(served[i]))
                    .toArray();
            if (places.length > 1) {
                Arrays.stream(served, places[0], places[places.length - 1])
                        .filter(edge -> !edges.has(edge))
                        .forEach(memory::set);
            }
        }
        return IndexSet.of(memory);
    }
}
