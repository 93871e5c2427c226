package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.NodeTables;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.TownGenerator;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTravelTest extends WindowFixture {
    /** Everything that the views draw from. */
    private List<Object> shown() {
        SearchState state = model.state();
        NodeTables tables = new NodeTables(state, model.focus().node());
        return List.of(
                state,
                model.scene(),
                model.explanation(),
                state.queue(),
                tables.edges(),
                tables.cuts(),
                tables.routes(),
                tables.candidates(),
                tables.fixings());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void goingBackToAnyPositionShowsWhatWasFirstSeenThere(long seed) throws TimeoutException {
        Instance town = TownGenerator.generate(3, 3, 3, seed);
        Settings settings = (seed % 2 == 0 ? Settings.textbook() : Settings.exact()).with(draft -> {
            draft.set(Family.CAPACITY, seed > 4);
            draft.nodeLimit = 5;
        });
        Workbench unseen =
                fromFx(() -> new Workbench(new Session(Run.fresh(town, settings), 0), MapLayout.AUTOMATIC.place(town)));
        onFx(() -> model = unseen);
        List<List<Object>> firstSeen = new ArrayList<>(List.of(fromFx(this::shown)));
        while (state().result().isEmpty()) {
            onFx(() -> model.session().seek(event -> true));
            waitUntil(() -> {
                model.session().pulse();
                return !model.session().isBusy();
            });
            firstSeen.add(fromFx(this::shown));
        }
        List<Integer> positions =
                new ArrayList<>(IntStream.range(0, firstSeen.size()).boxed().toList());
        Collections.shuffle(positions, new Random(seed));

        for (int position : positions) {
            onFx(() -> model.session().goTo(position));
            assertThat(fromFx(this::shown)).isEqualTo(firstSeen.get(position));
        }
    }

    @Test
    void draggingTheTimelineGoesBack() throws TimeoutException {
        press(KeyCode.END);
        int end = state().position();

        click("#timeline");

        assertThat(state().position()).isStrictlyBetween(0, end);
    }

    @Test
    void runsUntilACutAPruningAndAChosenNode() throws TimeoutException {
        onFx(() -> controller.playback.runUntil(Milestone.CUT));
        settle();
        assertThat(text("#explanation-title")).startsWith("Separation adds");

        onFx(() -> controller.playback.runUntil(Milestone.PRUNING));
        settle();
        assertThat(text("#explanation-title")).contains("pruned");

        for (String node : List.of("5", "1")) {
            onFx(() -> controller.playback.runToNode(node));
            settle();
            assertThat(text("#explanation-title")).startsWith("Node " + node);
        }
    }
}
