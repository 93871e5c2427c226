package deadhead.trace;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Narrator;
import deadhead.explain.NodeTables;
import deadhead.io.library.Bundled;
import deadhead.testing.Runs;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void aSpentBudgetDropsDetailButNeverTheTreeOrTheWords() {
        SearchState whole = Runs.solve(Bundled.named("market-town"), Settings.textbook());
        Thinning thinning = new Thinning(60_000);
        Replay thin = new Replay(whole.instance(), whole.settings());

        for (Event event : whole.events()) {
            thin.apply(thinning.apply(event));
            assertThat(new Narrator(thin.state()).now().text()).isNotBlank();
        }

        assertThat(Runs.all(thin.state(), NodeSolved.class))
                .filteredOn(solved -> solved.outcome() == Outcome.OPEN)
                .anyMatch(solved -> solved.relaxation() == null)
                .anyMatch(solved -> solved.relaxation() != null);
        assertThat(new NodeTables(thin.state(), thin.state().node(0)).nodes())
                .isEqualTo(new NodeTables(whole, whole.node(0)).nodes());
        assertThat(thin.bounds()).isEqualTo(whole.bounds());
    }
}
