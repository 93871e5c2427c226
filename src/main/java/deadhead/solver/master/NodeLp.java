package deadhead.solver.master;

import static java.util.Objects.requireNonNull;

import deadhead.solver.common.Problem;
import deadhead.solver.pricing.Pricing;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.pricing.WorkLimit;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.Stop;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The LP of one subproblem over all its ng-routes: a master and its pricing, for as long as the search works on it. */
public final class NodeLp implements AutoCloseable {
    private final Problem problem;
    private final Master master;
    private final Pricing pricing;
    private final LagrangianBound lagrangian;
    private final HeuristicThenExact pricer;
    private final ColumnGeneration plain;

    private Stop stop = Stop.INFEASIBLE;
    private PricingResult.@Nullable Proof proof;

    private NodeLp(Factory parts, Subproblem subproblem) {
        problem = parts.problem;
        master = parts.masters.apply(subproblem);
        pricing = parts.pricings.apply(subproblem.space());
        lagrangian = LagrangianBound.of(problem, subproblem.restrictions());
        pricer = new HeuristicThenExact(master, pricing, lagrangian);
        plain = new ColumnGeneration(
                master,
                parts.stabilisations.apply(master, subproblem.start()),
                pricer,
                Termination.atTheBound(problem.precision()));
    }

    /** The chapter's, which goes on to the LP's optimum. */
    public ColumnGeneration columnGeneration() {
        return plain;
    }

    /**
     * Runs that loop until no artificial variable is left. Empty when the LP is proven infeasible.
     *
     * @param bound raised whenever pricing proves a better one
     */
    public Optional<Relaxation> solve(
            ColumnGeneration loop, Bound bound, BiConsumer<Relaxation, PricingResult> listener) {
        while (run(loop, bound, listener) != Stop.INFEASIBLE) {
            if (!master.solution().isArtificial() || loop.termination().prunes(bound)) {
                return Optional.of(master.solution());
            }
            // Either the LP is infeasible, or the artificial variables were too cheap.
            if (phaseOneProvesInfeasibility()) {
                break;
            }
            master.raisePenalty();
        }
        return Optional.empty();
    }

    /** For full strong branching: the bound of the LP solved to optimality. Infinite if it is infeasible. */
    public double optimum() {
        Bound bound = new Bound((double) problem.serviceCost());
        return solve(plain, bound, (lp, priced) -> {}).isPresent() ? bound.value() : Double.POSITIVE_INFINITY;
    }

    /** For strong branching: the restricted master's solution after at most so many more heuristic pricings. */
    public Optional<Relaxation> afterPricing(int most) {
        AtomicInteger left = new AtomicInteger(most);
        ColumnGeneration loop = plain.pricedBy((lp, duals) -> pricer.heuristic(lp, duals, any -> true))
                .endedBy((lp, bound) ->
                        left.getAndDecrement() > 0 ? Optional.empty() : Optional.of(Stop.EARLY_BRANCHING));
        return run(loop, new Bound(0), (lp, priced) -> {}) == Stop.INFEASIBLE
                ? Optional.empty()
                : Optional.of(master.solution());
    }

    /** The value of that solution, which is no bound. Infinite if no routes were found to fit. */
    public double estimate(int mostPricings) {
        return afterPricing(mostPricings)
                .filter(lp -> !lp.isArtificial())
                .map(Relaxation::value)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** For enumeration: the duals after at most so many more heuristic pricings. Empty if exact pricing is too hard. */
    public Optional<Certificate> certificate(int mostPricings, WorkLimit limit) {
        return afterPricing(mostPricings)
                .flatMap(lp -> pricer.exact(lp, DualPoint.ownOf(lp), limit)
                        .map(priced -> new Certificate(
                                lp, requireNonNull(priced.proof()).proven())));
    }

    public FixingDuals fixingDuals(WorkLimit limit) {
        return new FixingDuals(master, pricing, lagrangian, limit);
    }

    /** Why column generation last ended. */
    public Stop stop() {
        return stop;
    }

    /** What the last solution's duals prove, if they were priced exactly and leave no route negative. */
    public OptionalDouble proven() {
        return stop == Stop.OPTIMAL && proof != null && proof.optimal()
                ? OptionalDouble.of(proof.proven())
                : OptionalDouble.empty();
    }

    public Master master() {
        return master;
    }

    public Pricing pricing() {
        return pricing;
    }

    public HeuristicThenExact pricer() {
        return pricer;
    }

    @Override
    public void close() {
        master.close();
    }

    private Stop run(ColumnGeneration loop, Bound bound, BiConsumer<Relaxation, PricingResult> listener) {
        stop = loop.run(bound, listener.andThen((lp, priced) -> proof = priced.proof()));
        if (proven().isPresent()) {
            loop.stabilisation().settleAt(requireNonNull(master.solution().duals()));
        }
        return stop;
    }

    /** Deadheading is free in phase 1, so a real solution would cost its services and no more. */
    private boolean phaseOneProvesInfeasibility() {
        Bound bound = new Bound((double) problem.serviceCost());
        master.beginPhaseOne();
        run(
                plain.endedBy((lp, any) -> lp.isArtificial() ? Optional.empty() : Optional.of(Stop.AT_THE_BOUND)),
                bound,
                (lp, priced) -> {});
        master.endPhaseOne();
        return master.solution().isArtificial() && bound.value() > problem.serviceCost();
    }

    /** Opens LPs with these parts. */
    public record Factory(
            Problem problem,
            Function<Subproblem, Master> masters,
            Function<RouteSpace, Pricing> pricings,
            BiFunction<Master, WarmStart, Stabilisation> stabilisations) {

        public NodeLp open(Subproblem subproblem) {
            return new NodeLp(this, subproblem);
        }

        public Factory stabilisedBy(BiFunction<Master, WarmStart, Stabilisation> others) {
            return new Factory(problem, masters, pricings, others);
        }
    }
}
