package deadhead.lab.check;

import static java.util.Objects.requireNonNull;

import deadhead.lab.Build;
import deadhead.lab.Exercise;
import deadhead.lab.Program;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Marks folders of answers on the towns of one seed. The exercises of a folder are marked side by side, each in a process of its own. */
public final class Checker {
    private static final int THREADS = 2;

    private final long seed;
    private final Duration shrinking;
    private final Map<Exercise, Scheme> schemes = new EnumMap<>(Exercise.class);

    public Checker(long seed) {
        this(seed, Scheme::of, Duration.ofSeconds(3));
    }

    /** The time is for shrinking one failure. */
    Checker(long seed, Function<Exercise, Scheme> scheme, Duration shrinking) {
        this.shrinking = shrinking;
        this.seed = seed;
        Arrays.stream(Exercise.values()).forEach(exercise -> schemes.put(exercise, scheme.apply(exercise)));
    }

    /** The marks in the order of the exercises. The listener hears of each as soon as it and those before it are known. */
    public List<Mark> check(Build build, Consumer<Mark> listener) {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            List<CompletableFuture<Mark>> marks = build.exercises().stream()
                    .map(exercise ->
                            CompletableFuture.supplyAsync(() -> mark(exercise, build.state(exercise)), threads))
                    .toList();
            marks.forEach(mark -> listener.accept(mark.join()));
            return marks.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdownNow();
        }
    }

    /** For an exercise that cannot run. */
    public Mark nothing(Exercise exercise, String why) {
        return new Mark(exercise, 0, requireNonNull(schemes.get(exercise)).points(), why, null);
    }

    private Mark mark(Exercise exercise, Build.State state) {
        if (state instanceof Build.Ready ready) {
            try (Program program = ready.programs().get()) {
                return new Marking(exercise, requireNonNull(schemes.get(exercise)), program).mark(seed, shrinking);
            }
        }
        return nothing(
                exercise,
                state instanceof Build.Broken broken ? broken.sentence() : ((Build.Unwritten) state).sentence());
    }
}
