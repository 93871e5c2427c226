package deadhead.explain;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.library.Bundled;
import deadhead.model.Instance;
import deadhead.testing.Moments;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CutTableTest {
    @Test
    void eachRowSaysHowItsCutStandsInTheSolution() {
        Instance town = Bundled.first();
        SearchState end = Runs.solve(town, Settings.textbook().with(draft -> draft.nodeLimit = 1));
        Set<String> states = new HashSet<>();
        for (SearchState now : List.of(Moments.after(CutsAdded.class, end).get(1), end)) {
            NodeState root = now.node(Event.ROOT);
            Table whole = new NodeTables(now, root).cuts();
            Table table = CutTable.of(now, root, whole);

            assertThat(table.rows()).hasSameSizeAs(whole.rows()).allSatisfy(row -> {
                Inequality cut = ((Selection.OfCut) row.selection()).cut().inequality();
                double spare = cut.lhs(root.relaxation()) - cut.rhs();
                String state = row.texts().get(1);
                states.add(state);
                assertThat(state)
                        .isIn(
                                spare < -1e-4
                                        ? List.of("violated")
                                        : List.of("out of the LP", spare < 1e-4 ? "tight" : "slack"));
                assertThat(row.texts().get(2).equals("–"))
                        .isEqualTo(state.equals("violated") || state.startsWith("out"));
                assertThat(row.texts().get(3)).endsWith((spare < -1e-4 ? "< " : "≥ ") + cut.rhs());
                assertThat(row.texts().get(4)).doesNotContain("…").hasSizeLessThan(24);
            });
        }
        assertThat(states).containsExactlyInAnyOrder("violated", "tight", "slack", "out of the LP");
    }
}
