package deadhead.trace.branching;

import java.util.List;

/** A quantity whose value lies strictly between two neighbouring values that real routes can have. */
public record Branching(Quantity quantity, double value, int below, int above) {
    /** (VI.1). */
    public Constraint down() {
        return new Constraint(quantity, false, below);
    }

    /** (VI.2). */
    public Constraint up() {
        return new Constraint(quantity, true, above);
    }

    /** How far the value's fraction is from the target, where the two branches count as 0 and 1. */
    public double distanceFrom(double targetFraction) {
        return Math.abs((value - below) / (above - below) - targetFraction);
    }

    /** Of the candidates of all rules, in the order in which they are asked, those of the first rule. */
    public static List<Branching> ofTheFirstRule(List<Branching> all) {
        return all.stream()
                .filter(candidate ->
                        candidate.quantity.rule() == all.get(0).quantity.rule())
                .toList();
    }
}
