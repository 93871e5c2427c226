package deadhead.trace;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.model.Boundary;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Network;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.model.TownGenerator;
import deadhead.solver.Solver;
import deadhead.solver.common.Monitor;
import deadhead.testing.BruteForce;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.Priced;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.statistics.Statistics;

class LearnerChoicesTest {
    @Property(seed = "8")
    void anyChoicesStillEndAtTheOptimum(@ForAll @LongRange(max = 1_000_000) long seed, @ForAll boolean separation) {
        Instance instance = seed % 2 == 0 ? RandomInstances.multigraph(seed, 9) : TownGenerator.generate(3, 2, 3, seed);
        Settings settings = Settings.exact().with(draft -> {
            draft.heuristic = Settings.Heuristic.CONSTRUCTION;
            draft.routesFromColumns = false;
            draft.enumeration = seed % 5 == 0;
            draft.set(Family.ODD, separation);
            draft.set(Family.CAPACITY, separation);
            draft.set(Family.SUBSET_ROW, seed % 3 == 0);
            draft.set(Family.LIFTED_ODD, seed % 3 == 0);
            draft.set(Family.LIFTED_CAPACITY, seed % 3 == 0);
        });
        RandomLearner learner = new RandomLearner(instance, settings, seed);

        Result result = Solver.solve(instance, settings, learner);

        assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
        assertThat(result.lowerBound()).isEqualTo(BruteForce.optimum(instance, Fleet.FREE));
        SearchState end = learner.replay.state();
        Statistics.label("cut").collect(Runs.all(end, CutsAdded.class).stream().anyMatch(CutsAdded::byHand));
        Statistics.label("node")
                .collect(Runs.all(end, NodeOpened.class).stream()
                        .anyMatch(opened -> opened.byHand() && opened.node() > 0));
        Statistics.label("branch")
                .collect(Runs.all(end, Branched.class).stream()
                        .anyMatch(branched -> branched.advised() != null
                                && !branched.advised().equals(branched.branching())));
        List.of("cut", "node", "branch")
                .forEach(label -> Statistics.label(label)
                        .coverage(coverage -> coverage.check(true).count(count -> count >= 3)));
    }

    @Property(tries = 200, seed = "9")
    void noColumnOfTheLearnersMakesABoundFalse(@ForAll @LongRange(max = 1_000_000) long seed, @ForAll boolean exact) {
        Instance instance = seed % 2 == 0 ? RandomInstances.multigraph(seed, 8) : TownGenerator.generate(3, 2, 3, seed);
        Settings settings = (exact ? Settings.exact() : Settings.textbook()).with(draft -> {
            draft.heuristic = seed % 4 == 0 ? Settings.Heuristic.CONSTRUCTION : Settings.Heuristic.NONE;
            draft.routesFromColumns = false;
            draft.cutFirst = false;
            draft.ng = 1 + (int) (seed % 5);
        });
        RandomLearner learner = new RandomLearner(instance, settings, seed);
        learner.prices = true;

        Result result = Solver.solve(instance, settings, learner);

        double optimum = BruteForce.optimum(instance, Fleet.FREE);
        for (int position = 1; position <= learner.replay.position(); position++) {
            assertThat(learner.replay.boundsAt(position).lower()).isLessThanOrEqualTo(optimum + 1e-6);
        }
        if (exact) {
            assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
            assertThat(result.lowerBound()).isEqualTo(optimum);
        }
        for (Priced priced : Runs.all(learner.replay.state(), Priced.class)) {
            Iteration iteration = priced.detail();
            Statistics.collect(iteration.advised() != null);
            if (iteration.advised() != null) {
                assertThat(priced.added()).isEqualTo(1);
                assertThat(iteration.best().load(instance)).isLessThanOrEqualTo(instance.capacity());
                assertThat(iteration.duals().reducedCost(iteration.best())).isNegative();
            }
        }
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count >= 30));
    }

    /** Takes every decision at random. */
    private static final class RandomLearner implements Monitor {
        final Replay replay;
        private final Random random;
        boolean prices;

        RandomLearner(Instance instance, Settings settings, long seed) {
            replay = new Replay(instance, settings);
            random = new Random(seed);
        }

        @Override
        public void publish(Event event) {
            replay.apply(event);
        }

        @Override
        public boolean isInteractive() {
            return true;
        }

        @Override
        public Optional<Choice> choice() {
            SearchState state = replay.state();
            if (state.awaitsNode()) {
                return Optional.of(new Choice.OpenNode(any(state.queue()).id()));
            }
            if (state.awaitsBranching().isPresent() && random.nextBoolean()) {
                return Optional.of(new Choice.BranchOn(new Quantity.Cutset(anySet(state))));
            }
            if (state.awaitsBranching().isPresent()) {
                return Optional.of(new Choice.BranchOn(
                        any(state.awaitsBranching().get().candidates()).quantity()));
            }
            List<Integer> set = anySet(state);
            return Family.CUTSETS.stream()
                    .filter(family -> family.on(Boundary.of(state.instance(), set))
                                    .violation(state.current().relaxation().z())
                            > Cut.MIN_VIOLATION)
                    .findFirst()
                    .map(family -> new Choice.AddCut(family, set));
        }

        /** Any services at all, so that many a route is too heavy, repeats an edge, or is not negative. */
        @Override
        public Optional<Route> ownRoute() {
            Instance instance = replay.state().instance();
            if (!prices) {
                return Optional.empty();
            }
            return Optional.of(new Network(instance)
                    .join(Stream.generate(() -> any(instance.requiredEdges()))
                            .limit(1 + random.nextInt(4))
                            .map(edge -> new Step(edge.id(), edge.u(), edge.v(), true))
                            .map(step -> random.nextBoolean() ? step : step.reversed())
                            .toList()));
        }

        private List<Integer> anySet(SearchState state) {
            return IntStream.range(0, state.instance().vertices().size())
                    .filter(vertex -> vertex != state.instance().depot() && random.nextBoolean())
                    .boxed()
                    .toList();
        }

        private <T> T any(List<T> options) {
            return options.get(random.nextInt(options.size()));
        }
    }
}
