package deadhead.cli;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Overrides;
import deadhead.model.Point;
import deadhead.model.Vertex;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCasesTest {
    private static final String CASES = "src/test/resources/cases/";

    private static Commands solve(String arguments) {
        return Commands.run((Object[]) ("solve --json " + CASES + arguments).split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id-first.csv --capacity 6 --depot 1 | 26 | Left out: "edge_id".
            name-first.csv --capacity 9999 --depot A | 1800 | The ends are "From Intersection" and "To Intersection"
            ends-as-points.csv --capacity 999 --depot 1 | 240 | numbered from 1
            both-ways.csv --capacity 999 --depot 1 | 120 | 3 streets listed in both directions
            both-ways.csv --capacity 999 --depot 1 --opposite-edges separate | 240 | stayed parallel
            both-ways.csv --capacity 999 --depot 1 --opposite-edges join-all | 120 | became one edge each
            twins-differ.csv --capacity 9 --depot 1 | 100 | differ for 1–2 on lines 2 and 3
            is-required.csv --capacity 99 --depot 1 | 8 | a required edge is "is_required"
            is-required.csv --capacity 99 --depot 1 --required-column none | 84 | Left out: "is_required".
            id-first.csv --capacity 6 --depot 1 --from-column edge_id --to-column node_a | 40 | Left out: "node_b".
            road-capacity.csv --capacity 9999 --depot 1 | 3600 | Left out: "capacity".
            no-lengths.csv --capacity 9 --depot A | 5 | each edge costs 1
            spaces.txt --capacity 99 --depot 1 | 12 | the cost is column 3
            named-vertices.graphml --capacity 99 --depot Yard | 12 | go by their labels
            named-vertices.graphml --capacity 99 --depot n0 | 12 | The cost is "weight"
            """)
    void aTableGivesItsOptimumAndSaysHowItWasRead(String arguments, int optimum, String note) throws IOException {
        Commands run = solve(arguments);

        assertThat(run.err()).contains(Terminal.plain(note));
        assertThat(run.json().get("status").asText()).isEqualTo("optimal");
        assertThat(run.json().get("cost").asInt()).isEqualTo(optimum);
    }

    @Test
    void theRoadsCapacityDoesNotStandInForTheVehicles() {
        Commands run = solve("road-capacity.csv --depot 1");

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("no capacity for the vehicles", "--capacity");
    }

    @Test
    void endsGivenAsPointsArePlacedThere() throws Exception {
        assertThat(InstanceFiles.preview(Path.of(CASES, "ends-as-points.csv"), Overrides.NONE)
                        .loaded()
                        .instance()
                        .vertices())
                .extracting(Vertex::position)
                .containsExactly(new Point(0, 0), new Point(40, 0), new Point(40, 30), new Point(90, 30));
    }
}
