package deadhead.solver.large;

import deadhead.model.Edge;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Nested capacity cuts round the depot. The vertices farther than t from the depot fall into connected pieces, which
 * grow and merge as t falls. Each piece gets as its dual the range of t in which it exists. An edge leaves a piece only
 * while t lies between the distances of its two ends, and those differ by no more than its cost. So no edge is overcharged.
 */
final class DepotCuts {
    /** Distances are cut off here, since a double might have rounded a longer one. */
    private static final long EXACT = 1L << 52;

    private final Streets streets;

    /** A piece is named by its vertex nearest to the depot. This is the piece that it grows into. */
    private final int[] next;

    private final long[] crossings;

    /** How many edges leave the piece. */
    private final int[] boundary;

    DepotCuts(Streets streets, Consumer<Supplier<BitSet>> listener) {
        this.streets = streets;
        next = new int[streets.network.size()];
        crossings = new long[next.length];
        boundary = new int[next.length];
        VertexSets pieces = new VertexSets(streets);
        boolean[] farther = new boolean[next.length];
        for (int i = streets.outward.length - 1; i >= 0; i--) {
            int vertex = streets.outward[i];
            for (Edge edge : streets.network.incident(vertex)) {
                if (farther[edge.other(vertex)]) {
                    int piece = pieces.setOf(edge.other(vertex));
                    next[piece] = vertex;
                    boundary[vertex] += (piece == vertex ? 0 : boundary[piece]) - 1;
                    pieces.merge(piece, vertex);
                    pieces.enclose(edge);
                } else if (!edge.isLoop()) {
                    boundary[vertex]++;
                }
            }
            farther[vertex] = true;
            crossings[vertex] = pieces.crossings(vertex);
            if (crossings[vertex] > 0) {
                listener.accept(() -> pieces.members(vertex));
            }
        }
    }

    /**
     * Gives a dual to the pieces with more than {@code threshold} crossings for each edge that leaves them, and takes it off
     * those edges' slack. Returns Σ rhs(S) y_S.
     */
    long raise(double threshold, long[] slack) {
        long sum = 0;
        // The duals of a piece and of all that it grows into. An edge leaves the pieces that hold one end and not the
        // other.
        long[] around = new long[next.length];
        for (int i = 1; i < streets.outward.length; i++) {
            int piece = streets.outward[i];
            long dual = crossings[piece] > threshold * boundary[piece] ? level(piece) - level(next[piece]) : 0;
            around[piece] = around[next[piece]] + dual;
            sum += crossings[piece] * dual;
        }
        for (Edge edge : streets.edges) {
            slack[edge.id()] -= Math.abs(around[edge.u()] - around[edge.v()]);
        }
        return sum;
    }

    private long level(int vertex) {
        return Math.min(EXACT, streets.home(vertex));
    }
}
