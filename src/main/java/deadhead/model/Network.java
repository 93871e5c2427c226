package deadhead.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The instance's graph as adjacency arrays, for the loops that walk it millions of times. */
public final class Network {
    private final Instance instance;
    private final Edge[][] incident;

    public Network(Instance instance) {
        this.instance = instance;
        List<List<Edge>> lists = Stream.<List<Edge>>generate(ArrayList::new)
                .limit(instance.vertices().size())
                .toList();
        for (Edge edge : instance.edges()) {
            lists.get(edge.u()).add(edge);
            if (!edge.isLoop()) {
                lists.get(edge.v()).add(edge);
            }
        }
        incident = lists.stream().map(list -> list.toArray(Edge[]::new)).toArray(Edge[][]::new);
    }

    public int size() {
        return incident.length;
    }

    /** The edges with an end at the vertex, a loop once. Callers must not change the array. */
    public Edge[] incident(int vertex) {
        return incident[vertex];
    }

    public ShortestPaths shortestPaths(int source) {
        return shortestPaths(source, edge -> (double) edge.cost());
    }

    /** Dijkstra's algorithm, O(m log n). Lengths are not negative; an infinite one closes its edge. */
    public ShortestPaths shortestPaths(int source, ToDoubleFunction<Edge> length) {

        double[] distance = new double[size()];
        int[] via = new int[size()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        VertexHeap frontier = new VertexHeap(distance);
        frontier.update(source);
        while (!frontier.isEmpty()) {
            int at = frontier.removeNearest();
            for (Edge edge : incident[at]) {
                int next = edge.other(at);
                double reached = distance[at] + length.applyAsDouble(edge);
                if (reached < distance[next]) {
                    distance[next] = reached;
                    via[next] = edge.id();
                    frontier.update(next);
                }
            }
        }
        return new ShortestPaths(instance, source, distance, via);
    }

    /** The walk from the depot and back that makes these services in order, joined by shortest paths. */
    public Route join(List<Step> services) {
        List<Step> steps = new ArrayList<>();
        int at = instance.depot();
        for (Step service : services) {
            if (at != service.from()) {
                steps.addAll(shortestPaths(service.from()).pathFrom(at));
            }
            steps.add(service);
            at = service.to();
        }
        steps.addAll(shortestPaths(instance.depot()).pathFrom(at));
        return new Route(steps);
    }
}
