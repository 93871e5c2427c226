package deadhead.explain;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.text.TableText;
import deadhead.model.Instance;
import deadhead.model.Vertex;
import deadhead.testing.Moments;
import deadhead.testing.Runs;
import deadhead.testing.StreetMaps;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.Walkthroughs;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StreetNamesTest {
    private static final String AN_ID = "41000\\d{5}";
    private static final Instance VILLAGE = StreetMaps.village(3, 10, 1);
    private static final SearchState END =
            Runs.solve(VILLAGE, Settings.textbook().with(draft -> {
                draft.heuristic = Settings.Heuristic.CONSTRUCTION;
                draft.nodeLimit = 5;
                draft.set(Family.CAPACITY, false);
            }));

    private static List<String> labels(String... names) {
        return ShortLabels.of(
                Stream.of(names).map(name -> new Vertex(name, null)).toList());
    }

    @Test
    void onlyIdsGiveWayAndNoLabelRepeats() {
        assertThat(labels("100000", "Market square", "7")).containsExactly("100000", "Market square", "7");
        assertThat(labels("297675884", "2", "Market square", "581234", "1"))
                .containsExactly("3", "2", "Market square", "4", "1");
    }

    @Test
    void noStepOrWalkthroughShowsAnId() {
        for (SearchState state : Moments.after(Event.class, END)) {
            assertThat(new Narrator(state).now().toString()).doesNotContainPattern(AN_ID);
            Walkthroughs.of(state, state.current(), null)
                    .ifPresent(walkthrough -> assertThat(
                                    String.join(" ", Moments.texts(walkthrough, walkthrough.size() / 2, VILLAGE)))
                            .doesNotContainPattern(AN_ID));
        }
    }

    @Test
    void tablesShowLabelsAndExportIds() {
        NodeTables root = new NodeTables(END, END.node(0));
        for (Table table : List.of(
                root.edges(),
                root.cuts(),
                root.routes(),
                root.candidates(),
                MasterTable.of(END, END.node(0)),
                ChangeTable.of(END, END.node(1)))) {
            assertThat(table.rows().stream()
                            .flatMap(line -> line.cells().stream())
                            .map(Table.Cell::text)
                            .toList()
                            .toString())
                    .doesNotContainPattern(AN_ID);
            assertThat(TableText.commaSeparated(table))
                    .containsPattern(AN_ID)
                    .doesNotContainPattern("\\b\\d{1,2}[–→]\\d");
        }
        assertThat(root.edges().rows())
                .anyMatch(line -> line.cells().get(0).text().equals("1–2 (Mühlweg)"));
        assertThat(TableText.commaSeparated(root.edges())).contains("'=Rose & <Crown>");
    }

    @Test
    void aPickedVertexGivesItsIdAndItsStreets() {
        Explanation words = new SelectionNarrator(END, END.node(0)).explain(new Selection.OfVertex(1));
        assertThat(words.title()).isEqualTo("Vertex 2 (id " + VILLAGE.vertexName(1) + ")");
        assertThat(words.text()).contains("Mühlweg and High Street");
    }

    @Test
    void theActivityNamesTheNodeAndIterationThatComeNext() {
        List<SearchState> states = Moments.after(Event.Priced.class, END);
        int checked = 0;
        for (int i = 1; i < states.size(); i++) {
            if (((Event.Priced) states.get(i - 1).last().orElseThrow()).added() > 0
                    && states.get(i).position() == states.get(i - 1).position() + 1) {
                assertThat(Activity.of(states.get(i - 1)).replace(": column generation, ", " (") + ")")
                        .isEqualTo(Notation.moment(states.get(i).current()));
                checked++;
            }
        }
        assertThat(checked).isPositive();
    }
}
