package deadhead.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Dijkstra's algorithm, one vertex at a time, so that the caller can stop it early. A search takes time for the vertices
 * that it meets, however large the network is. One object serves many searches, on one thread.
 */
public final class NearestFirst {
    public static final int NONE = -1;

    private final Network network;
    private final double[] distance;
    private final Edge[] via;
    private final VertexHeap frontier;

    /** The vertices with a finite distance, which the next search must forget. */
    private final int[] met;

    private int count;

    public NearestFirst(Network network) {
        this.network = network;
        distance = new double[network.size()];
        via = new Edge[network.size()];
        met = new int[network.size()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        frontier = new VertexHeap(distance);
    }

    public void start(int source) {
        frontier.clear();
        while (count > 0) {
            distance[met[--count]] = Double.POSITIVE_INFINITY;
        }
        meet(source, 0);
    }

    /** The nearest vertex that this search has not returned yet, or {@link #NONE}. */
    public int next() {
        return next(vertex -> 0);
    }

    /** Each vertex counts as farther by what lies at least ahead of it, which turns the search into A*. */
    private int next(IntToDoubleFunction ahead) {
        if (frontier.isEmpty()) {
            return NONE;
        }
        int at = frontier.removeNearest();
        double here = ahead.applyAsDouble(at);
        for (Edge edge : network.incident(at)) {
            int next = edge.other(at);
            double reached = distance[at] + ((double) edge.cost() + ahead.applyAsDouble(next) - here);
            if (reached < distance[next]) {
                via[next] = edge;
                meet(next, reached);
            }
        }
        return at;
    }

    /** The length of the shortest path seen so far, which is final once {@link #next} has returned the vertex. */
    public double distance(int vertex) {
        return distance[vertex];
    }

    /** The last edge of that path. */
    public Edge via(int vertex) {
        return via[vertex];
    }

    /** The deadheading steps of a shortest path, by a new search that goes no farther than it must. */
    public List<Step> path(int from, int to) {
        return path(from, to, vertex -> 0);
    }

    /** The same, guided by a lower bound on each vertex's distance to {@code from}. No edge may change it by over its cost. */
    List<Step> path(int from, int to, IntToDoubleFunction ahead) {
        start(to);
        for (int at = next(ahead); at != from; at = next(ahead)) {
            if (at == NONE) {
                throw new IllegalArgumentException("no path from vertex " + network.vertexName(from));
            }
        }
        List<Step> steps = new ArrayList<>();
        for (int at = from; at != to; at = via[at].other(at)) {
            steps.add(Step.deadheading(via[at].id(), at, via[at].other(at)));
        }
        return steps;
    }

    private void meet(int vertex, double reached) {
        if (distance[vertex] == Double.POSITIVE_INFINITY) {
            met[count++] = vertex;
        }
        distance[vertex] = reached;
        frontier.update(vertex);
    }
}
