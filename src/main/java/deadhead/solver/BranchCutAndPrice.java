package deadhead.solver;

import deadhead.lp.LpException;
import deadhead.model.Fleet;
import deadhead.model.Solution;
import deadhead.solver.common.LimitReached;
import deadhead.solver.common.Problem;
import deadhead.solver.heuristics.BinPacking;
import deadhead.solver.large.LargeMap;
import deadhead.solver.search.Parts;
import deadhead.solver.search.Resources;
import deadhead.solver.search.Search;
import deadhead.solver.tree.Incumbent;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run from start to result: it sets the search up, and turns however that ends into what is proven. */
final class BranchCutAndPrice {
    private static final String TOO_MANY_DIGITS =
            "The costs have too many digits for floating-point arithmetic to tell one unit from the next, so no more can be proven; round them to fewer.";

    private static final String NO_MEMORY = "The run needs more memory than Java was given.";
    private static final String ASCENT = "The bound comes from a dual ascent on odd and capacity cuts, with no LP.";

    /** Past this many edges, a search is often stopped before it has good routes or a good bound of its own. */
    private static final int EDGES_FOR_A_HEAD_START = 1000;

    private final Resources run;
    private final Consumer<Parts> changes;
    private final Problem problem;
    private final Incumbent incumbent;
    private final LargeMap largeMap;

    private @Nullable Tree tree;
    private @Nullable Node root;

    BranchCutAndPrice(Resources run, Consumer<Parts> changes) {
        this.changes = changes;
        this.run = run;
        problem = run.problem();
        incumbent = run.incumbent();
        largeMap = new LargeMap(problem, run.settings().heuristics(), run.budget(), run.workers());
    }

    Result solve(@Nullable Solution given) {
        if (given != null) {
            incumbent.offer(given, Event.NO_NODE, Event.Source.GIVEN);
        }
        try {
            Fleet fleet = problem.fleet();
            if (fleet.min() > Math.min(fleet.max(), problem.required().size())) {
                return infeasible();
            }
            Optional<String> tooLarge = LargeMap.whyNoSearch(problem.instance());
            if (tooLarge.isPresent()) {
                return withoutSearch(tooLarge.get());
            }
            return explore() ? exhausted() : infeasible();
        } catch (LimitReached limit) {
            return stoppedBy(String.valueOf(limit.getMessage()));
        } catch (OutOfMemoryError e) {
            return stoppedBy(NO_MEMORY);
        }
    }

    private Result withoutSearch(String reason) {
        try {
            largeMap.solve(this::offer, bound -> run.log().accept(new Event.DualAscended(bound)));
        } catch (LimitReached limit) {
            return stopped(reason + " " + limit.getMessage());
        } catch (OutOfMemoryError e) {
            return stopped(reason + " " + NO_MEMORY);
        }
        if (incumbent.best().isPresent()) {
            return stopped(reason);
        }
        return BinPacking.pack(problem, problem.fleet().max()) instanceof BinPacking.Verdict.Impossible
                ? infeasible()
                : stopped(reason + " No way was found to fit the demands in the fleet, though there may be one.");
    }

    private void offer(Solution routes) {
        incumbent.offer(routes, Event.NO_NODE, Event.Source.LARGE_MAP);
    }

    /** A search that had no room for its tables ends as a large map does. */
    private Result stoppedBy(String reason) {
        boolean untried = problem.edgeCount() <= EDGES_FOR_A_HEAD_START;
        return untried && tree == null && !run.budget().mustStop() ? withoutSearch(reason) : stopped(reason);
    }

    /** False when the fleet's bounds are seen to be impossible before any search. */
    private boolean explore() {
        if (problem.required().isEmpty()) {
            incumbent.offer(new Solution(List.of(), 0), Event.NO_NODE, Event.Source.CONSTRUCTION);
            return true;
        }
        if (problem.edgeCount() > EDGES_FOR_A_HEAD_START) {
            boolean wanted = run.settings().heuristics().first() != Settings.Heuristic.NONE;
            largeMap.solveBriefly(wanted ? this::offer : routes -> {});
        }
        Parts parts = new Parts(run);
        changes.accept(parts);
        Search search = parts.search().orElse(null);
        if (search == null) {
            return false;
        }
        tree = search.tree();
        root = tree.liveNode(Event.ROOT);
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
                : result(
                        Result.Status.BOUND,
                        lowerBound(cutoff),
                        incumbent.isLimitedByPrecision() ? TOO_MANY_DIGITS : "");
    }

    private Result stopped(String reason) {
        double open = tree == null ? (double) problem.serviceCost() : tree.lowerBound();
        if (Double.isInfinite(open)) {
            return exhausted();
        }
        double ofTree = Math.min(incumbent.cutoff().value(), open);
        return result(
                Result.Status.LIMIT,
                lowerBound(Math.max(ofTree, largeMap.bound())),
                largeMap.bound() > ofTree ? reason + " " + ASCENT : reason);
    }

    /** The tree is searched only under the cutoff, but the root's bound holds above it too. */
    private double lowerBound(double known) {
        double proven = problem.precision().roundUp(Math.max(known, rootBound()));
        return Math.min(
                proven, incumbent.best().map(best -> (double) best.cost()).orElse(proven));
    }

    private double rootBound() {
        return root == null ? (double) problem.serviceCost() : root.bound.value();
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
                rootBound(),
                best,
                run.log().nodes(),
                run.log().columns(),
                run.log().cuts(),
                optimal ? "" : message,
                run.budget().seconds(),
                run.budget().effort());
    }
}
