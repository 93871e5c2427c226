package deadhead.io.loading;

import deadhead.explain.Notation;
import deadhead.io.text.Note;
import deadhead.model.Edge;
import deadhead.model.Instance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Changes to a graph that has been read. They need no second reading, so a preview can follow them at once.
 *
 * @param unserved the edges that lose their demand, and may still be driven along
 * @param reachableOnly whether only the depot's component is kept
 * @param vehicles the number of vehicles that sets the capacity, or 0 to leave it as it is
 */
public record Adjustments(Set<Integer> unserved, boolean reachableOnly, int vehicles) {
    public static final Adjustments NONE = new Adjustments(Set.of(), /* reachableOnly= */ false, 0);

    public Adjustments {
        unserved = Set.copyOf(unserved);
    }

    public Loaded apply(Loaded whole) {
        Instance instance = whole.instance();
        List<Note> notes = new ArrayList<>(whole.remarks());
        List<String> ids = whole.vertexIds();
        instance = with(instance, instance.edges().stream().map(this::served).toList(), instance.capacity());
        if (reachableOnly) {
            ConnectedComponent component = ConnectedComponent.ofDepot(instance);
            component.dropped().map(Note::of).ifPresent(notes::add);
            instance = component.instance();
            ids = ids.isEmpty()
                    ? ids
                    : component.vertices().stream().map(ids::get).toList();
        }
        if (vehicles > 0) {
            instance = with(instance, instance.edges(), capacity(instance));
            notes.add(Note.of("The capacity is %s, with which %s can serve everything."
                    .formatted(
                            instance.units().demand(instance.capacity()).toPlainString(),
                            Notation.count(vehicles, "vehicle"))));
        }
        return new Loaded(instance, notes, whole.reading(), ids);
    }

    private Edge served(Edge edge) {
        return unserved.contains(edge.id())
                ? new Edge(edge.id(), edge.u(), edge.v(), edge.cost(), 0, /* required= */ false)
                : edge;
    }

    /**
     * An equal share of the demand, with room to spare, since vehicles that must be full drive far to fill up. The room
     * is a tenth, but at most half a vehicle in all, so that one vehicle fewer would not do.
     */
    private long capacity(Instance instance) {
        double share = instance.totalDemand() / Math.max(vehicles / 1.1, vehicles - 0.5);
        BigDecimal capacity = BigDecimal.valueOf(Math.max(Math.max(1, (long) share), fullestLoad(instance)));
        return capacity.round(new MathContext(3, RoundingMode.CEILING)).longValueExact();
    }

    /** Gives each demand, the largest first, to the emptiest vehicle. That proves that this capacity is enough. */
    private long fullestLoad(Instance instance) {
        PriorityQueue<Long> loads = new PriorityQueue<>(
                Collections.nCopies(Math.min(vehicles, instance.edges().size() + 1), 0L));
        instance.edges().stream()
                .map(Edge::demand)
                .sorted(Comparator.reverseOrder())
                .forEach(demand -> loads.add(loads.remove() + demand));
        return Collections.max(loads);
    }

    private static Instance with(Instance old, List<Edge> edges, long capacity) {
        return new Instance(
                old.name(), old.comment(), old.vertices(), edges, old.depot(), capacity, old.units(), old.geography());
    }
}
