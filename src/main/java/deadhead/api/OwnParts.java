package deadhead.api;

import static java.util.Objects.requireNonNull;

import deadhead.api.parts.BranchingRule;
import deadhead.api.parts.Heuristic;
import deadhead.api.parts.NodeSelection;
import deadhead.api.parts.Pricer;
import deadhead.api.parts.Separator;
import deadhead.solver.supplied.SuppliedParts;
import java.util.function.Consumer;

/**
 * Parts of the algorithm that run in place of the solver's own. They only propose, so they can make a run slow or weak, but never
 * make a number false. One that throws, or takes over 10 s for an answer, is not asked again in that run.
 *
 * <p>They are called one at a time, though not on the caller's thread. Each method here returns a changed copy.
 */
public final class OwnParts {
    private final Consumer<SuppliedParts> supply;

    private OwnParts(Consumer<SuppliedParts> supply) {
        this.supply = supply;
    }

    /** None yet. */
    public static OwnParts none() {
        return new OwnParts(parts -> {});
    }

    /** With this pricer. */
    public OwnParts pricer(Pricer pricer) {
        requireNonNull(pricer);
        return new OwnParts(supply.andThen(parts -> parts.pricer = pricer));
    }

    /** With this separator. */
    public OwnParts separator(Separator separator) {
        requireNonNull(separator);
        return new OwnParts(supply.andThen(parts -> parts.separator = separator));
    }

    /** With this branching rule. */
    public OwnParts branchingRule(BranchingRule rule) {
        requireNonNull(rule);
        return new OwnParts(supply.andThen(parts -> parts.branchingRule = rule));
    }

    /** With this node selection. */
    public OwnParts nodeSelection(NodeSelection selection) {
        requireNonNull(selection);
        return new OwnParts(supply.andThen(parts -> parts.nodeSelection = selection));
    }

    /** With this heuristic. */
    public OwnParts heuristic(Heuristic heuristic) {
        requireNonNull(heuristic);
        return new OwnParts(supply.andThen(parts -> parts.heuristic = heuristic));
    }

    SuppliedParts start() {
        SuppliedParts parts = new SuppliedParts();
        supply.accept(parts);
        return parts;
    }
}
