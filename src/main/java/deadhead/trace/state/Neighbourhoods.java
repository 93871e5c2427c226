package deadhead.trace.state;

import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Network;
import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.trace.Event;
import deadhead.trace.Event.MemoryGrown;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The ng-sets of a node, worked out from the log. Each set N(e) is found when it is first asked for. */
public final class Neighbourhoods {
    /** A set takes two runs of Dijkstra's algorithm, so views do without them on a network of more edges. */
    public static final int MOST_EDGES = 2000;

    private final Instance instance;
    private final Network network;
    private final int size;

    /** The routes whose repeats the sets have grown to forbid. */
    private final List<Route> forbidden;

    private final Map<Integer, List<Integer>> known = new HashMap<>();

    private Neighbourhoods(Instance instance, int size, List<Route> forbidden) {
        this.instance = instance;
        this.size = size;
        this.forbidden = forbidden;
        network = new Network(instance);
    }

    /** Sets of that size that have not grown. */
    public static Neighbourhoods ofSize(Instance instance, int size) {
        return new Neighbourhoods(instance, size, List.of());
    }

    /** Empty for the best routes, on too large a network, and when the log has not kept how the sets grew. */
    public static Optional<Neighbourhoods> at(SearchState state, NodeState node) {
        if (node.id() == Event.NO_NODE || state.instance().edges().size() > MOST_EDGES) {
            return Optional.empty();
        }
        List<Route> forbidden = new ArrayList<>();
        Relaxation solution = null;
        for (Event event : state.eventsDownTo(node)) {
            if (event instanceof Relaxed relaxed) {
                solution = relaxed.relaxation();
            } else if (event instanceof MemoryGrown) {
                if (solution == null) {
                    return Optional.empty();
                }
                forbidden.addAll(solution.cyclic());
            }
        }
        return Optional.of(
                new Neighbourhoods(state.instance(), state.settings().pricing().ng(), forbidden));
    }

    /** The edge itself, and then the required edges nearest to it, so many in all. */
    public static List<Integer> nearest(Network network, List<Edge> required, Edge edge, int size) {
        ShortestPaths fromU = network.shortestPaths(edge.u());
        ShortestPaths fromV = network.shortestPaths(edge.v());
        // Twice the distance between the edges' midpoints, less the part that is the same for all.
        ToDoubleFunction<Edge> distance = other -> other.cost()
                + 2
                        * Math.min(
                                Math.min(fromU.distance(other.u()), fromU.distance(other.v())),
                                Math.min(fromV.distance(other.u()), fromV.distance(other.v())));
        Stream<Edge> others =
                required.stream().filter(other -> other.id() != edge.id()).sorted(Comparator.comparingDouble(distance));
        return Stream.concat(Stream.of(edge), others).limit(size).map(Edge::id).toList();
    }

    /** N(e): its Δ nearest edges, and then those that it has gained. */
    public List<Integer> of(int edge) {
        return known.computeIfAbsent(
                edge,
                absent -> Stream.concat(
                                nearest(network, instance.requiredEdges(), instance.edge(edge), size).stream(),
                                forbidden.stream()
                                        .flatMap(route -> Repeat.in(route).stream())
                                        .filter(repeat -> repeat.between().contains(edge))
                                        .map(Repeat::edge))
                        .distinct()
                        .toList());
    }

    /** Δ. */
    public int size() {
        return size;
    }

    public boolean haveGrown() {
        return !forbidden.isEmpty();
    }

    /** The first service after which the route no longer remembers the edge. Empty if these sets forbid the repeat. */
    public Optional<Integer> whereForgotten(Repeat repeat) {
        return repeat.between().stream()
                .filter(edge -> !of(edge).contains(repeat.edge()))
                .findFirst();
    }

    /** An edge that a route serves again, and the edges that it has served since the last time. */
    public record Repeat(int edge, List<Integer> between) {
        public static List<Repeat> in(Route route) {
            List<Integer> served = Arrays.stream(route.services()).boxed().toList();
            List<Repeat> repeats = new ArrayList<>();
            for (int again = 0; again < served.size(); again++) {
                int before = served.subList(0, again).lastIndexOf(served.get(again));
                if (before >= 0) {
                    repeats.add(new Repeat(served.get(again), served.subList(before + 1, again)));
                }
            }
            return repeats;
        }
    }
}
