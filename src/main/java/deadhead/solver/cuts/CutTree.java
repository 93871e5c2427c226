package deadhead.solver.cuts;

import deadhead.solver.cuts.Finding.Link;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;

/**
 * A Gomory-Hu tree of one connected part of a graph. Each of its edges weighs as much as the cut between its two sides,
 * and no lighter cut parts its two ends.
 *
 * @param blocks the sets of vertices that are the graph's nodes, by their numbers
 * @param nodes the numbers of those in this part
 */
public record CutTree(List<BitSet> blocks, List<Integer> nodes, List<Link> edges) {
    public BitSet vertices() {
        BitSet set = new BitSet();
        nodes.forEach(node -> set.or(blocks.get(node)));
        return set;
    }

    /** The vertices that stay with the edge's first end when the edge is taken out. */
    public BitSet side(Link edge) {
        UnionFind<Integer> sides = new UnionFind<>(Set.copyOf(nodes));
        edges.stream().filter(other -> !other.equals(edge)).forEach(other -> sides.union(other.from(), other.to()));
        BitSet set = new BitSet();
        nodes.stream().filter(node -> sides.inSameSet(node, edge.from())).forEach(node -> set.or(blocks.get(node)));
        return set;
    }
}
