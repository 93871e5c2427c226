package deadhead.lesson;

import deadhead.explain.Notation;
import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.Priced;
import deadhead.trace.Result;
import deadhead.trace.branching.Fixing;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Flaw;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a lesson can quote from the run, or ask the learner to predict. Lessons hold no numbers of their own. */
public enum Fact {
    CAPACITY,
    TOTAL_DEMAND,
    VEHICLES,
    SERVICE_COST,
    ODD_VERTICES,
    BEST_COST,
    DEADHEAD_COST,
    LOWER_BOUND,
    CUTOFF,
    NODES,
    ENDING,
    NODE_BOUND,
    FRACTIONAL_EDGES,
    ROUTES_USED,
    WEIGHTS,
    MASTER_VALUE,
    REDUCED_COST,
    ITERATIONS,
    ODD_DEGREES,
    BRANCH,
    BRANCH_VALUE,
    BRANCH_UP,
    LEFT,
    RIGHT,
    SCORE,
    GAP,
    FIXED_EDGE,
    FIXED_REDUCED_COST,
    FIXED_LIMIT,
    SET,
    SET_DEMAND,
    SET_VEHICLES,
    SET_REQUIRED,
    SET_CROSSINGS,
    ODD_RHS,
    CAPACITY_RHS,

    NODE,
    QUEUE_LENGTH,
    NEXT_NODE,
    NEWEST_NODE,
    PRUNED_NODES,
    CUTS,
    COLUMNS,
    FLEET_DUAL,

    EDGE,
    EDGE_COST,
    EDGE_DEMAND,
    REWARD,
    PRICE,
    OUT_AND_BACK,
    RUNG_BOUND,
    RUNG_LABELS,
    RUNG_COLUMNS,
    PLOT_ITERATIONS,
    PLOT_TAIL,
    POOL_SIZE,
    POOL_GAP,
    DIVE_VALUE;

    private static final List<String> ENDINGS = List.of("Optimal routes", "Only a lower bound");

    /** By its name in a lesson file, where LOWER_BOUND is lowerBound. */
    static Optional<Fact> named(String name) {
        return Arrays.stream(values())
                .filter(fact -> fact.name().replace("_", "").equalsIgnoreCase(name))
                .findFirst();
    }

    boolean hasOptions() {
        return this == ENDING || this == BRANCH;
    }

    List<String> options(Moment moment) {
        SearchState state = moment.state();
        return this == ENDING
                ? ENDINGS
                : state.current().latest(NodeOpened.class).orElseThrow(this::missing).candidates().stream()
                        .limit(state.settings().branches().candidates())
                        .map(candidate -> new Notation(state.instance()).quantity(candidate.quantity()))
                        .toList();
    }

    /**
     * The value as the window writes it.
     *
     * @throws NoSuchElementException if the run has no such fact at this moment
     */
    public String in(Moment moment) {
        SearchState state = moment.state();
        Instance instance = state.instance();
        Notation say = new Notation(instance);
        NodeState node = state.current();

        return switch (this) {
            case CAPACITY -> say.load(instance.capacity());
            case TOTAL_DEMAND -> say.load(instance.totalDemand());
            case VEHICLES -> "" + instance.vehiclesFor(instance.totalDemand());
            case SERVICE_COST -> say.cost((double) instance.serviceCost());
            case ODD_VERTICES -> "" + oddVertices(instance);
            case BEST_COST -> say.cost(state.bounds().best());
            case DEADHEAD_COST -> say.cost(state.bounds().best() - instance.serviceCost());
            case LOWER_BOUND -> say.cost(state.bounds().lower());
            case CUTOFF -> say.cost(state.bounds().cutoff());
            case NODES -> "" + state.nodes().size();
            case ENDING ->
                ENDINGS.get(state.result().orElseThrow(this::missing).status() == Result.Status.OPTIMAL ? 0 : 1);
            case NODE_BOUND -> say.cost(node.bound());
            case FRACTIONAL_EDGES -> "" + lp(node).z().fractional().size();
            case ROUTES_USED -> "" + lp(node).used().size();
            case WEIGHTS ->
                Notation.list(lp(node).used().stream()
                        .map(share -> Notation.number(share.lambda()))
                        .toList());
            case MASTER_VALUE -> say.cost(lp(node).value());
            case REDUCED_COST ->
                say.cost(node.latest(Priced.class)
                        .map(Priced::detail)
                        .flatMap(detail -> Optional.ofNullable(detail.best()).map(detail.duals()::reducedCost))
                        .orElseThrow(this::missing));
            case ITERATIONS -> "" + node.all(Priced.class).size();
            case ODD_DEGREES ->
                Flaw.of(instance, lp(node)).orElse(null) instanceof Flaw.OddVertices odd
                        ? Notation.list(say.vertices(odd.vertices()))
                        : "none";
            case BRANCH ->
                say.quantity(latest(state, Branched.class).branching().quantity());
            case BRANCH_VALUE ->
                Notation.number(latest(state, Branched.class).branching().value());
            case BRANCH_UP -> "" + latest(state, Branched.class).branching().above();
            case LEFT -> say.cost(latest(state, CandidateTried.class).trial().left());
            case RIGHT -> say.cost(latest(state, CandidateTried.class).trial().right());
            case SCORE -> say.cost(latest(state, CandidateTried.class).trial().score());
            case GAP -> say.cost(state.bounds().cutoff() - node.bound());
            case FIXED_EDGE -> say.z(fixing(state).edge());
            case FIXED_REDUCED_COST -> say.cost(fixing(state).reducedCost());
            case FIXED_LIMIT -> "" + fixing(state).limit();
            case SET, SET_DEMAND, SET_VEHICLES, SET_REQUIRED, SET_CROSSINGS, ODD_RHS, CAPACITY_RHS ->
                ofSet(Boundary.of(instance, moment.set()), node, say);
            case NODE -> "" + node.id();
            case QUEUE_LENGTH -> "" + state.queue().size();
            case NEXT_NODE ->
                ""
                        + state.queue().stream()
                                .findFirst()
                                .orElseThrow(this::missing)
                                .id();
            case NEWEST_NODE ->
                "" + state.queue().stream().mapToInt(NodeState::id).max().orElseThrow(this::missing);
            case PRUNED_NODES -> "" + latest(state, NodesPruned.class).nodes().size();
            case CUTS -> "" + node.cutsAdded().size();
            case COLUMNS -> "" + lp(node).columns().size();
            case FLEET_DUAL -> say.cost(duals(node).fleet());
            case EDGE, EDGE_COST, EDGE_DEMAND, REWARD, PRICE, OUT_AND_BACK ->
                ofEdge(instance.edge(moment.edge().orElseThrow(this::missing)), node, say);
            case RUNG_BOUND -> say.cost(known(moment.rung()).value());
            case RUNG_LABELS -> "" + known(moment.rung()).labels();
            case RUNG_COLUMNS -> "" + known(moment.rung()).columns();
            case PLOT_ITERATIONS -> "" + known(moment.plot()).iterations().size();
            case PLOT_TAIL -> "" + known(moment.plot()).tail();
            case POOL_SIZE -> "" + latest(state, Event.Enumerated.class).pool().routes();
            case POOL_GAP ->
                say.cost(latest(state, Event.Enumerated.class).pool().gap());
            case DIVE_VALUE -> say.cost(known(latest(state, Event.Dived.class).value()));
        };
    }

    private String ofSet(Boundary set, NodeState node, Notation say) {
        return switch (this) {
            case SET -> say.set(set.vertices());
            case SET_DEMAND -> say.load(set.demand());
            case SET_VEHICLES -> "" + set.vehicles();
            case SET_REQUIRED -> "" + set.required();
            case SET_CROSSINGS -> Notation.number(lp(node).z().sum(set.edges()));
            case ODD_RHS -> "" + Family.ODD.on(set).rhs();
            case CAPACITY_RHS -> "" + Family.CAPACITY.on(set).rhs();
            default -> throw missing();
        };
    }

    private String ofEdge(Edge edge, NodeState node, Notation say) {
        return switch (this) {
            case EDGE -> say.edge(edge.id());
            case EDGE_COST -> say.cost((double) edge.cost());
            case EDGE_DEMAND -> say.load(edge.demand());
            case REWARD -> say.cost(duals(node).reward().get(edge.id()));
            case PRICE -> say.cost(duals(node).price().get(edge.id()));
            case OUT_AND_BACK -> say.cost(duals(node).reducedCost(outAndBack(edge)));
            default -> throw missing();
        };
    }

    private static long oddVertices(Instance instance) {
        return IntStream.range(0, instance.vertices().size())
                .filter(vertex -> instance.requiredDegree(vertex) % 2 == 1)
                .count();
    }

    private Duals duals(NodeState node) {
        return known(lp(node).duals());
    }

    /** For an edge at the depot: the route that serves it and deadheads back. */
    private static Route outAndBack(Edge edge) {
        return new Route(
                List.of(Step.serving(edge.id(), edge.u(), edge.v()), Step.deadheading(edge.id(), edge.v(), edge.u())));
    }

    private Relaxation lp(NodeState node) {
        return known(node.relaxation());
    }

    private <T> T known(@Nullable T value) {
        return Optional.ofNullable(value).orElseThrow(this::missing);
    }

    /** The tightest, which the explanation shows first. */
    private Fixing fixing(SearchState state) {
        return Collections.min(latest(state, BoundsFixed.class).fixings(), Comparator.comparingInt(Fixing::room));
    }

    private <E extends Event> E latest(SearchState state, Class<E> type) {
        return state.events().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .reduce((earlier, later) -> later)
                .orElseThrow(this::missing);
    }

    private NoSuchElementException missing() {
        return new NoSuchElementException(
                "the run has no " + name().toLowerCase(Locale.ROOT).replace('_', ' ') + " at this point");
    }
}
