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
    private static final int DRAWS = 2;

    private final Instance town;
    private final long seed;
    private final BooleanSupplier cancelled;
    private final Map<Settings, Replay> runs = new HashMap<>();

    TownRuns(Instance town, long seed, BooleanSupplier cancelled) {
        this.town = town;
        this.seed = seed;
        this.cancelled = cancelled;
    }

    /** One of each kind, or none. The last kinds are the rarest, so they are looked for first. */
    Optional<List<Exercise>> exercises(List<Kind> kinds) {
        List<Exercise> found = new ArrayList<>();
        for (int i = kinds.size() - 1; i >= 0; i--) {
            Optional<Exercise> exercise = find(kinds.get(i), found);
            if (exercise.isEmpty()) {
                return Optional.empty();
            }
            found.add(0, exercise.get());
        }
        return Optional.of(List.copyOf(found));
    }

    Optional<Exercise> find(Kind kind, List<Exercise> others) {
        Settings settings = kind.settings();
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
        boolean rootOnly = !settings.cuts().families().isEmpty();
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
