package deadhead.model;

import java.util.ArrayList;
import java.util.List;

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
