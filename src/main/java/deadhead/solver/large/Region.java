package deadhead.solver.large;

import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.NearestFirst;
import deadhead.solver.common.Budget;
import deadhead.solver.heuristics.Reordering;
import deadhead.solver.heuristics.Scale;
import deadhead.solver.heuristics.Tasks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The neighbourhood of one street, as a small instance of its own. The routes that serve it are cut into pieces there. A piece has two
 * ends and a demand, just like a required edge, however long it is.
 */
final class Region {
    /** The search for the ways between the pieces goes this many times as far as the region, counted in vertices. */
    private static final int MARGIN = 4;

    private final Streets streets;
    private final Set<Integer> edges = new LinkedHashSet<>();
    private int vertices;

    /** So many required edges, the nearest to that one. */
    Region(Streets streets, NearestFirst search, Edge centre, int size) {
        this.streets = streets;
        search.start(centre.u());
        for (int at = search.next(); at != NearestFirst.NONE && edges.size() < size; at = search.next()) {
            vertices++;
            Arrays.stream(streets.network.incident(at)).filter(Edge::required).forEach(edge -> edges.add(edge.id()));
        }
    }

    int vertices() {
        return vertices;
    }

    Set<Integer> edges() {
        return edges;
    }

    /** Routes that make the same services as these, and cost no more. */
    List<Chain> improve(List<Chain> routes, Fleet fleet, Scale scale, int rounds, long seed, Budget budget) {
        List<Chain> pieces = new ArrayList<>();
        List<int[]> tours = new ArrayList<>();
        for (Chain route : routes) {
            int first = pieces.size();
            pieces.addAll(cut(route));
            tours.add(IntStream.range(first, pieces.size()).toArray());
        }
        List<Edge> asEdges = pieces.stream().map(Chain::asEdge).toList();
        Tasks tasks = new Tasks(streets.instance, asEdges, terminals -> distances(terminals, routes));
        return new Reordering(tasks, fleet, scale)
                .improve(tours, rounds, seed, budget).stream()
                        .map(visits -> Chain.joining(
                                streets,
                                visits.stream()
                                        .map(visit -> visit.forward()
                                                ? pieces.get(visit.task())
                                                : pieces.get(visit.task()).reversed())
                                        .toList(),
                                index -> visits.get(index).way()))
                        .toList();
    }

    private List<Chain> cut(Chain route) {
        List<Chain> pieces = new ArrayList<>();
        int start = 0;
        for (int link = 1; link <= route.size(); link++) {
            if (link == route.size() || isInside(route, link - 1) || isInside(route, link)) {
                pieces.add(route.part(start, link));
                start = link;
            }
        }
        return pieces;
    }

    private boolean isInside(Chain route, int position) {
        return edges.contains(streets.edge(route.service(position)).id());
    }

    /** Each is the length of a real way: one that a short search finds, one that the routes drive already, or the one through the depot. */
    private long[][] distances(List<Integer> terminals, List<Chain> routes) {
        Surroundings near = new Surroundings(streets, MARGIN * vertices);
        long[][] distances = new long[terminals.size()][terminals.size()];
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int from = 0; from < terminals.size(); from++) {
            numbers.put(terminals.get(from), from);
            near.centreOn(terminals.get(from));
            for (int to = 0; to < terminals.size(); to++) {
                long way = near.wayTo(terminals.get(to));
                distances[from][to] = to < from ? Math.min(way, distances[to][from]) : way;
                distances[to][from] = to < from ? distances[from][to] : distances[to][from];
            }
        }
        for (Chain route : routes) {
            for (int link = 1; link < route.size(); link++) {
                Integer from = numbers.get(route.start(link));
                Integer to = numbers.get(route.end(link));
                if (from != null && to != null && route.way(link) < distances[from][to]) {
                    distances[from][to] = route.way(link);
                    distances[to][from] = route.way(link);
                }
            }
        }
        return distances;
    }
}
