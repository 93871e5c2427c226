package deadhead.solver.master;

import deadhead.model.Route;
import deadhead.trace.Event.Priced;
import deadhead.trace.Reply;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.relaxation.PricingMethod;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.Stop;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What pricing made of some duals.
 *
 * @param routes to add, the best first
 * @param turnedDown how many more it found that could not lower the master
 * @param proof only exact pricing has one
 * @param advised pricing's best route, where the learner's has taken the place of all
 * @param reply of a supplied pricer
 */
public record PricingResult(
        DualPoint point,
        PricingMethod method,
        List<Route> routes,
        int turnedDown,
        @Nullable Proof proof,
        @Nullable Route advised,
        @Nullable Reply reply) {

    /** Exact pricing has given up. */
    public static PricingResult tooHard(DualPoint point) {
        return new PricingResult(
                point, new PricingMethod(PricingMethod.Kind.EXACT, 0, 0, 0), List.of(), 0, null, null, null);
    }

    double lagrangianBound() {
        return proof == null ? Double.NEGATIVE_INFINITY : proof.lagrangian;
    }

    Stop whyNoRoute() {
        if (proof == null) {
            return Stop.HARD_PRICING;
        }
        return point.stabilised() ? Stop.EARLY_BRANCHING : Stop.OPTIMAL;
    }

    /** The proof rests on pricing alone, so no route of the learner's can make it false. */
    public PricingResult replacedBy(Route own) {
        return new PricingResult(point, method, List.of(own), turnedDown, proof, routes.get(0), reply);
    }

    public PricingResult after(Reply replied) {
        return new PricingResult(point, method, routes, turnedDown, proof, advised, replied);
    }

    /** The iteration for the log. One with neither a route nor a proof has nothing to tell. */
    public Optional<Priced> event(int node, Relaxation lp) {
        Route best = routes.isEmpty() ? null : routes.get(0);
        Iteration detail =
                new Iteration(lp, point.duals(), point.stabilised(), best, advised, point.loss(), method, turnedDown);
        Double lagrangian = proof == null ? null : proof.lagrangian;
        return best == null && lagrangian == null
                ? Optional.empty()
                : Optional.of(
                        new Priced(node, lp.value(), lp.isArtificial(), lagrangian, routes.size(), detail, reply));
    }

    /** The bound to show, the {@link LagrangianBound#proven} value behind it, and whether the master's own duals leave no route negative. */
    public record Proof(double lagrangian, double proven, boolean optimal) {}
}
