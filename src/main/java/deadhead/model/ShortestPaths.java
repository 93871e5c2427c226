package deadhead.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A tree of shortest paths between one source and every vertex it reaches. */
public final class ShortestPaths {
    private final Instance instance;
    private final int source;
    private final double[] distance;
    private final int[] via;

    ShortestPaths(Instance instance, int source, double[] distance, int[] via) {
        this.instance = instance;
        this.source = source;
        this.distance = distance;
        this.via = via;
    }

    public double distance(int vertex) {
        return distance[vertex];
    }

    public boolean reaches(int vertex) {
        return distance[vertex] < Double.POSITIVE_INFINITY;
    }

    /** The same paths, with distances under other lengths. They need not be the shortest under those. */
    public ShortestPaths measuredBy(ToDoubleFunction<Edge> length) {
        double[] measured = new double[distance.length];
        Arrays.setAll(measured, vertex -> vertex == source ? 0 : reaches(vertex) ? Double.NaN : distance[vertex]);
        int[] path = new int[distance.length];
        for (int vertex = 0; vertex < measured.length; vertex++) {
            int steps = 0;
            int at = vertex;
            for (; Double.isNaN(measured[at]); at = instance.edge(via[at]).other(at)) {
                path[steps++] = at;
            }
            while (steps > 0) {
                int next = path[--steps];
                measured[next] = measured[at] + length.applyAsDouble(instance.edge(via[next]));
                at = next;
            }
        }
        return new ShortestPaths(instance, source, measured, via);
    }

    /** The deadheading steps from a reached vertex to the source. */
    public List<Step> pathFrom(int vertex) {
        if (!reaches(vertex)) {
            throw new IllegalArgumentException("no path from vertex " + instance.vertexName(vertex));
        }
        List<Step> steps = new ArrayList<>();
        int at = vertex;
        while (at != source) {
            int next = instance.edge(via[at]).other(at);
            steps.add(Step.deadheading(via[at], at, next));
            at = next;
        }
        return steps;
    }
}
