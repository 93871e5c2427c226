package deadhead.homework;

import deadhead.model.Instance;
import deadhead.model.Units;
import deadhead.question.ExerciseSet;
import deadhead.question.Topic;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What homework to make. A sheet depends only on the topics, the seed and its number, so a set can be enlarged later.
 *
 * @param own the teacher's instance; null to give each sheet a town of its own
 */
public record Assignment(
        Set<Topic> topics, int sheets, long seed, @Nullable Instance own) {
    public static final int USUAL_SHEETS = 20;
    public static final int MOST_SHEETS = 500;

    public Assignment {
        if (topics.isEmpty()) {
            throw new IllegalArgumentException("homework needs at least one topic");
        }
        if (sheets < 1 || sheets > MOST_SHEETS) {
            throw new IllegalArgumentException("the number of sheets must be from 1 to " + MOST_SHEETS);
        }
        if (own != null && !own.isSmall()) {
            throw new IllegalArgumentException("questions on paper need an instance of at most %d required edges"
                    .formatted(Instance.MOST_IN_A_SMALL_ONE));
        }
        if (own != null && !own.units().equals(Units.WHOLE)) {
            throw new IllegalArgumentException("questions on paper need whole costs and demands");
        }
        topics = Collections.unmodifiableSet(EnumSet.copyOf(topics));
    }

    /** A seed that students cannot guess, and that is short enough to type again. */
    public static long freshSeed() {
        return new SecureRandom().nextLong(100_000_000_000L, 1_000_000_000_000L);
    }

    /** Makes the sheets side by side.
     *
     * @param progress told how many are done, from any thread
     * @throws CancellationException once {@code cancelled} is true
     */
    List<HomeworkSheet> make(IntConsumer progress, BooleanSupplier cancelled) {
        long[] seeds = new SplittableRandom(seed).longs(sheets).toArray();
        if (own != null) {
            List<ExerciseSet> sets = ExerciseSet.of(own, topics, seeds, progress, cancelled);
            return IntStream.range(0, sheets)
                    .mapToObj(i -> HomeworkSheet.of(i + 1, sets.get(i)))
                    .toList();
        }
        AtomicInteger done = new AtomicInteger();
        return IntStream.range(0, sheets)
                .parallel()
                .mapToObj(i -> {
                    HomeworkSheet sheet = HomeworkSheet.of(
                            i + 1, ExerciseSet.generate(HomeworkSheet.townName(i + 1), topics, seeds[i], cancelled));
                    progress.accept(done.incrementAndGet());
                    return sheet;
                })
                .toList();
    }
}
