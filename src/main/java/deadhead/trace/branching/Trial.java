package deadhead.trace.branching;

/**
 * Strong branching's test of one candidate. The two values are estimates from heuristic pricing, not bounds; one is
 * infinite when no routes were found that meet its branch.
 *
 * Full strong branching gives bounds instead, which are infinite for an infeasible child.
 *
 * @param score σ of (VI.4), or the smaller value under the simple criterion
 */
public record Trial(Branching branching, double left, double right, double score) {}
