package deadhead.solver.pricing;

import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * What a label remembers, as words of bits: first the edges that it may not serve next (its ng-memory), then the
 * subset-row cuts of which it has served one edge, so that the next costs a penalty.
 */
final class LabelMemory {
    final int words;
    private final int ngWords;

    /** For each edge by rank, the bits that survive its service, and the bits that its service flips. */
    private final long[][] kept;

    private final long[][] flipped;

    /** By bit. */
    private final double[] penalties;

    LabelMemory(Problem problem, NgSets ng, List<Relaxation.CutRow> cuts) {
        List<Relaxation.CutRow> rows = cuts.stream()
                .filter(row -> row.cut().inequality() instanceof Inequality.SubsetRow && row.dual() < 0)
                .sorted(Comparator.comparingDouble(Relaxation.CutRow::dual))
                .toList();
        ngWords = ng.emptyMemory().length;
        words = ngWords + (rows.size() + 63) / 64;
        penalties = new double[64 * words];
        kept = new long[problem.required().size()][];
        flipped = new long[kept.length][words];
        for (int rank = 0; rank < kept.length; rank++) {
            kept[rank] = Arrays.copyOf(ng.set(rank), words);
            Bits.add(flipped[rank], rank);
        }
        for (int i = 0; i < rows.size(); i++) {
            int bit = 64 * ngWords + i;
            Inequality.SubsetRow row = (Inequality.SubsetRow) rows.get(i).cut().inequality();
            penalties[bit] = -rows.get(i).dual();
            row.memory().list().forEach(edge -> Bits.add(kept[problem.rank(edge)], bit));
            for (int edge : row.edges().list()) {
                Bits.add(kept[problem.rank(edge)], bit);
                Bits.add(flipped[problem.rank(edge)], bit);
            }
        }
    }

    /** Small ng-sets, and no penalties from subset rows: each can only make a walk cheaper. */
    static LabelMemory lenient(Problem problem, RouteSpace space) {
        return new LabelMemory(problem, space.core(), List.of());
    }

    /** The edges that it remembers, by rank. */
    BitSet edges(long[] memory) {
        return BitSet.valueOf(Arrays.copyOf(memory, ngWords));
    }

    boolean hasPenalties() {
        return words > ngWords;
    }

    /** Writes the memory after serving the edge, and returns the penalties due. The edge must not be remembered. */
    double serve(long[] memory, int rank, long[] after) {
        long[] keep = kept[rank];
        long[] flip = flipped[rank];
        for (int word = 0; word < words; word++) {
            after[word] = (memory[word] & keep[word]) ^ flip[word];
        }
        return shared(memory, flip);
    }

    /** Whether the first memory forbids nothing that the second allows, and risks at most so much more in penalties. */
    boolean standsIn(long[] memory, long[] other, double advantage) {
        for (int word = 0; word < ngWords; word++) {
            if ((memory[word] & ~other[word]) != 0) {
                return false;
            }
        }
        double left = advantage;
        for (int word = ngWords; word < words; word++) {
            for (long risks = memory[word] & ~other[word]; risks != 0; risks &= risks - 1) {
                left -= penalties[64 * word + Long.numberOfTrailingZeros(risks)];
                if (left < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The penalties due where two walks meet head on; infinite if they remember the same edge. */
    double meet(long[] memory, long[] other) {
        for (int word = 0; word < ngWords; word++) {
            if ((memory[word] & other[word]) != 0) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return shared(memory, other);
    }

    /** The most that this memory can cost against any other after the same edge; infinite if it holds another edge. */
    double handicap(long[] memory) {
        int edges = 0;
        for (int word = 0; word < ngWords; word++) {
            edges += Long.bitCount(memory[word]);
        }
        return edges > 1 ? Double.POSITIVE_INFINITY : shared(memory, memory);
    }

    /** The ng-memory folded into one word. A subset's signature is a subset, which rules out most pairs at once. */
    long signature(long[] memory) {
        long signature = 0;
        for (int word = 0; word < ngWords; word++) {
            signature |= memory[word];
        }
        return signature;
    }

    private double shared(long[] memory, long[] other) {
        double sum = 0;
        for (int word = ngWords; word < words; word++) {
            for (long both = memory[word] & other[word]; both != 0; both &= both - 1) {
                sum += penalties[64 * word + Long.numberOfTrailingZeros(both)];
            }
        }
        return sum;
    }
}
