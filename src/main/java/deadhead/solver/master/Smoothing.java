package deadhead.solver.master;

import static java.util.Objects.requireNonNull;

import deadhead.model.EdgeValues;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Dual smoothing (Wentges 1997): pricing sees a running average of the duals, which swings less and finds better routes sooner. */
public final class Smoothing implements Stabilisation {
    /** The textbook preset begins with so many, so that small instances keep duals that can be followed by hand. */
    public static final int PLAIN_ITERATIONS = 25;

    private static final double INERTIA = 0.8;

    private @Nullable Duals average;
    private int plainIterationsLeft;

    /** Starts from duals that were good for a similar LP, if there are any. */
    public Smoothing(@Nullable Duals start, int plainIterations) {
        average = start;
        plainIterationsLeft = plainIterations;
    }

    @Override
    public DualPoint of(Relaxation lp) {
        Duals smoothed = follow(requireNonNull(lp.duals()));
        return plainIterationsLeft-- > 0 ? DualPoint.ownOf(lp) : new DualPoint(smoothed, true, null, null);
    }

    @Override
    public void settleAt(Duals optimal) {
        average = optimal;
    }

    /** Moves the average toward the master's latest duals, and returns it. */
    private Duals follow(Duals latest) {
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

    private static EdgeValues mix(EdgeValues old, EdgeValues latest) {
        return EdgeValues.of(old.size(), edge -> mix(old.get(edge), latest.get(edge)));
    }

    private static double mix(double old, double latest) {
        return INERTIA * old + (1 - INERTIA) * latest;
    }
}
