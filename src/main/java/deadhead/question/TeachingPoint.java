package deadhead.question;

import deadhead.explain.Notation;
import deadhead.model.Instance;
import deadhead.model.TownGenerator;
import deadhead.solver.Solver;
import deadhead.solver.common.Monitor;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;

/** A point that a teacher wants to make, with a search for a small town on which two runs make it. */
public enum TeachingPoint {
    CAPACITY_CUTS("capacity cuts close the gap", "with capacity cuts", "no capacity cuts"),
    STRONG_BRANCHING("strong branching halves the tree", "strong branching", "no strong branching"),
    NG_MEMORY("ng-memory lifts the bound", "Δ = 8", "Δ = 1"),
    FIXING("fixing bounds an edge", "with fixing", "no fixing"),
    INTEGER_Z("integer z is no solution", "textbook", "exact");

    private static final int COLUMNS = 4;
    private static final int ROWS = 3;

    /** Short routes leave the gaps that make a tree. */
    private static final int VEHICLES = 5;

    /** A larger tree would not fit half of the window. */
    private static final int MOST_NODES = 25;

    /** A bound must move by this part of itself, to be seen from the back row. */
    private static final double VISIBLY = 0.015;

    private static final int AT_A_TIME = 4;

    public final String claim;
    public final String leftName;
    public final String rightName;

    TeachingPoint(String claim, String leftName, String rightName) {
        this.claim = claim;
        this.leftName = leftName;
        this.rightName = rightName;
    }

    /** A town, the seed that gives it, and a sentence with the numbers that make the point. */
    public record Example(Instance town, long seed, String evidence) {}

    /** Cuts would hide what the memory does, and leave a town this small with little to branch on. */
    public Settings left() {
        return Settings.textbook().withSeparation(this != NG_MEMORY && this != STRONG_BRANCHING);
    }

    public Settings right() {
        return switch (this) {
            case CAPACITY_CUTS -> left().with(draft -> draft.set(Family.CAPACITY, false));
            case STRONG_BRANCHING -> left().with(draft -> draft.strongBranching = false);
            case NG_MEMORY -> left().with(draft -> draft.ng = 1);
            case FIXING -> left().with(draft -> draft.fixing = false);
            case INTEGER_Z -> Settings.exact();
        };
    }

    /**
     * Tries the seeds from that one upward, and gives the first town that shows the point.
     *
     * @throws CancellationException once {@code cancelled} is true
     */
    public Example find(long firstSeed, BooleanSupplier cancelled) {
        for (long from = firstSeed; ; from += AT_A_TIME) {
            Optional<Example> found = LongStream.range(from, from + AT_A_TIME)
                    .parallel()
                    .mapToObj(seed -> example(seed, cancelled))
                    .flatMap(Optional::stream)
                    .findFirst();
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            if (found.isPresent()) {
                return found.get();
            }
        }
    }

    private Optional<Example> example(long seed, BooleanSupplier cancelled) {
        Instance town = TownGenerator.generate(COLUMNS, ROWS, VEHICLES, seed);
        return solve(town, left(), cancelled)
                .filter(this::isPromising)
                .flatMap(left -> solve(town, right(), cancelled).flatMap(right -> evidence(left, right)))
                .map(evidence -> new Example(town, seed, evidence));
    }

    /** Most towns fail on the first run alone, which saves the second. */
    private boolean isPromising(SearchState left) {
        boolean proven = left.result().orElseThrow().status() == Result.Status.OPTIMAL;
        return switch (this) {
            case CAPACITY_CUTS -> proven && left.nodes().size() == 1;
            case STRONG_BRANCHING -> left.nodes().size() > 1 && 2 * left.nodes().size() < MOST_NODES;
            case NG_MEMORY -> true;
            case FIXING -> left.node(Event.ROOT).latest(BoundsFixed.class).isPresent();
            case INTEGER_Z -> !proven;
        };
    }

    private Optional<String> evidence(SearchState left, SearchState right) {
        Notation say = new Notation(left.instance());
        double root = left.node(Event.ROOT).bound();
        double otherRoot = right.node(Event.ROOT).bound();
        boolean shown =
                switch (this) {
                    case CAPACITY_CUTS, NG_MEMORY -> root - otherRoot >= VISIBLY * root;
                    case STRONG_BRANCHING ->
                        2 * left.nodes().size() <= right.nodes().size()
                                && left.bounds().lower() == right.bounds().lower();
                    case FIXING -> true;
                    case INTEGER_Z -> left.bounds().lower() < right.bounds().lower();
                };
        return Optional.of(this).filter(any -> shown).map(point -> switch (point) {
            case CAPACITY_CUTS, NG_MEMORY ->
                "The root's bound is %s against %s.".formatted(say.cost(root), say.cost(otherRoot));
            case STRONG_BRANCHING ->
                "The tree has %d nodes against %d."
                        .formatted(left.nodes().size(), right.nodes().size());
            case FIXING ->
                "At the root it bounds %s."
                        .formatted(Notation.list(
                                left.node(Event.ROOT).latest(BoundsFixed.class).orElseThrow().fixings().stream()
                                        .map(fixing -> say.constraint(fixing.constraint()))
                                        .toList()));
            case INTEGER_Z ->
                "The chapter ends on a whole z at %s, but the optimum is %s."
                        .formatted(
                                say.cost(left.bounds().lower()),
                                say.cost(right.bounds().lower()));
        });
    }

    /** Empty if the tree is too large. */
    private static Optional<SearchState> solve(Instance town, Settings settings, BooleanSupplier cancelled) {
        Replay replay = new Replay(town, settings);
        Settings limited = settings.with(draft -> {
            draft.threads = 1;
            draft.nodeLimit = MOST_NODES;
        });
        Result result = Solver.solve(town, limited, new Monitor() {
            @Override
            public void publish(Event event) {
                replay.apply(event);
            }

            @Override
            public boolean cancelled() {
                return cancelled.getAsBoolean();
            }
        });
        return result.status() == Result.Status.LIMIT ? Optional.empty() : Optional.of(replay.state());
    }
}
