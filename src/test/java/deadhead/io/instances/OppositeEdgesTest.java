package deadhead.io.instances;

import static deadhead.io.instances.Tables.edges;
import static deadhead.io.instances.Tables.notes;
import static deadhead.io.instances.Tables.preview;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.loading.Loaded;
import deadhead.io.loading.OppositeEdges;
import deadhead.io.loading.Overrides;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import deadhead.testing.Samples;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OppositeEdgesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AUTO | from,to,cost / a,b,4 / b,c,5 / b,a,4 / c,b,5 / c,a,6 | a–b:4 b–c:5 c–a:6 | could be parallel streets (--opposite-edges separate
            AUTO | from,to,cost / a,b,4 / b,a,4 / b,c,5 / c,a,6 | a–b:4 b–a:4 b–c:5 c–a:6 | as at a–b (--opposite-edges join makes
            AUTO | from,to,cost / a,b,4 / b,a,7 | a–b:4 b–a:7 | --opposite-edges join-all
            AUTO | from,to,cost / a,b,4 / a,b,4 | a–b:4 a–b:4 | The ends are
            AUTO | from,to,cost / a,b,4 / a,b,9 / b,a,9 / b,a,4 | a–b:4 a–b:9 | 2 streets listed in both
            AUTO | from,to,cost,demand / a,b,4,1 / a,b,4,2 / b,a,4,2 / b,a,4,1 | a–b:4/1 a–b:4/2 | counts once
            AUTO | from,to,cost,demand / a,b,4,1 / b,a,4,2 | a–b:4/3 | differ for a–b on lines 2 and 3
            AUTO | from,to,cost,required / a,b,4,no / b,a,4,yes | a–b:4 | required if either row is.
            AUTO | from,to,cost,oneway / a,b,4,yes / b,a,4,yes | a–b:4 b–a:4 | 2 one-way streets became two-way
            AUTO | from,to,cost,directed / a,b,4,0 / b,a,4,0 | a–b:4 b–a:4 | --opposite-edges join makes
            AUTO | Source,Target,Type / a,b,Directed / b,a,Directed / b,c,Undirected / c,b,Undirected | a–b:1 b–c:1 c–b:1 | 1 street listed
            JOIN | from,to,cost / a,b,4 / b,a,4 / b,c,5 / c,b,6 | a–b:4 b–c:5 c–b:6 | different costs stayed parallel
            JOIN_ALL | from,to,cost / a,b,4 / b,a,7 | a–b:7 | the higher counts
            SEPARATE | from,to,cost,directed / a,b,4,1 / b,a,4,1 | a–b:4 b–a:4 | stayed parallel
            """)
    void oppositeRowsAreOneStreetOrTwo(OppositeEdges choice, String table, String expected, String note)
            throws InputException {
        Loaded loaded = preview(table, Overrides.NONE.withReading(Map.of(), choice));

        assertThat(edges(loaded)).isEqualTo(expected);
        assertThat(notes(loaded)).contains(note);
    }

    /** The first release wrote these from the .dat files beside them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "instance-1.csv",
                "instance-1.graphml",
                "opposite-1.csv",
                "opposite-1.graphml",
                "single-1.csv",
                "single-1.graphml"
            })
    void whatConvertHasWrittenStillMeansTheSame(String name) throws InputException {
        Path file = Path.of("src/test/resources/formats", name);
        Loaded original = InstanceFiles.read(file.resolveSibling(Folders.stem(file) + ".dat"), Overrides.NONE);

        Loaded loaded = InstanceFiles.read(file, Overrides.NONE);

        assertThat(Samples.meaning(loaded.instance())).isEqualTo(Samples.meaning(original.instance()));
        assertThat(edges(loaded)).isEqualTo(edges(original));
        assertThat(loaded.reading().doubtful()).isFalse();
    }

    @Test
    @Timeout(60)
    void theMostEdgesBetweenOnePairOfVerticesArePairedQuickly() throws InputException {
        int half = Instance.MAX_EDGES / 2;
        String table = IntStream.range(0, 2 * half)
                .mapToObj(row -> row < half ? "a b " + (row + 1) : "b a " + (2 * half - row))
                .collect(joining("\n"));

        assertThat(preview(table).instance().edges().size()).isBetween(half, half + half / 100);
    }
}
