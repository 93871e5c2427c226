package deadhead.lab.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import deadhead.lab.Exercise;
import deadhead.lab.Program;
import deadhead.lab.check.Scheme.Tier;
import deadhead.lab.check.TownCheck.Score;
import deadhead.model.Instance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Marks one exercise of one student, and shrinks its plainest failure to a small town. */
final class Marking {
    /** The clock only ends what would otherwise go on and on. It takes no mark from an answer that keeps within it. */
    private static final Duration FOR_ALL_TOWNS = Duration.ofMinutes(2);

    private final Exercise exercise;
    private final Scheme scheme;
    private final Program program;
    private final List<Tried> tried = new ArrayList<>();

    Marking(Exercise exercise, Scheme scheme, Program program) {
        this.exercise = exercise;
        this.scheme = scheme;
        this.program = program;
    }

    Mark mark(long seed, Duration shrinking) {
        long deadline = System.nanoTime() + FOR_ALL_TOWNS.toNanos();
        for (Tier tier : scheme.tiers()) {
            Iterator<Instance> towns = tier.draw(seed).iterator();
            int wanted = tried.size() + tier.towns();
            while (tried.size() < wanted && program.isUsable() && System.nanoTime() < deadline) {
                Score score = tier.check().on(towns.next(), program);
                if (score.possible() > 0) {
                    tried.add(new Tried(tier.check(), score));
                }
            }
        }
        int untried = scheme.towns() - tried.size();
        double share = tried.stream().mapToDouble(each -> each.score.earned()).sum()
                / Math.max(
                        1,
                        tried.stream()
                                .mapToDouble(each -> each.score.possible())
                                .sum())
                * tried.size()
                / scheme.towns();
        Optional<Tried> plainest = tried.stream()
                .filter(each -> each.score.failure() != null)
                .min(Comparator.<Tried, Boolean>comparing(each -> !each.isWrong())
                        .thenComparingDouble(each -> each.score.earned() / each.score.possible()));
        int most = scheme.points()
                - (untried > 0 || plainest.filter(Tried::isWrong).isPresent() ? 1 : 0);
        int score = (int) Math.max(0, Math.min(most, scheme.points() * share / scheme.enough() + 1e-9));
        String praise = scheme.praise().formatted(tried.size(), Math.max(0, (int) (100 * share + 1e-9)));
        if (score == scheme.points()) {
            return new Mark(exercise, score, scheme.points(), praise, null);
        }
        String stopped = untried == 0
                ? ""
                : "%s, so %d of the %d towns were not tried."
                        .formatted(
                                program.isUsable()
                                        ? "Your code took over %d s in all".formatted(FOR_ALL_TOWNS.toSeconds())
                                        : "Your code could not go on",
                                untried,
                                scheme.towns());
        String weak = scheme.enough() < 1 && plainest.filter(Tried::isWrong).isEmpty()
                ? praise + " Full marks need %d%%.".formatted(Math.round(100 * scheme.enough()))
                : "";
        Failure failure = plainest.map(start -> shrink(start, seed, shrinking)).orElse(null);
        String message = Stream.of(weak, failure == null ? "" : failure.sentence(), stopped)
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
        return new Mark(exercise, score, scheme.points(), message, failure);
    }

    /** Takes one simpler town after another, for as long as the answer fails there too. A small town is the quickest start. */
    private Failure shrink(Tried start, long seed, Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        Failure failure = requireNonNull(start.score.failure());
        Instance first = failure.run().instance();
        Iterator<Instance> simpler = Stream.concat(
                        Towns.small(seed)
                                .filter(town ->
                                        town.edges().size() < first.edges().size() / 2),
                        Towns.simpler(first))
                .iterator();
        while (simpler.hasNext() && program.isUsable() && System.nanoTime() < deadline) {
            Failure next = start.check.on(simpler.next(), program).failure();
            if (next != null
                    && next.isWrong() == failure.isWrong()
                    && next.reply().failure().equals(failure.reply().failure())) {
                failure = next;
                simpler = Towns.simpler(failure.run().instance()).iterator();
            }
        }
        return failure;
    }

    private record Tried(TownCheck check, Score score) {
        boolean isWrong() {
            return score.failure() != null && score.failure().isWrong();
        }
    }
}
