package deadhead.solver.search;

import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.SolutionChecker;
import deadhead.solver.common.Problem;
import deadhead.trace.Event;
import deadhead.trace.Event.RoutesFound;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best routes, and the cutoff at which nodes are pruned. They are two things: a given upper bound or a node with
 * integer z lowers the cutoff without any routes to show for it.
 */
final class Incumbent {
    private final Problem problem;
    private @Nullable Solution best;
    private double cutoff;
    private boolean limitedByPrecision;

    Incumbent(Problem problem) {
        this.problem = problem;
        cutoff = problem.settings().upperBound();
    }

    /** Keeps the solution if it is the best so far. It must pass the checker either way. */
    void offer(Solution solution, int node, Event.Source source) {
        List<String> faults =
                SolutionChecker.faults(problem.instance(), problem.settings().fleet(), solution);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("a solution failed the checker: " + faults.get(0));
        }
        if (best == null || solution.cost() < best.cost()) {
            best = solution;
            lowerCutoff((double) solution.cost());
            problem.watch().publish(new RoutesFound(node, solution, source));
        }
    }

    void lowerCutoff(double value) {
        limitedByPrecision &= cutoff <= value;
        cutoff = Math.min(cutoff, value);
    }

    /** For a node that ends on real routes. If rounding errors keep its bound under their cost, the bound is all we know. */
    void lowerCutoffToProven(double bound) {
        limitedByPrecision |= bound < cutoff;
        cutoff = Math.min(cutoff, bound);
    }

    /** Whether the cutoff stands where it does because doubles could not prove more. */
    boolean isLimitedByPrecision() {
        return limitedByPrecision;
    }

    Cutoff cutoff() {
        return new Cutoff(problem, cutoff);
    }

    Optional<Solution> best() {
        return Optional.ofNullable(best);
    }

    List<Route> routes() {
        return best == null ? List.of() : best.routes();
    }
}
