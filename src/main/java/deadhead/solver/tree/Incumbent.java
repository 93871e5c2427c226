package deadhead.solver.tree;

import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.SolutionChecker;
import deadhead.trace.Event;
import deadhead.trace.Event.RoutesFound;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The best routes, and the cutoff at which nodes are pruned. They are two things: a given upper bound or a node with
 * integer z lowers the cutoff without any routes to show for it.
 */
public final class Incumbent {
    private final Instance instance;
    private final Fleet fleet;
    private final Consumer<Event> events;
    private @Nullable Solution best;
    private Cutoff cutoff;
    private double cutoffForLackOfDigits = Double.NaN;

    public Incumbent(Instance instance, Fleet fleet, Cutoff given, Consumer<Event> events) {
        this.instance = instance;
        this.fleet = fleet;
        this.events = events;
        cutoff = given;
    }

    /** Keeps the solution if it is the best so far. It must pass the checker either way. */
    public void offer(Solution solution, int node, Event.Source source) {
        List<String> faults = SolutionChecker.faults(instance, fleet, solution);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("a solution failed the checker: " + faults.get(0));
        }
        if (best == null || solution.cost() < best.cost()) {
            best = solution;
            cutoff = cutoff.loweredTo((double) solution.cost());
            events.accept(new RoutesFound(node, solution, source));
        }
    }

    /** For a node that ends on real routes. If rounding errors keep its bound under their cost, only the bound is proven. */
    public void accept(Solution solution, Node node) {
        offer(solution, node.id, Event.Source.INTEGER_NODE);
        if (!cutoff.leavesNoRoom(node.bound.value())) {
            lowerCutoffTo(node);
            cutoffForLackOfDigits = cutoff.value();
        }
    }

    public void lowerCutoffTo(Node node) {
        cutoff = cutoff.loweredTo(cutoff.precision().roundUp(node.bound.value()));
    }

    /** Whether the cutoff stands where it does because doubles could not prove more. */
    public boolean isLimitedByPrecision() {
        return cutoff.value() == cutoffForLackOfDigits;
    }

    public Cutoff cutoff() {
        return cutoff;
    }

    public Optional<Solution> best() {
        return Optional.ofNullable(best);
    }

    public List<Route> routes() {
        return best == null ? List.of() : best.routes();
    }
}
