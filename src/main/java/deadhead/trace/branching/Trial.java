package deadhead.trace.branching;

import org.jspecify.annotations.Nullable;

/**
 * Strong branching's test of one candidate. The two values are estimates from heuristic pricing, not bounds; one is
 * infinite when no routes were found that meet its branch.
 *
 * <p>Full strong branching gives bounds instead, which are infinite for an infeasible child.
 *
 * @param score σ of (VI.4), or the smaller value under the simple criterion
 * @param phases null unless the estimates were made in phases, in which case none is over the cutoff
 */
public record Trial(
        Branching branching,
        double left,
        double right,
        double score,
        @Nullable Phases phases) {
    /** False for a left child that no phase came to. Its value is then the cutoff, which is the most that it can count for. */
    public boolean triedLeft() {
        return phases == null || phases.left > 0;
    }

    /** How many phases each child had. The first solves its LP over the parent's routes, and each other prices once. */
    public record Phases(int left, int right) {}
}
