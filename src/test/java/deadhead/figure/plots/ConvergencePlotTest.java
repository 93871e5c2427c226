package deadhead.figure.plots;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.io.library.Bundled;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConvergencePlotTest {
    @Test
    void onlyPricingsBoundsAreCalledLagrangian() {
        SearchState end = Runs.solve(Bundled.named("market-town"), Settings.textbook());

        assertThat(legendBefore(Milestone.ITERATION, end))
                .contains("one-index LP")
                .doesNotContain("Lagrangian bound");
        assertThat(legendBefore(Milestone.SOLVED, end)).contains("one-index LP", "Lagrangian bound");
    }

    private static List<String> legendBefore(Milestone milestone, SearchState end) {
        List<Event> events = end.events().stream().takeWhile(milestone.negate()).toList();
        SearchState state = Replay.of(end.instance(), end.settings(), events);
        return ConvergencePlot.draw(state.instance(), state.node(Event.ROOT), new Page(600, 200, Palette.LIGHT))
                .marks()
                .stream()
                .filter(Mark.Words.class::isInstance)
                .map(mark -> ((Mark.Words) mark).text())
                .toList();
    }
}
