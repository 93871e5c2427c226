package deadhead.solver.study;

import deadhead.lp.LpException;
import deadhead.model.EdgeValues;
import deadhead.model.Route;
import deadhead.solver.common.Budget;
import deadhead.solver.common.LimitReached;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.cuts.Separation;
import deadhead.solver.master.Bound;
import deadhead.solver.master.OneIndexLp;
import deadhead.solver.pricing.RouteSpace;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Flaw;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.study.Cheat;
import deadhead.trace.study.Ladder;
import deadhead.trace.study.Ladder.State;
import deadhead.trace.study.Ladder.Unsolved;
import deadhead.trace.study.Rung;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Solves some of the rungs, one after the other on one thread. A rung that takes more than half of the time that is left is given up. */
final class Rungs {
    private final Problem problem;
    private final int ng;
    private final BiConsumer<Rung, State> listener;
    private final Budget all;
    private final Budget budget;
    private final double seconds;
    private double deadline;

    Rungs(Problem problem, int ng, double seconds, BooleanSupplier cancelled, BiConsumer<Rung, State> listener) {
        this.problem = problem;
        this.ng = ng;
        this.seconds = seconds;
        this.listener = listener;
        all = Budget.unlimited();
        budget = new Budget(Settings.textbook().limits(), () -> cancelled.getAsBoolean() || all.seconds() >= deadline);
    }

    /** The rungs with no routes. */
    void overEdges() {
        Relaxation none = Relaxation.of(EdgeValues.of(problem.edgeCount(), edge -> 0));
        listener.accept(Rung.SERVICES, new Ladder.Solved((double) problem.serviceCost(), none, flaw(none), 0, 0, 0));
        climb(Rung.COMPACT, () -> CompactLp.solve(problem, budget));
        climb(Rung.ONE_INDEX, this::oneIndex);
    }

    /** q-routes and elementary routes. */
    void overOtherRoutes() {
        climb(Rung.Q_ROUTES, () -> {
            try (RouteLp lp = new RouteLp(problem, budget, 1)) {
                RouteSpace next = RouteSpace.of(problem, budget, ng);
                return state(lp, Set.of(), solution -> repeat(solution, route -> !next.isNgRoute(route)));
            }
        });
        climb(Rung.ELEMENTARY, () -> {
            try (RouteLp lp = new RouteLp(problem, budget, problem.required().size())) {
                return state(lp, Set.of(), solution -> violated(lp, Family.ODD, solution));
            }
        });
    }

    /** ng-routes, and the cuts on top of them, in one master. */
    void overNgRoutes() {
        List<RouteLp> opened = new ArrayList<>();
        State last = climb(Rung.NG_ROUTES, () -> {
            opened.add(new RouteLp(problem, budget, ng));
            return state(opened.get(0), Set.of(), solution -> repeat(solution, route -> !route.isElementary()));
        });
        try {
            List<Family> families = List.of(Family.ODD, Family.CAPACITY, Family.SUBSET_ROW);
            List<Rung> rungs = List.of(Rung.ODD_CUTS, Rung.CAPACITY_CUTS, Rung.SUBSET_ROWS);
            for (int i = 0; i < rungs.size(); i++) {
                State before = last;
                Set<Family> on = Set.copyOf(families.subList(0, i + 1));
                Optional<Family> next = families.stream().skip(i + 1L).findFirst();
                last = climb(
                        rungs.get(i),
                        () -> before instanceof Unsolved
                                ? before
                                : state(
                                        opened.get(0),
                                        on,
                                        solution -> next.isPresent()
                                                ? violated(opened.get(0), next.get(), solution)
                                                : flaw(solution)));
            }
        } finally {
            opened.forEach(RouteLp::close);
        }
    }

    private State climb(Rung rung, Supplier<State> solver) {
        deadline = (all.seconds() + seconds) / 2;
        State state;
        try {
            budget.check();
            state = problem.required().isEmpty() ? nothingToServe() : solver.get();
        } catch (LimitReached | OutOfMemoryError limit) {
            state = Unsolved.TOO_LONG;
        } catch (LpException e) {
            // An LP that we interrupted is a limit, and any other a failure.
            if (!budget.mustStop()) {
                throw e;
            }
            state = Unsolved.TOO_LONG;
        }
        listener.accept(rung, state);
        return state;
    }

    private State nothingToServe() {
        return new Ladder.Solved(0, Relaxation.of(EdgeValues.of(problem.edgeCount(), edge -> 0)), null, 0, 0, 0);
    }

    private State oneIndex() {
        Separation separation = new Separation(problem, budget, Set.copyOf(Family.CUTSETS), Separation.Capacity.BY_MIP);
        Bound bound = new Bound((double) problem.serviceCost());
        CutPool pool = new CutPool();
        try (OneIndexLp lp = new OneIndexLp(problem, budget)) {
            while (true) {
                Relaxation solution = lp.solve(bound);
                List<Cut> cuts = separation.separate(solution, pool, Event.ROOT);
                if (cuts.isEmpty()) {
                    return new Ladder.Solved(
                            bound.value(),
                            solution,
                            flaw(solution),
                            solution.cuts().size(),
                            problem.edgeCount(),
                            0);
                }
                lp.addCuts(cuts);
            }
        }
    }

    private static State state(RouteLp lp, Set<Family> families, Function<Relaxation, @Nullable Cheat> cheat) {
        return lp.solve(families)
                .<State>map(solution -> lp.solved(solution, cheat.apply(solution)))
                .orElse(Unsolved.INFEASIBLE);
    }

    /** The forbidden route of largest λ. */
    private static @Nullable Cheat repeat(Relaxation solution, Predicate<Route> forbidden) {
        return solution.significant().stream()
                .filter(share -> forbidden.test(share.route()))
                .findFirst()
                .map(Cheat.Repeat::new)
                .orElse(null);
    }

    /** A small set is the easiest to see. */
    private static @Nullable Cheat violated(RouteLp lp, Family family, Relaxation solution) {
        return lp.violated(Set.of(family), solution, new CutPool()).stream()
                .map(Cut::inequality)
                .min(Comparator.comparingInt(cut -> cut.vertices().size()))
                .map(Cheat.Violated::new)
                .orElse(null);
    }

    private @Nullable Cheat flaw(Relaxation solution) {
        if (!solution.z().fractional().isEmpty()) {
            return new Cheat.Fractional(solution.z().fractional());
        }
        return Flaw.of(problem.instance(), solution).orElse(null) instanceof Flaw.OddVertices odd
                ? new Cheat.OddVertices(odd.vertices())
                : null;
    }
}
