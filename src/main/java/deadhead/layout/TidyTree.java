package deadhead.layout;

import static java.util.Objects.requireNonNull;

import deadhead.model.Point;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.state.NodeState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abego.treelayout.TreeLayout;
import org.abego.treelayout.util.DefaultConfiguration;
import org.abego.treelayout.util.DefaultTreeForTreeLayout;
import org.abego.treelayout.util.FixedNodeExtentProvider;

/**
 * The visible part of the search tree, laid out by Walker's algorithm.
 *
 * @param positions x in units of the space between two leaves, and y the depth; parents come before their children
 * @param collapsed visible nodes whose subtrees are hidden
 */
public record TidyTree(Map<Integer, Point> positions, Set<Integer> collapsed) {
    /** In a larger tree, finished subtrees are collapsed. */
    public static final int SMALL = 63;

    /** In a larger tree, so is all below a certain depth. */
    public static final int MOST_VISIBLE = 600;

    /** The same tree with each node in a column of its own, so that none overlap at whatever heights they are put. */
    public TidyTree inColumns(List<NodeState> nodes) {
        Map<Integer, Point> columns = new LinkedHashMap<>(positions);
        Deque<Integer> ancestors = new ArrayDeque<>();
        int column = 0;
        int id = Event.ROOT;
        while (id != Event.NO_NODE || !ancestors.isEmpty()) {
            for (; id != Event.NO_NODE; id = child(nodes.get(id), Branched::left)) {
                ancestors.push(id);
            }
            NodeState node = nodes.get(ancestors.pop());
            columns.put(node.id(), new Point(column++, node.depth()));
            id = child(node, Branched::right);
        }
        return new TidyTree(columns, collapsed);
    }

    /** The most nodes that share a depth. */
    public int widestLevel() {
        return levels().stream().mapToInt(List::size).max().orElseThrow();
    }

    /**
     * The same tree with x from 0 to {@code width}, which the widest level must fit. Neighbours stay a unit apart and in
     * their order, so no branches cross, but a parent may leave the middle of its children.
     */
    public TidyTree narrowedTo(double width) {
        DoubleSummaryStatistics extent =
                positions.values().stream().mapToDouble(Point::x).summaryStatistics();
        double scale = width / (extent.getMax() - extent.getMin());
        Map<Integer, Point> narrow = new LinkedHashMap<>(positions);
        for (List<Integer> level : levels()) {
            // With its rank taken off each x, the nodes are a unit apart when these values never fall.
            double[] slack = IntStream.range(0, level.size())
                    .mapToDouble(rank -> (at(level.get(rank)).x() - extent.getMin()) * scale - rank)
                    .toArray();
            double[] pushedRight = slack.clone();
            Arrays.parallelPrefix(pushedRight, Math::max);
            double pushedLeft = Double.POSITIVE_INFINITY;
            for (int rank = level.size() - 1; rank >= 0; rank--) {
                pushedLeft = Math.min(pushedLeft, slack[rank]);
                double between =
                        Math.max(0, Math.min(width - (level.size() - 1), (pushedLeft + pushedRight[rank]) / 2));
                narrow.put(
                        level.get(rank),
                        new Point(between + rank, at(level.get(rank)).y()));
            }
        }
        return new TidyTree(narrow, collapsed);
    }

    private Collection<List<Integer>> levels() {
        return positions.keySet().stream()
                .collect(Collectors.groupingBy(id -> at(id).y()))
                .values();
    }

    private Point at(int id) {
        return requireNonNull(positions.get(id));
    }

    private int child(NodeState node, Function<Branched, Integer> side) {
        return node.latest(Branched.class)
                .map(side)
                .filter(positions::containsKey)
                .orElse(Event.NO_NODE);
    }

    /** As below, with nothing expanded by the user. */
    public static TidyTree of(List<NodeState> nodes, int selected, Set<Integer> closed, int small) {
        return of(nodes, selected, closed, Set.of(), small);
    }

    /**
     * Lays the tree out, with the selected node always visible.
     *
     * @param closed nodes that the user has collapsed
     * @param opened nodes that the user has expanded
     * @param small up to how many nodes nothing is collapsed unasked
     */
    public static TidyTree of(
            List<NodeState> nodes, int selected, Set<Integer> closed, Set<Integer> opened, int small) {
        int[] firstChild = new int[nodes.size()];
        BitSet hasLive = new BitSet();
        for (int id = nodes.size() - 1; id > Event.ROOT; id--) {
            NodeState node = nodes.get(id);
            firstChild[node.parent()] = id;
            if (node.status().isLive() || hasLive.get(id)) {
                hasLive.set(node.parent());
            }
        }
        BitSet aboveSelected = new BitSet();
        for (int id = nodes.get(selected).parent();
                id != Event.NO_NODE;
                id = nodes.get(id).parent()) {
            aboveSelected.set(id);
        }
        boolean allFinished = !hasLive.get(Event.ROOT);
        List<NodeState> visible = new ArrayList<>(List.of(nodes.get(Event.ROOT)));
        DefaultTreeForTreeLayout<Integer> tree = new DefaultTreeForTreeLayout<>(Event.ROOT);
        Set<Integer> collapsed = new HashSet<>();

        for (int next = 0; next < visible.size(); next++) {
            int id = visible.get(next).id();
            boolean crowded = visible.size() > (allFinished ? small : Math.max(small, MOST_VISIBLE))
                    || (nodes.size() > small && !allFinished && !hasLive.get(id));
            boolean hidden = closed.contains(id) || (crowded && !opened.contains(id));
            if (firstChild[id] > 0 && hidden && !aboveSelected.get(id)) {
                collapsed.add(id);
            } else if (firstChild[id] > 0) {
                for (Integer child : List.of(firstChild[id], firstChild[id] + 1)) {
                    tree.addChild(id, child);
                    visible.add(nodes.get(child));
                }
            }
        }
        var boxes = new TreeLayout<>(
                        tree, new FixedNodeExtentProvider<>(0.5, 0.5), new DefaultConfiguration<>(0.5, 0.5))
                .getNodeBounds();
        Map<Integer, Point> positions = new LinkedHashMap<>();
        visible.forEach(node ->
                positions.put(node.id(), new Point(requireNonNull(boxes.get(node.id())).x, node.depth())));
        return new TidyTree(positions, collapsed);
    }
}
