package deadhead.api.parts;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An instance. Vertices and edges are numbered from 0, and an array with a value for each edge goes by {@link Edge#id}.
 *
 * @param names what the file and the window call each vertex
 * @param capacity Q, or the total demand if that is less. Loads are whole numbers: if the file's demands have two decimals,
 *     they and Q are 100 times the file's
 */
public record Town(List<String> names, List<Edge> edges, int depot, long capacity) {
    public Town {
        names = List.copyOf(names);
        edges = List.copyOf(edges);
    }

    /** How many vertices there are. */
    public int vertices() {
        return names.size();
    }

    /** The edges that must be served. */
    public List<Edge> required() {
        return edges.stream().filter(Edge::required).toList();
    }

    /** Each required edge, in both its directions. */
    public List<Service> services() {
        return required().stream()
                .flatMap(edge -> Stream.of(
                        new Service(edge.id(), edge.u(), edge.v()), new Service(edge.id(), edge.v(), edge.u())))
                .toList();
    }

    /** The cost of each edge. */
    public double[] costs() {
        return edges.stream().mapToDouble(Edge::cost).toArray();
    }

    /** The length of a shortest path between every two vertices, given a length for each edge. Infinite where there is none. */
    public double[][] distances(double[] lengths) {
        double[][] distance = new double[vertices()][vertices()];
        for (int vertex = 0; vertex < vertices(); vertex++) {
            Arrays.fill(distance[vertex], Double.POSITIVE_INFINITY);
            distance[vertex][vertex] = 0;
        }
        for (Edge edge : edges) {
            distance[edge.u()][edge.v()] = Math.min(distance[edge.u()][edge.v()], lengths[edge.id()]);
            distance[edge.v()][edge.u()] = distance[edge.u()][edge.v()];
        }
        for (int via = 0; via < vertices(); via++) {
            for (double[] from : distance) {
                for (int to = 0; to < vertices(); to++) {
                    from[to] = Math.min(from[to], from[via] + distance[via][to]);
                }
            }
        }
        return distance;
    }

    /** A new set that holds the source and not the sink, and has the least weight on the edges that leave it. */
    public Set<Integer> minimumCut(double[] weights, int source, int sink) {
        if (source == sink) {
            throw new IllegalArgumentException("the source and the sink of a cut must differ");
        }
        double[][] room = new double[vertices()][vertices()];
        for (Edge edge : edges) {
            room[edge.u()][edge.v()] += weights[edge.id()];
            room[edge.v()][edge.u()] += weights[edge.id()];
        }
        // Edmonds and Karp: send flow along shortest paths, until the sink is out of reach.
        Map<Integer, Integer> previous = reach(room, source);
        while (previous.containsKey(sink)) {
            double flow = Double.MAX_VALUE;
            for (int at = sink; at != source; at = previous.getOrDefault(at, source)) {
                flow = Math.min(flow, room[previous.getOrDefault(at, source)][at]);
            }
            for (int at = sink; at != source; at = previous.getOrDefault(at, source)) {
                room[previous.getOrDefault(at, source)][at] -= flow;
                room[at][previous.getOrDefault(at, source)] += flow;
            }
            previous = reach(room, source);
        }
        return new TreeSet<>(previous.keySet());
    }

    /** The vertices that more flow can reach, each with the one before it on the way. */
    private static Map<Integer, Integer> reach(double[][] room, int source) {
        Map<Integer, Integer> previous = new HashMap<>(Map.of(source, source));
        Deque<Integer> queue = new ArrayDeque<>(List.of(source));
        while (!queue.isEmpty()) {
            int at = queue.remove();
            for (int next = 0; next < room.length; next++) {
                if (room[at][next] > 1e-9 && previous.putIfAbsent(next, at) == null) {
                    queue.add(next);
                }
            }
        }
        return previous;
    }
}
