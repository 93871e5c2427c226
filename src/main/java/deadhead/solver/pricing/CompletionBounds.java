package deadhead.solver.pricing;

import java.util.Arrays;

/**
 * For each vertex and spare capacity, the least cost of getting home. The graph is undirected, so a way home is a way
 * out reversed, and the labels of one labelling give these bounds to the next, stricter one.
 */
final class CompletionBounds {
    private final long[][] loads;
    private final double[][] costs;
    private final int[] sizes;

    CompletionBounds(int vertices) {
        loads = new long[vertices][4];
        costs = new double[vertices][4];
        sizes = new int[vertices];
    }

    /** Labels must come in order of load. */
    void record(Label label) {
        int vertex = label.vertex;
        int size = sizes[vertex];
        if (size > 0 && costs[vertex][size - 1] <= label.cost) {
            return;
        }
        if (size > 0 && loads[vertex][size - 1] == label.load) {
            size--;
        } else if (size == loads[vertex].length) {
            loads[vertex] = Arrays.copyOf(loads[vertex], 2 * size);
            costs[vertex] = Arrays.copyOf(costs[vertex], 2 * size);
        }
        loads[vertex][size] = label.load;
        costs[vertex][size] = label.cost;
        sizes[vertex] = size + 1;
    }

    double home(int vertex, long spare) {
        int found = Arrays.binarySearch(loads[vertex], 0, sizes[vertex], spare);
        int heaviest = found >= 0 ? found : -found - 2;
        return heaviest < 0 ? Double.POSITIVE_INFINITY : costs[vertex][heaviest];
    }
}
