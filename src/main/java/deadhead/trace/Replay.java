package deadhead.trace;

import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.Finished;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodeStarted;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.NodeState.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Folds events into the state of the search. It only goes forward: to go back, start a new one. */
public final class Replay {
    private final Instance instance;
    private final Settings settings;
    private final List<Event> events = new ArrayList<>();
    private final List<Growing> nodes = new ArrayList<>();
    private final TreeSet<Growing> live = new TreeSet<>(
            Comparator.<Growing>comparingDouble(node -> node.bound).thenComparingInt(node -> node.id));
    private double cutoff;
    private @Nullable Solution best;
    private @Nullable Result result;

    public Replay(Instance instance, Settings settings) {
        this.instance = instance;
        this.settings = settings;
        cutoff = settings.upperBound();
        create(Event.ROOT, Event.NO_NODE, (double) instance.serviceCost(), Restrictions.NONE);
    }

    /** The state after all these events. */
    public static SearchState of(Instance instance, Settings settings, List<Event> events) {
        Replay replay = new Replay(instance, settings);
        events.forEach(replay::apply);
        return replay.state();
    }

    public int position() {
        return events.size();
    }

    public SearchState state() {
        return new SearchState(
                instance,
                settings,
                new Prefix<>(events),
                nodes.stream().map(Growing::state).toList(),
                bounds(),
                best);
    }

    public Bounds bounds() {
        double lower =
                result != null ? result.lowerBound() : live.isEmpty() ? cutoff : Math.min(cutoff, live.first().bound);
        return new Bounds(lower, cutoff, best == null ? Double.POSITIVE_INFINITY : (double) best.cost());
    }

    public void apply(Event event) {
        events.add(event);
        if (event instanceof RoutesFound found) {
            best = found.solution();
            cutoff = Math.min(cutoff, (double) best.cost());
        } else if (event instanceof NodesPruned pruned) {
            pruned.nodes().forEach(id -> update(nodes.get(id), event));
        } else if (event instanceof Finished finished) {
            result = finished.result();
        } else {
            update(nodes.get(event.node()), event);
        }
    }

    private void update(Growing node, Event event) {
        live.remove(node);
        node.history.add(event);
        node.state = null;
        if (event instanceof NodeStarted) {
            node.status = Status.SOLVING;
        } else if (event instanceof Priced priced) {
            node.relaxation = priced.detail() == null ? null : priced.detail().master();
            node.bound = priced.lagrangian() == null ? node.bound : Math.max(node.bound, priced.lagrangian());
        } else if (event instanceof Relaxed relaxed) {
            node.relaxation = relaxed.relaxation();
            node.bound = relaxed.bound();
        } else if (event instanceof NodeSolved solved) {
            node.status = Status.of(solved.outcome());
            node.relaxation = solved.relaxation();
            node.bound = solved.bound();
            cutoff = solved.cutoff();
        } else if (event instanceof NodeOpened) {
            node.status = Status.OPENING;
        } else if (event instanceof BoundsFixed fixed) {
            node.restrictions = node.restrictions.and(fixed.fixings());
            node.relaxation = node.relaxation == null || fixed.relaxation() == null
                    ? node.relaxation
                    : node.relaxation.withDualsOf(fixed.relaxation());
        } else if (event instanceof Branched branched) {
            node.status = Status.BRANCHED;
            create(
                    branched.left(),
                    node.id,
                    node.bound,
                    node.restrictions.and(branched.branching().down()));
            create(
                    branched.right(),
                    node.id,
                    node.bound,
                    node.restrictions.and(branched.branching().up()));
        } else if (event instanceof NodesPruned) {
            node.status = Status.PRUNED;
        }
        if (node.status.isLive()) {
            live.add(node);
        }
    }

    private void create(int id, int parent, double bound, Restrictions restrictions) {
        if (id != nodes.size()) {
            throw new IllegalArgumentException("node " + id + " is out of order");
        }
        Growing node = new Growing(id, parent, bound, restrictions);
        nodes.add(node);
        live.add(node);
    }

    /** A node while events still change it. */
    private static final class Growing {
        final int id;
        final int parent;
        final List<Event> history = new ArrayList<>();
        Status status = Status.WAITING;
        double bound;
        Restrictions restrictions;

        @Nullable
        Relaxation relaxation;

        @Nullable
        NodeState state;

        Growing(int id, int parent, double bound, Restrictions restrictions) {
            this.id = id;
            this.parent = parent;
            this.bound = bound;
            this.restrictions = restrictions;
        }

        NodeState state() {
            if (state == null) {
                state = new NodeState(id, parent, status, bound, restrictions, relaxation, new Prefix<>(history));
            }
            return state;
        }
    }
}
