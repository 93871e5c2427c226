package deadhead.solver.cuts;

import java.util.BitSet;
import java.util.List;

/** A set of vertices that a separator proposes, and how it came to it. One that holds the depot stands for its complement. */
public sealed interface Finding {
    BitSet set();

    /** One of the components of the edges with z_e &gt; 0, to which the required edges may have been added. */
    record Component(BitSet set, List<BitSet> all, boolean withRequired) implements Finding {}

    /** One side of an edge of a Gomory-Hu tree. */
    record TreeSide(CutTree tree, Link edge) implements Finding {
        @Override
        public BitSet set() {
            return tree.side(edge);
        }
    }

    /**
     * The best set that a local search met.
     *
     * @param moves the vertices that joined or left on the way from the start to that set
     * @param greedy how many of these moves the sweep made; tabu search made the rest
     */
    record Moves(BitSet start, List<Integer> moves, int greedy) implements Finding {
        @Override
        public BitSet set() {
            return after(moves.size());
        }

        public BitSet after(int count) {
            BitSet set = (BitSet) start.clone();
            moves.subList(0, count).forEach(set::flip);
            return set;
        }
    }

    /** A local search that started from a minimum cut, or from a connected part of it. */
    record FromFlow(Flow flow, Moves search) implements Finding {
        @Override
        public BitSet set() {
            return search.set();
        }
    }

    /** The s_v of a solution of the separation MIP. */
    record MipSolution(BitSet set) implements Finding {}

    /**
     * A maximum flow to the depot, in vehicles.
     *
     * @param inflation the factor on every demand
     * @param value how much arrives
     * @param links what flows between neighbouring vertices
     * @param cutOff the source's side of the minimum cut
     */
    record Flow(double inflation, double value, List<Link> links, BitSet cutOff) {}

    /** An edge of a tree with its weight, or an arc with its flow. */
    record Link(int from, int to, double amount) {}
}
