package deadhead.api.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;

/** A partial route from the depot, for a labelling algorithm. It cannot be changed, and it counts the labels made from it. */
public final class Label {
    /** How many labels can grow from one {@link #atDepot}. */
    public static final int MOST = 100_000;

    private final AtomicInteger made;
    private final List<Service> route;
    private final int vertex;
    private final long load;
    private final double reducedCost;
    private final Set<Integer> memory;

    private Label(
            AtomicInteger made, List<Service> route, int vertex, long load, double reducedCost, Set<Integer> memory) {
        this.made = made;
        this.route = List.copyOf(route);
        this.vertex = vertex;
        this.load = load;
        this.reducedCost = reducedCost;
        this.memory = Set.copyOf(memory);
    }

    /** The label that has served nothing yet. */
    public static Label atDepot(Town town, double reducedCost) {
        return new Label(new AtomicInteger(), List.of(), town.depot(), 0, reducedCost, Set.of());
    }

    /**
     * A new label, with one more service. The other arguments are its totals, which the caller works out.
     *
     * @throws IllegalStateException once there are more than {@link #MOST}
     */
    public Label extend(Service service, long load, double reducedCost, Set<Integer> memory) {
        if (made.incrementAndGet() > MOST) {
            throw new IllegalStateException(
                    "over " + MOST + " labels were made; drop dominated ones, and extend by rising load");
        }
        List<Service> longer = new ArrayList<>(route);
        longer.add(service);
        return new Label(made, longer, service.end(), load, reducedCost, memory);
    }

    /** Its services, in order. */
    public List<Service> route() {
        return route;
    }

    /** Where its last service ends. */
    public int vertex() {
        return vertex;
    }

    /** The demand that it has served. */
    public long load() {
        return load;
    }

    /** So far, without the way home. */
    public double reducedCost() {
        return reducedCost;
    }

    /** The ids of the edges that it may not serve next. To change this set, copy it with {@code new HashSet<>(label.memory())}. */
    public Set<Integer> memory() {
        return memory;
    }

    @Override
    public String toString() {
        return "Label[vertex=%d, load=%d, reducedCost=%s, memory=%s]"
                .formatted(vertex, load, reducedCost, new TreeSet<>(memory));
    }
}
