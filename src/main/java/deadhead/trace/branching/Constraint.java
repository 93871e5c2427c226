package deadhead.trace.branching;

/** What one branch of the tree demands: quantity ≥ limit, or quantity ≤ limit. */
public record Constraint(Quantity quantity, boolean atLeast, int limit) {}
