package deadhead.solver.common;

import deadhead.lp.LinearProgram;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Network;
import deadhead.trace.Settings;
import java.util.Arrays;
import java.util.List;

/** An instance as one run sees it: with its settings, the figures derived from both, and the run's resources. */
public final class Problem implements AutoCloseable {
    private final Instance instance;
    private final Settings settings;
    private final Network network;
    private final List<Edge> required;
    private final int[] rank;
    private final Fleet fleet;
    private final long serviceCost;
    private final Precision precision;
    private final long longestDeadheading;
    private final Watch watch;
    private final Workers workers;

    public Problem(Instance instance, Settings settings, Monitor monitor) {
        this.instance = instance;
        this.settings = settings;
        watch = new Watch(monitor, settings.timeLimit());
        workers = new Workers(settings.threads());
        network = new Network(instance);
        required = instance.requiredEdges();
        rank = new int[instance.edges().size()];
        Arrays.fill(rank, -1);
        for (int i = 0; i < required.size(); i++) {
            rank[required.get(i).id()] = i;
        }
        fleet = settings.fleet().on(instance);
        serviceCost = instance.serviceCost();
        precision = new Precision(instance, settings.roundBounds());
        longestDeadheading = instance.longestDeadheading();
    }

    public Instance instance() {
        return instance;
    }

    public Settings settings() {
        return settings;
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

    /** See {@link Instance#longestDeadheading}. */
    public long longestDeadheading() {
        return longestDeadheading;
    }

    /** The bytes that the run may fill with labels, or with open nodes. */
    public long memory() {
        long heap = Runtime.getRuntime().maxMemory() / 3;
        return settings.memoryLimit() == 0 ? heap : Math.min(heap, (long) settings.memoryLimit() << 20);
    }

    /** An LP that gives up when the run must stop. */
    public LinearProgram newProgram() {
        return LinearProgram.create(precision.lpUnit(), watch::mustStop);
    }

    public Watch watch() {
        return watch;
    }

    public Workers workers() {
        return workers;
    }

    @Override
    public void close() {
        watch.end();
        workers.close();
    }
}
