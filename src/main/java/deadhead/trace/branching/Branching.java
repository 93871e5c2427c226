package deadhead.trace.branching;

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

    /** 0 when the value is midway between the branches, and 0.5 when it touches one. */
    public double offCentre() {
        return Math.abs((value - below) / (above - below) - 0.5);
    }
}
