package deadhead.solver.common;

import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Network;
import java.util.Arrays;
import java.util.List;

/** An instance and its fleet, with the figures that all parts of the solver derive from them. Immutable. */
public final class Problem {

    private final Instance instance;
    private final Network network;
    private final List<Edge> required;
    private final int[] rank;
    private final Fleet fleet;
    private final long serviceCost;
    private final Precision precision;

    public Problem(Instance instance, Fleet fleet, Precision precision) {
        this.instance = instance;
        this.fleet = fleet.on(instance);
        this.precision = precision;
        serviceCost = instance.serviceCost();

        network = new Network(instance);
        required = instance.requiredEdges();
        rank = new int[instance.edges().size()];
        Arrays.fill(rank, -1);
        for (int i = 0; i < required.size(); i++) {
            rank[required.get(i).id()] = i;
        }
    }

    /** For a part of the solver that runs outside a search: the fleet is free, and bounds are not rounded. */
    public static Problem of(Instance instance) {
        return new Problem(instance, Fleet.FREE, new Precision(instance, false));
    }

    public Instance instance() {
        return instance;
    }

    public Network network() {
        return network;
    }

    public List<Edge> required() {
        return required;
    }

    /** A required edge's position among the required ones. */
    public int rank(int edge) {
        return rank[edge];
    }

    public int edgeCount() {
        return rank.length;
    }

    /** With at least the vehicles that the total demand needs. */
    public Fleet fleet() {
        return fleet;
    }

    /** The constant part of the objective. */
    public long serviceCost() {
        return serviceCost;
    }

    public Precision precision() {
        return precision;
    }
}
