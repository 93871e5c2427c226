package deadhead.question;

import deadhead.model.Instance;
import deadhead.solver.Solver;
import deadhead.solver.common.Monitor;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Settings;
import deadhead.trace.state.Replay;
import deadhead.trace.state.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks through the first nodes of a town's runs for moments that give questions. A run is made when it is first needed. */
final class TownRuns {
    /** The root and so many children: a tree whose table fits beside it. */
    private static final int MOST_NODES = 13;

    /** How many answers are drawn for a question, before the town is given up. */
    private static final int DRAWS = 3;

    private static final List<Integer> FEW_COLUMNS = List.of(3, 4, 5);

    private final Instance town;

    private final BooleanSupplier cancelled;
    private final Map<Settings, Replay> runs = new HashMap<>();

    TownRuns(Instance town, BooleanSupplier cancelled) {
        this.town = town;

        this.cancelled = cancelled;
    }

    /** One of each kind, or none. */
    Optional<List<Exercise>> all(List<Kind> kinds, long seed) {
        List<Exercise> found = new ArrayList<>();
        for (Kind kind : rarestFirst(kinds)) {
            Optional<Exercise> exercise = find(kind, found, seed);
            if (exercise.isEmpty()) {
                return Optional.empty();
            }
            found.add(exercise.get());
        }
        return Optional.of(inOrder(found));
    }

    /** One of each kind that the town gives. */
    List<Exercise> some(List<Kind> kinds, long seed) {
        List<Exercise> found = new ArrayList<>();
        rarestFirst(kinds).forEach(kind -> find(kind, found, seed).ifPresent(found::add));
        return inOrder(found);
    }

    /** The later a node meets a topic, the fewer towns give its questions. So a town that will fail does so early. */
    private static List<Kind> rarestFirst(List<Kind> kinds) {
        return kinds.stream()
                .sorted(Comparator.<Kind, Topic>comparing(kind -> kind.topic == Topic.EXAM ? Topic.BOUNDS : kind.topic)
                        .thenComparing(Comparator.naturalOrder())
                        .reversed())
                .toList();
    }

    private static List<Exercise> inOrder(List<Exercise> exercises) {
        return exercises.stream().sorted(Comparator.comparing(Exercise::kind)).toList();
    }

    /** A root that is solved a few columns at a time passes other moments, and that is quicker than another town. */
    Optional<Exercise> find(Kind kind, List<Exercise> others, long seed) {
        Settings usual = kind.settings();
        Optional<Exercise> found = find(kind, usual, others, seed);
        for (int i = 0; found.isEmpty() && isRootOnly(usual) && i < FEW_COLUMNS.size(); i++) {
            int variant = i;
            Settings slower = usual.with(draft -> {
                draft.columns = FEW_COLUMNS.get(variant);
                draft.ng = usual.pricing().ng() - variant;
                draft.stabilisation = Settings.Stabilisation.NONE;
                draft.heuristic = Settings.Heuristic.CONSTRUCTION;
            });
            found = find(kind, slower, others, seed + 1 + i);
        }
        return found;
    }

    private static boolean isRootOnly(Settings settings) {
        return !settings.cuts().families().isEmpty();
    }

    private Optional<Exercise> find(Kind kind, Settings settings, List<Exercise> others, long seed) {
        Replay replay = runs.computeIfAbsent(settings, this::solve);
        Random random = new Random(new SplittableRandom(seed + kind.id().hashCode()).nextLong());
        List<Integer> positions =
                IntStream.rangeClosed(1, replay.position()).boxed().collect(Collectors.toCollection(ArrayList::new));

        Collections.shuffle(positions, random);
        if (kind == Kind.NEXT_NODE) {
            // The other trees of an exercise set must be no later than this one.
            positions.sort(Comparator.reverseOrder());
        }
        // Each moment gets the same draws, so a question that draws its answer does not settle for a commoner one.
        Run run = new Run(town, settings, null, List.of(), replay.events());
        for (long draws : random.longs(DRAWS).toArray()) {
            for (int position : positions) {
                Optional<Exercise> exercise = kind.ask(replay.stateAt(position), new Random(draws))
                        .map(question -> new Exercise(kind, question, run, position))
                        .filter(asked -> others.stream().noneMatch(other -> Leaks.between(asked, other)));
                if (exercise.isPresent()) {
                    return exercise;
                }
            }
        }
        return Optional.empty();
    }

    /** The log is cut short and has no limit of its own, so that the window can go on from it. */
    private Replay solve(Settings settings) {
        Replay replay = new Replay(town, settings);
        boolean rootOnly = isRootOnly(settings);
        int nodes = settings.branches().strong() ? 3 : MOST_NODES;
        Solver.solve(town, settings.with(draft -> draft.threads = 1), new Monitor() {
            private volatile boolean enough;

            @Override
            public void publish(Event event) {
                if (!cancelled()) {
                    replay.apply(event);
                    enough = rootOnly
                            ? event instanceof NodeSolved
                            : event instanceof Branched branched && branched.left() >= nodes;
                }
            }

            @Override
            public boolean cancelled() {
                return enough || cancelled.getAsBoolean();
            }
        });
        return replay;
    }
}
