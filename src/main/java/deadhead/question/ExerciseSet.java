package deadhead.question;

import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.TownGenerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** A small town, and one exercise of each kind in some topics. It is a sheet of homework, or a round of practice. */
public record ExerciseSet(Instance town, List<Exercise> exercises) {
    /** Towns of like difficulty have the same grid and vehicles, and about as many streets to serve. */
    private static final int COLUMNS = 4;

    private static final int ROWS = 3;
    private static final int VEHICLES = 3;
    private static final int LEAST_REQUIRED = 11;
    private static final int MOST_REQUIRED = 13;

    /**
     * Draws towns until one gives a fair question of every kind. The same seed and topics give the same exercises.
     *
     * @throws CancellationException once {@code cancelled} is true
     */
    public static ExerciseSet generate(String name, Set<Topic> topics, long seed, BooleanSupplier cancelled) {
        List<Kind> kinds = kinds(topics);
        SplittableRandom seeds = new SplittableRandom(seed);
        while (true) {
            Instance town = town(name, seeds);
            Optional<List<Exercise>> exercises = new TownRuns(town, cancelled).all(kinds, seeds.nextLong());
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            if (exercises.isPresent()) {
                return new ExerciseSet(town, exercises.get());
            }
        }
    }

    /**
     * A set for each seed, all on the teacher's own instance. They have the same kinds: those that it gives for every seed.
     *
     * @throws CancellationException once {@code cancelled} is true
     */
    public static List<ExerciseSet> of(
            Instance own, Set<Topic> topics, long[] seeds, IntConsumer progress, BooleanSupplier cancelled) {
        TownRuns runs = new TownRuns(own, cancelled);
        List<List<Exercise>> found = new ArrayList<>();
        List<Kind> kinds = kinds(topics);
        for (long seed : seeds) {
            found.add(runs.some(kinds, seed));
            kinds = found.get(found.size() - 1).stream().map(Exercise::kind).toList();
            progress.accept(found.size());
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        }
        List<Kind> common = kinds;
        return found.stream()
                .map(exercises -> new ExerciseSet(
                        own,
                        exercises.stream()
                                .filter(exercise -> common.contains(exercise.kind()))
                                .toList()))
                .toList();
    }

    public static List<Kind> kinds(Set<Topic> topics) {
        return Arrays.stream(Kind.values())
                .filter(kind -> topics.contains(kind.topic))
                .toList();
    }

    /** With each part of a question as an exercise of its own. */
    public ExerciseSet partByPart() {
        return new ExerciseSet(
                town,
                exercises.stream()
                        .flatMap(exercise -> exercise.oneByOne().stream())
                        .toList());
    }

    public List<Point> positions() {
        return MapLayout.AUTOMATIC.place(town);
    }

    static Instance town(String name, SplittableRandom seeds) {
        while (true) {
            Instance town = TownGenerator.generate(COLUMNS, ROWS, VEHICLES, seeds.nextLong());
            int required = town.requiredEdges().size();
            if (town.edges().size() <= Exhibit.MOST_ROWS && required >= LEAST_REQUIRED && required <= MOST_REQUIRED) {
                return new Instance(
                        name,
                        town.comment(),
                        town.vertices(),
                        town.edges(),
                        town.depot(),
                        town.capacity(),
                        town.units());
            }
        }
    }
}
