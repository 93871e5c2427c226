package deadhead.solver.search;

import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.solver.branching.Rules;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.trace.Outcome;
import deadhead.trace.relaxation.Relaxation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** Says what is to become of a node whose LP has been solved. */
public record Outcomes(Instance instance, Rules rules) {
    public Outcome of(Node node, Cutoff cutoff) {
        if (!node.hasSolution()) {
            return Outcome.INFEASIBLE;
        }
        if (cutoff.prunes(node.bound.value())) {
            return Outcome.PRUNED;
        }
        boolean fractional =
                node.relaxation().used().stream().anyMatch(share -> EdgeValues.isFractional(share.lambda()));
        if (fractional && rules.canBranch(node)) {
            return Outcome.OPEN;
        }
        int services =
                routes(node).stream().mapToInt(route -> route.services().length).sum();
        return services == instance.requiredEdges().size() ? Outcome.INTEGER_ROUTES : Outcome.INTEGER_Z;
    }

    /**
     * Of the node's routes that serve the same edges, the cheapest. If these serve each edge once, they are a solution
     * that costs no more than the node's value.
     */
    List<Route> routes(Node node) {
        Map<List<Integer>, Route> cheapest = new LinkedHashMap<>();
        for (Relaxation.Share share : node.relaxation().significant()) {
            List<Integer> served =
                    Arrays.stream(share.route().services()).sorted().boxed().toList();
            cheapest.merge(
                    served,
                    share.route(),
                    BinaryOperator.minBy(Comparator.comparingLong(route -> route.cost(instance))));
        }
        return List.copyOf(cheapest.values());
    }
}
