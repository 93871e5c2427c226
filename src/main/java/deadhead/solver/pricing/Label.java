package deadhead.solver.pricing;

import deadhead.model.Edge;
import deadhead.model.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A walk from the depot, reduced to what decides how it can go on. */
final class Label {
    static final int NONE = -1;

    final int vertex;
    final long load;
    final double cost;

    /** The edges that it may not serve next. */
    final long[] memory;

    /** How many services it made of edges so light that the capacity would hardly stop their repeating. */
    final int lightServices;

    /** The edge served last, if a branch prices what is served next; otherwise {@link #NONE}. */
    final int pending;

    private final @Nullable Label previous;
    private final int edge;
    private final boolean service;

    /** The empty walk. */
    Label(int depot, long[] memory) {
        vertex = depot;
        load = 0;
        cost = 0;
        this.memory = memory;
        lightServices = 0;
        pending = NONE;
        previous = null;
        edge = NONE;
        service = false;
    }

    /** The previous walk, and then deadheading along an edge. */
    Label(Label previous, Edge along, double cost) {
        vertex = along.other(previous.vertex);
        load = previous.load;
        this.cost = cost;
        memory = previous.memory;
        lightServices = previous.lightServices;
        pending = previous.pending;
        this.previous = previous;
        edge = along.id();
        service = false;
    }

    /** The previous walk, and then a service. */
    Label(Label previous, Edge served, double cost, long[] memory, int lightServices, int pending) {
        vertex = served.other(previous.vertex);
        load = previous.load + served.demand();
        this.cost = cost;
        this.memory = memory;
        this.lightServices = lightServices;
        this.pending = pending;
        this.previous = previous;
        edge = served.id();
        service = true;
    }

    /** Whether, load and memory aside, this walk can go on in every way that the other can, at the same prices. */
    boolean isComparableTo(Label other) {
        return pending == other.pending && lightServices <= other.lightServices;
    }

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        for (Label at = this; at.previous != null; at = at.previous) {
            steps.add(new Step(at.edge, at.previous.vertex, at.vertex, at.service));
        }
        Collections.reverse(steps);
        return steps;
    }
}
