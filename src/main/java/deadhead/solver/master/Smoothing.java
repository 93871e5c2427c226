package deadhead.solver.master;

import static java.util.Objects.requireNonNull;

import deadhead.trace.Duals;
import deadhead.trace.Values;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Damps the swings of the duals by pricing at a running average of them, which finds better routes sooner. */
final class Smoothing {
    private static final double INERTIA = Double.parseDouble(System.getProperty("inertia", "0.7"));

    private @Nullable Duals average;
    private double objective;

    /** Moves the average toward the master's duals, whose objective is the master's value. False on the first call. */
    boolean follow(Duals latest, double value) {
        Duals old = average;
        if (old == null) {
            average = latest;
            objective = value;
            return false;
        }
        List<Duals.Bonus> bonuses = IntStream.range(0, old.bonuses().size())
                .mapToObj(i -> new Duals.Bonus(old.bonuses().get(i).pair(), mix(old.bonuses().get(i).value(), latest.bonuses().get(i).value()))).toList();
        average = new Duals(mix(old.prize(), latest.prize()), mix(old.price(), latest.price()), mix(old.reducedCost(), latest.reducedCost()), mix(old.fleet(), latest.fleet()), bonuses);
        objective = mix(objective, value);
        return true;
    }

    Duals duals() { return requireNonNull(average); }

    private static Values mix(Values old, Values latest) { return Values.of(old.size(), edge -> mix(old.get(edge), latest.get(edge))); }

    private static double mix(double old, double latest) { return INERTIA * old + (1 - INERTIA) * latest; }
}
