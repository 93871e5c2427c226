package deadhead.solver.master;

import static java.util.Objects.requireNonNull;

import deadhead.lp.LinearProgram;
import deadhead.model.Route;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.pricing.Pricing;
import deadhead.solver.pricing.RouteSpace;
import deadhead.trace.Event;
import deadhead.trace.Event.Priced;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The LP of one subproblem over all its ng-routes, and the ways in which the search solves it by column generation. */
public final class NodeLp implements AutoCloseable {
    private final Problem problem;
    private final Master master;
    private final RoutePricer pricer;
    private final Rounds rounds;
    private Round.@Nullable Proof proof;

    /** For {@code work}, see {@link RoutePricer#WORK}. */
    NodeLp(Factory factory, Subproblem subproblem, long work) {
        problem = factory.problem;
        master = new Master(
                problem, factory.budget, factory.emptyProgram(), subproblem.restrictions(), subproblem.start());
        pricer = new RoutePricer(
                problem, new Pricing(problem, factory.budget, subproblem.space()), subproblem.restrictions(), work);
        rounds = new Rounds(problem, master, pricer, subproblem.start(), factory.stabilisation);
    }

    /**
     * Solves the LP to optimality. Empty when it is proven infeasible.
     *
     * @param bound raised whenever pricing proves a better one
     */
    public Optional<Relaxation> solve(int node, Bound bound, EarlyEnd end, Consumer<Event> events) {
        return solve(node, bound, end, events, Optional::empty);
    }

    /** The same, where the learner may put a route in place of those of any iteration. */
    public Optional<Relaxation> solve(
            int node, Bound bound, EarlyEnd end, Consumer<Event> events, Supplier<Optional<Route>> learner) {
        Optional<Relaxation> solution = ColumnGeneration.run(master, relaxation -> {
            proof = null;
            double slack = relaxation.isArtificial() ? 0 : end.slack(bound.value(), relaxation);
            if (isWithin(slack, bound, relaxation)) {
                return List.of();
            }
            Round round = rounds.next(relaxation, slack, end.excess(relaxation)).orElse(null);
            if (round == null) {
                return List.of();
            }
            proof = round.proof();
            if (proof != null) {
                bound.raiseTo(proof.lagrangian());
            }
            // The bound above rests on pricing alone, so no column of the user's can make it false.
            Optional<Route> own = learner.get().filter(route -> canReplace(round, route));
            events.accept(priced(node, relaxation, round, own));
            return end.prunes(bound.value()) ? List.of() : own.map(List::of).orElse(round.routes());
        });
        if (solution.filter(Relaxation::isArtificial).isEmpty() || end.prunes(bound.value())) {
            return solution;
        }
        // Artificial variables remain. Either the LP is infeasible, or their penalty was too small.
        if (phaseOneProvesInfeasibility()) {
            return Optional.empty();
        }
        master.raisePenalty();
        return solve(node, bound, end, events, learner);
    }

    /** For full strong branching: the bound of the LP solved to optimality. Infinite if it is infeasible. */
    public double optimum() {
        Bound bound = new Bound((double) problem.serviceCost());
        return solve(Event.NO_NODE, bound, EarlyEnd.NEVER, event -> {}).isPresent()
                ? bound.value()
                : Double.POSITIVE_INFINITY;
    }

    /** Strong branching's guess at the LP's value, from heuristic pricing alone. Infinite if no routes were found to fit. */
    public double estimate(int mostRounds) {
        return afterPricing(mostRounds)
                .filter(relaxation -> !relaxation.isArtificial())
                .map(Relaxation::value)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The restricted master's solution after at most so many more rounds of heuristic pricing. */
    public Optional<Relaxation> afterPricing(int mostRounds) {
        AtomicInteger left = new AtomicInteger(mostRounds);
        return ColumnGeneration.run(
                master, relaxation -> left.getAndDecrement() > 0 ? rounds.forAnEstimate(relaxation) : List.of());
    }

    /**
     * Looks for duals that keep a part of each ρ_e and still leave no route a negative reduced cost, as reduced cost
     * fixing needs. The LP is already solved, so the routes added here change the duals only.
     *
     * @param useful whether duals would be of any use, asked before they are priced
     */
    public Optional<Certificate> certify(double kept, int mostRounds, Predicate<Relaxation> useful) {
        AtomicInteger left = new AtomicInteger(mostRounds);
        List<Certificate> found = new ArrayList<>();
        master.allowPurging(false);
        ColumnGeneration.run(master, solved -> {
            Relaxation relaxation = master.relaxation(kept);
            if (left.getAndDecrement() == 0 || relaxation.isArtificial() || !useful.test(relaxation)) {
                return List.of();
            }
            Duals duals = requireNonNull(relaxation.duals());
            List<Route> routes = pricer.pricing().heuristic(duals, Pricing.Effort.WIDE, List.of());
            if (!routes.isEmpty()) {
                return routes;
            }
            // Fixing is only a help, so with fine loads it does not wait for a hard pricing.
            Optional<Pricing.Answer> answer = pricer.exact(duals, problem.hasFineLoads());
            if (answer.filter(exact -> exact.routes().isEmpty()).isPresent()) {
                found.add(new Certificate(relaxation, pricer.proven(master.dualBound(duals), 0)));
            }
            return answer.map(Pricing.Answer::routes).orElse(List.of());
        });
        return found.stream().findFirst();
    }

    /** What the last solution's duals prove, if they were priced exactly and leave no route a negative reduced cost. */
    public OptionalDouble proven() {
        return proof != null && proof.optimal() ? OptionalDouble.of(proof.proven()) : OptionalDouble.empty();
    }

    /** Whether exact pricing has proved too hard at this node, so that no more cuts could raise its proven bound. */
    public boolean hasGivenUp() {
        return pricer.hasGivenUp();
    }

    public Pricing pricing() {
        return pricer.pricing();
    }

    public void addCuts(List<Cut> cuts) {
        master.addCuts(cuts);
    }

    public void dropIdleCuts() {
        master.dropIdleCuts();
    }

    /** Goes on over fewer routes. */
    public void narrowTo(RouteSpace space) {
        if (!space.equals(pricing().space())) {
            pricer.narrowTo(space);
            master.barAllBut(space::allows);
        }
    }

    public WarmStart warmStart() {
        return master.warmStart();
    }

    @Override
    public void close() {
        master.close();
    }

    /** The master cannot fall below a proven bound. Once it is there, or within the slack of it, no route is needed. */
    private boolean isWithin(double slack, Bound bound, Relaxation relaxation) {
        return !relaxation.isArtificial()
                && relaxation.value()
                        <= bound.value() + slack + problem.precision().tolerance();
    }

    /** Deadheading is free in phase 1, so a real solution would cost its services and no more. */
    private boolean phaseOneProvesInfeasibility() {
        master.seekFeasibility(true);
        Relaxation end = ColumnGeneration.run(master, relaxation -> {
                    Round round = relaxation.isArtificial()
                            ? rounds.next(relaxation, 0, 0).orElseThrow()
                            : null;
                    proof = round == null ? null : round.proof();
                    return round == null ? List.of() : round.routes();
                })
                .orElseThrow();
        master.seekFeasibility(false);
        return end.isArtificial() && requireNonNull(proof).proven() > problem.serviceCost();
    }

    private boolean canReplace(Round round, Route own) {
        return !round.routes().isEmpty()
                && pricing().space().isNgRoute(own)
                && round.duals().reducedCost(own) < -problem.precision().tolerance() / 2;
    }

    private static Priced priced(int node, Relaxation master, Round round, Optional<Route> own) {
        Route found = round.routes().isEmpty() ? null : round.routes().get(0);
        return new Priced(
                node,
                master.value(),
                master.isArtificial(),
                round.proof() == null ? null : round.proof().lagrangian(),
                own.isPresent() ? 1 : round.routes().size(),
                new Iteration(
                        master,
                        round.duals(),
                        round.smoothed(),
                        own.orElse(found),
                        own.isPresent() ? found : null,
                        round.givenUp()));
    }

    /** A solution whose duals leave no route negative, and the value that they prove. */
    public record Certificate(Relaxation relaxation, double proven) {}

    /** Opens LPs. For {@code tuned}, see {@link LinearProgram#tuneForManySolves}. */
    public record Factory(Problem problem, Budget budget, Stabilisation stabilisation, boolean tuned) {
        public NodeLp open(Subproblem subproblem) {
            return new NodeLp(this, subproblem, RoutePricer.WORK);
        }

        private LinearProgram emptyProgram() {
            LinearProgram lp = LinearProgram.create(problem.precision().lpUnit(), budget::mustStop);
            if (tuned) {
                lp.tuneForManySolves();
            }
            return lp;
        }
    }
}
