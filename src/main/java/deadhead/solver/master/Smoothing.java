package deadhead.solver.master;

import deadhead.model.EdgeValues;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
                mix(old.reward(), latest.reward()),
                mix(old.price(), latest.price()),
                mix(old.reducedCost(), latest.reducedCost()),
                mix(old.fleet(), latest.fleet()),
                bonuses,
                mix(old.cuts(), latest.cuts()));
        return average;
    }

    /** A cut that has lost its dual fades out of the average. */
    private static List<Relaxation.CutRow> mix(List<Relaxation.CutRow> old, List<Relaxation.CutRow> latest) {
        Map<Integer, Relaxation.CutRow> rows = new LinkedHashMap<>();
        old.forEach(row -> rows.put(row.cut().id(), new Relaxation.CutRow(row.cut(), mix(row.dual(), 0))));
        for (Relaxation.CutRow row : latest) {
            rows.merge(
                    row.cut().id(),
                    new Relaxation.CutRow(row.cut(), mix(0, row.dual())),
                    (a, b) -> new Relaxation.CutRow(a.cut(), a.dual() + b.dual()));
        }
        return rows.values().stream().filter(row -> Math.abs(row.dual()) > 1e-3).toList();
    }

    /** Starts afresh from duals that have proved optimal. */
    void settleAt(Duals optimal) {
        average = optimal;
    }

    private static EdgeValues mix(EdgeValues old, EdgeValues latest) {
        return EdgeValues.of(old.size(), edge -> mix(old.get(edge), latest.get(edge)));
    }

    private static double mix(double old, double latest) {
        return INERTIA * old + (1 - INERTIA) * latest;
    }
}
