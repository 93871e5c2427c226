package deadhead.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.drawing.LayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;

/**
 * Stress majorisation (Gansner, Koren and North 2004): places vertices so that their distances on the page match their
 * distances in the weighted graph. It starts from classical scaling, and is deterministic. A large graph is measured
 * against a sample of pivots only (Brandes and Pich 2006), which keeps time and memory near linear.
 */
final class StressLayoutAlgorithm2D<V, E> implements LayoutAlgorithm2D<V, E> {
    private static final int ALL_PAIRS_UP_TO = 400;
    private static final double WORK = 6e7;

    @Override
    public void layout(Graph<V, E> graph, LayoutModel2D<V> model) {
        List<V> vertices = List.copyOf(graph.vertexSet());
        int count = vertices.size();
        int[] pivots = new int[count <= ALL_PAIRS_UP_TO ? count : Math.max(8, Math.min(100, 150_000 / count))];
        double[][] distances = measure(graph, vertices, pivots);
        double[][] at = ClassicalScaling.of(distances);
        List<List<Spring>> springs = springs(graph, vertices, pivots, distances);
        long rounds = Math.max(10, Math.min(500, (long) (WORK / count / (pivots.length + 4))));
        for (int round = 0; round < rounds; round++) {
            for (int vertex = 0; vertex < count; vertex++) {
                relax(vertex, springs.get(vertex), at[0], at[1]);
            }
        }
        for (int vertex = 0; vertex < count; vertex++) {
            model.put(vertices.get(vertex), Point2D.of(at[0][vertex], at[1][vertex]));
        }
    }

    /** Chooses each pivot as far as can be from the earlier ones, and returns their distances to all vertices. */
    private double[][] measure(Graph<V, E> graph, List<V> vertices, int[] pivots) {
        double[][] distances = new double[pivots.length][];
        double[] toNearest = new double[vertices.size()];
        Arrays.fill(toNearest, Double.POSITIVE_INFINITY);
        for (int p = 0; p < pivots.length; p++) {
            pivots[p] = IntStream.range(0, toNearest.length)
                    .reduce((a, b) -> toNearest[b] > toNearest[a] ? b : a)
                    .orElseThrow();
            ShortestPathAlgorithm.SingleSourcePaths<V, E> paths =
                    new DijkstraShortestPath<>(graph).getPaths(vertices.get(pivots[p]));
            double[] row = vertices.stream().mapToDouble(paths::getWeight).toArray();
            Arrays.setAll(toNearest, vertex -> Math.min(toNearest[vertex], row[vertex]));
            distances[p] = row;
        }
        // Parts that no path joins are kept a moderate way apart.
        double apart = 1
                + 0.7
                        * Arrays.stream(distances)
                                .flatMapToDouble(Arrays::stream)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0);
        for (double[] row : distances) {
            Arrays.setAll(row, vertex -> Double.isFinite(row[vertex]) ? row[vertex] : apart);
        }
        return distances;
    }

    private List<List<Spring>> springs(Graph<V, E> graph, List<V> vertices, int[] pivots, double[][] distances) {
        Map<V, Integer> index = new HashMap<>();
        vertices.forEach(vertex -> index.put(vertex, index.size()));
        // A pivot stands in for the vertices around it.
        double share = Math.sqrt((double) vertices.size() / pivots.length);
        List<List<Spring>> all = new ArrayList<>();
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            List<Spring> springs = new ArrayList<>();
            for (int p = 0; p < pivots.length; p++) {
                springs.add(new Spring(pivots[p], distances[p][vertex], share));
            }
            if (pivots.length < vertices.size()) {
                for (E edge : graph.edgesOf(vertices.get(vertex))) {
                    springs.add(new Spring(
                            requireNonNull(index.get(Graphs.getOppositeVertex(graph, edge, vertices.get(vertex)))),
                            graph.getEdgeWeight(edge),
                            1));
                }
            }
            all.add(springs);
        }
        return all;
    }

    /** Moves a vertex to the weighted mean of the places where each of its springs would be at rest. */
    private static void relax(int vertex, List<Spring> springs, double[] x, double[] y) {
        double sumX = 0;
        double sumY = 0;
        double total = 0;
        for (Spring spring : springs) {
            if (spring.to != vertex && spring.length > 0) {
                double dx = x[vertex] - x[spring.to];
                double dy = y[vertex] - y[spring.to];
                double stretch = spring.length / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double weight = spring.share / (spring.length * spring.length);
                sumX += weight * (x[spring.to] + stretch * dx);
                sumY += weight * (y[spring.to] + stretch * dy);
                total += weight;
            }
        }
        if (total > 0) {
            x[vertex] = sumX / total;
            y[vertex] = sumY / total;
        }
    }

    private record Spring(int to, double length, double share) {}
}
