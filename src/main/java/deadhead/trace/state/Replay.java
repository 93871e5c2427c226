package deadhead.trace.state;

import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.Finished;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.Settings;
import deadhead.trace.branching.Restrictions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/** Folds events into the state of the search. It keeps every stage of every node, so any earlier moment is a look-up. */
public final class Replay {
    private final Instance instance;
    private final Settings settings;
    private final List<Event> events = new ArrayList<>();
    private final List<NodeHistory> nodes = new ArrayList<>();

    /** The bounds at each position. */
    private final List<Bounds> bounds = new ArrayList<>();

    /** The best routes, by the position from which they are known. */
    private final TreeMap<Integer, Solution> solutions = new TreeMap<>();

    private final TreeSet<NodeState> live =
            new TreeSet<>(Comparator.comparingDouble(NodeState::bound).thenComparingInt(NodeState::id));
    private double cutoff;
    private double best = Double.POSITIVE_INFINITY;
    private double ascent;

    public Replay(Instance instance, Settings settings) {
        this.instance = instance;
        this.settings = settings;
        cutoff = settings.search().upperBound();
        create(Event.ROOT, Event.NO_NODE, (double) instance.serviceCost(), Restrictions.NONE);
        noteBounds(lowestBound());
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

    public List<Event> events() {
        return new Prefix<>(events, position());
    }

    public SearchState state() {
        return stateAt(position());
    }

    /** The state after that many events, in time linear in the size of the tree. */
    public SearchState stateAt(int position) {
        List<NodeState> known = nodes.stream()
                .takeWhile(node -> node.birth() <= position)
                .map(node -> node.at(position))
                .toList();
        Map.Entry<Integer, Solution> routes = solutions.floorEntry(position);
        return new SearchState(
                instance,
                settings,
                new Prefix<>(events, position),
                known,
                boundsAt(position),
                routes == null ? null : routes.getValue());
    }

    public Bounds bounds() {
        return boundsAt(position());
    }

    public Bounds boundsAt(int position) {
        return bounds.get(position);
    }

    public void apply(Event event) {
        events.add(event);
        List<Integer> changed =
                switch (event.type()) {
                    case ROUTES_FOUND -> {
                        Solution found = ((RoutesFound) event).solution();
                        solutions.put(position(), found);
                        best = (double) found.cost();
                        cutoff = Math.min(cutoff, best);
                        yield List.of();
                    }
                    case REPLIED -> {
                        Objects.checkIndex(event.node() - Event.NO_NODE, nodes.size() + 1);
                        yield List.of();
                    }
                    case DUAL_ASCENDED -> {
                        ascent = ((Event.DualAscended) event).bound();
                        yield List.of();
                    }
                    case FINISHED -> List.of();
                    case NODES_PRUNED -> ((NodesPruned) event).nodes();
                    case NODE_STARTED,
                            PRICED,
                            RELAXED,
                            CUTS_ADDED,
                            MEMORY_GROWN,
                            TRANSITIONS_DROPPED,
                            ENUMERATED,
                            POOL_SOLVED,
                            DIVED,
                            NODE_SOLVED,
                            NODE_OPENED,
                            BOUNDS_FIXED,
                            CANDIDATE_TRIED,
                            BRANCHED -> List.of(event.node());
                };
        changed.forEach(id -> update(nodes.get(id), event));
        noteBounds(event instanceof Finished finished ? finished.result().lowerBound() : lowestBound());
    }

    private void update(NodeHistory life, Event event) {
        live.remove(life.now());
        NodeState node = life.undergo(event, position());
        if (node.status().isLive()) {
            live.add(node);
        }
        if (event instanceof NodeSolved solved) {
            cutoff = solved.cutoff();
        } else if (event instanceof Branched branched) {
            create(
                    branched.left(),
                    node.id(),
                    node.bound(),
                    node.restrictions().and(branched.branching().down()));
            create(
                    branched.right(),
                    node.id(),
                    node.bound(),
                    node.restrictions().and(branched.branching().up()));
        }
    }

    private void create(int id, int parent, double bound, Restrictions restrictions) {
        if (id != nodes.size()) {
            throw new IllegalArgumentException("node " + id + " is out of order");
        }
        NodeState node = new NodeState(id, parent, NodeState.Status.WAITING, bound, restrictions, null, List.of());
        nodes.add(new NodeHistory(node, position()));
        live.add(node);
    }

    /** The tree is searched only under the cutoff, but the root's bound holds above it too. */
    private double lowestBound() {
        double ofTree = live.isEmpty() ? cutoff : Math.min(cutoff, live.first().bound());
        double ofRoot = Math.max(ascent, nodes.get(Event.ROOT).now().bound());
        return Double.isFinite(ofRoot) ? Math.max(ofTree, Math.min(ofRoot, best)) : ofTree;
    }

    /** Most events change no bound, and share their predecessor's record. */
    private void noteBounds(double lower) {
        Bounds now = new Bounds(lower, cutoff, best);
        Bounds before = bounds.isEmpty() ? now : bounds.get(bounds.size() - 1);
        bounds.add(now.equals(before) ? before : now);
    }
}
