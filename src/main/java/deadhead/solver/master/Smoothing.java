package deadhead.solver.master;

import deadhead.trace.Duals;
import deadhead.trace.Values;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Damps the swings of the duals by pricing at a running average of them, which finds better routes sooner. */
final class Smoothing {
    private static final double INERTIA = 0.8;

    private @Nullable Duals average;

    /** Starts from duals that were good for a similar LP, if there are any. */
    Smoothing(@Nullable Duals start) {
        average = start;
    }

    /** Moves the average toward the master's latest duals, and returns it. */
    Duals follow(Duals latest) {
        Duals old = Objects.requireNonNullElse(average, latest);
        List<Duals.Bonus> bonuses = IntStream.range(0, latest.bonuses().size())
                .mapToObj(i -> i >= old.bonuses().size()
                        ? latest.bonuses().get(i)
                        : new Duals.Bonus(
                                old.bonuses().get(i).pair(),
                                mix(
                                        old.bonuses().get(i).value(),
                                        latest.bonuses().get(i).value())))
                .toList();
        average = new Duals(
                mix(old.prize(), latest.prize()),
                mix(old.price(), latest.price()),
                mix(old.reducedCost(), latest.reducedCost()),
                mix(old.fleet(), latest.fleet()),
                bonuses);
        return average;
    }

    /** Starts afresh from duals that have proved optimal. */
    void settleAt(Duals optimal) {
        average = optimal;
    }

    private static Values mix(Values old, Values latest) {
        return Values.of(old.size(), edge -> mix(old.get(edge), latest.get(edge)));
    }

    private static double mix(double old, double latest) {
        return INERTIA * old + (1 - INERTIA) * latest;
    }
}
