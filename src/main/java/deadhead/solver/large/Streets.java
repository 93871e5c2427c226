package deadhead.solver.large;

import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.NearestFirst;
import deadhead.model.Network;
import deadhead.solver.common.Problem;
import java.util.Arrays;

/**
 * The map with its shortest paths to the depot, which are the only ones kept. A service is a number here: 2e drives edge
 * e from u to v, and 2e + 1 drives it back.
 */
final class Streets {
    final Instance instance;
    final Network network;
    final Edge[] edges;
    final int depot;
    final long capacity;

    /** The vertices that the depot reaches, itself first and the farthest last. */
    final int[] outward;

    private final NearestFirst fromDepot;

    Streets(Problem problem) {
        instance = problem.instance();
        network = problem.network();
        edges = problem.instance().edges().toArray(Edge[]::new);
        depot = problem.instance().depot();
        capacity = problem.instance().capacity();
        fromDepot = new NearestFirst(network);
        fromDepot.start(depot);
        int[] order = new int[network.size()];
        int count = 0;
        for (int at = fromDepot.next(); at != NearestFirst.NONE; at = fromDepot.next()) {
            order[count++] = at;
        }
        outward = Arrays.copyOf(order, count);
    }

    static int service(Edge edge, int from) {
        return 2 * edge.id() + (from == edge.u() ? 0 : 1);
    }

    static int reversed(int service) {
        return service ^ 1;
    }

    Edge edge(int service) {
        return edges[service / 2];
    }

    int from(int service) {
        return service % 2 == 0 ? edge(service).u() : edge(service).v();
    }

    int to(int service) {
        return from(reversed(service));
    }

    /** The distance between the vertex and the depot. */
    long home(int vertex) {
        return (long) fromDepot.distance(vertex);
    }

    /** The first edge of the way from the vertex to the depot. */
    Edge homeward(int vertex) {
        return fromDepot.via(vertex);
    }
}
