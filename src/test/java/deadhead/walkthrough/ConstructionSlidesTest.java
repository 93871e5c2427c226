package deadhead.walkthrough;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Narrator;
import deadhead.explain.Notation;
import deadhead.io.library.Bundled;
import deadhead.model.Instance;
import deadhead.testing.Moments;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.Settings;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.frames.Walkthrough;
import org.junit.jupiter.api.Test;

class ConstructionSlidesTest {
    private static final Settings CONSTRUCTION = Settings.textbook().with(draft -> {
        draft.heuristic = Settings.Heuristic.CONSTRUCTION;
        draft.nodeLimit = 1;
    });

    @Test
    void theReplayEndsOnTheCostOfTheFirstRoutes() {
        for (long seed = 0; seed < 40; seed++) {
            Instance instance = RandomInstances.multigraph(seed, 9);
            SearchState state = Moments.after(RoutesFound.class, Runs.solve(instance, CONSTRUCTION))
                    .get(0);
            Walkthrough replay = Walkthroughs.ofRoutes(state).orElseThrow();
            String deadheading = new Notation(instance).cost(state.bounds().best() - instance.serviceCost());

            assertThat(replay.size()).isEqualTo(1 + 2 * instance.requiredEdges().size());
            assertThat(replay.explanation(replay.size() - 1, new Narrator(state).now())
                            .arithmetic())
                    .singleElement()
                    .asString()
                    .endsWith("= " + deadheading);
        }
    }

    @Test
    void routesFromAnotherSourceAreNotReplayed() {
        SearchState end = Runs.solve(Bundled.named("far-bank"), Settings.textbook());

        assertThat(Walkthroughs.ofRoutes(Moments.after(RoutesFound.class, end).get(0)))
                .isEmpty();
    }
}
