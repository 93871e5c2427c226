package deadhead.solver;

import deadhead.lp.LpException;
import deadhead.model.Fleet;
import deadhead.model.Solution;
import deadhead.solver.common.LimitReached;
import deadhead.solver.common.Problem;
import deadhead.solver.exact.ExactParts;
import deadhead.solver.heuristics.BinPacking;
import deadhead.solver.search.Resources;
import deadhead.solver.search.Search;
import deadhead.solver.tree.Incumbent;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import deadhead.trace.Result;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One run from start to result: it sets the search up, and turns however that ends into what is proven. */
final class BranchCutAndPrice {
    private static final String TOO_MANY_DIGITS =
            "The costs have too many digits for floating-point arithmetic to tell one unit from the next, so no more can be proven; round them to fewer.";

    private final Resources run;
    private final Problem problem;
    private final Incumbent incumbent;
    private @Nullable Tree tree;
    private @Nullable Node root;

    BranchCutAndPrice(Resources run) {
        this.run = run;
        problem = run.problem();
        incumbent = run.incumbent();
    }

    Result solve(@Nullable Solution given) {
        if (given != null) {
            incumbent.offer(given, Event.NO_NODE, Event.Source.GIVEN);
        }
        try {
            return explore() ? exhausted() : infeasible();
        } catch (LimitReached limit) {
            return stopped(String.valueOf(limit.getMessage()));
        } catch (OutOfMemoryError e) {
            return stopped("The run needs more memory than Java was given.");
        }
    }

    /** False when the fleet's bounds are seen to be impossible before any search. */
    private boolean explore() {
        Fleet fleet = problem.fleet();
        if (fleet.min() > Math.min(fleet.max(), problem.required().size())) {
            return false;
        }
        if (problem.required().isEmpty()) {
            incumbent.offer(new Solution(List.of(), 0), Event.NO_NODE, Event.Source.CONSTRUCTION);
            return true;
        }
        Search search = ExactParts.of(run).search().orElse(null);
        if (search == null) {
            return false;
        }
        tree = search.tree();
        root = tree.inProgress(Event.ROOT);
        try {
            search.run();
        } catch (LpException e) {
            // An LP that we interrupted is a limit; any other is a failure, and never infeasibility.
            run.budget().check();
            throw e;
        }
        return true;
    }

    private Result exhausted() {
        double cutoff = incumbent.cutoff().value();
        return Double.isInfinite(cutoff)
                ? infeasible()
                : result(Result.Status.BOUND, cutoff, incumbent.isLimitedByPrecision() ? TOO_MANY_DIGITS : "");
    }

    private Result stopped(String reason) {
        double open = tree == null ? (double) problem.serviceCost() : tree.lowerBound();
        return Double.isInfinite(open)
                ? exhausted()
                : result(
                        Result.Status.LIMIT,
                        Math.min(incumbent.cutoff().value(), problem.precision().roundUp(open)),
                        reason);
    }

    private Result infeasible() {
        Fleet fleet = run.settings().fleet();
        int edges = problem.required().size();
        if (fleet.min() > edges) {
            return result(
                    Result.Status.INFEASIBLE,
                    Double.POSITIVE_INFINITY,
                    "Every vehicle must serve an edge, so at most %d can drive, not %d.".formatted(edges, fleet.min()));
        }
        OptionalInt smallest = BinPacking.smallestFleet(problem, run.budget());
        String advice = smallest.isPresent()
                ? "The smallest possible fleet is " + smallest.getAsInt()
                : "It takes at least "
                        + Math.max(Fleet.FREE.on(problem.instance()).min(), fleet.max() + 1L);
        return result(
                Result.Status.INFEASIBLE,
                Double.POSITIVE_INFINITY,
                "The demands do not fit in a fleet of %d. %s.".formatted(fleet.max(), advice));
    }

    private Result result(Result.Status status, double lowerBound, String message) {
        Solution best = incumbent.best().orElse(null);
        boolean optimal = best != null && best.cost() <= lowerBound;
        return new Result(
                optimal ? Result.Status.OPTIMAL : status,
                lowerBound,
                root == null ? (double) problem.serviceCost() : root.bound.value(),
                best,
                run.log().nodes(),
                run.log().columns(),
                run.log().cuts(),
                optimal ? "" : message,
                run.budget().seconds(),
                run.budget().effort());
    }
}
