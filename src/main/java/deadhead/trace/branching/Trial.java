package deadhead.trace.branching;

/**
 * Strong branching's test of one candidate. The two values are estimates from heuristic pricing, not bounds; one is
 * infinite when no routes were found that meet its branch.
 *
 * @param score σ of (VI.4)
 */
public record Trial(Branching branching, double left, double right, double score) {}
