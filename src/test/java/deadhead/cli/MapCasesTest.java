package deadhead.cli;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.FileKind;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps as they are published, each solved or refused from the command line. */
class MapCasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @TempDir
    Path folder;

    private static Commands solve(Path map, String depot, Object... more) {
        return Commands.run(
                Stream.concat(Stream.of("solve", map, "--vehicles", 1, "--depot", depot, "--json"), Stream.of(more))
                        .toArray());
    }

    private static Commands solve(Path map) {
        return solve(map, "50.0,10.0");
    }

    private static double cost(Commands run) throws Exception {
        assertThat(run.code()).as(run.err()).isZero();
        return run.json().path("cost").asDouble();
    }

    @ParameterizedTest
    @CsvSource({
        "highway-list.geojson, 365.4, Ways kept: 4",
        "roundabout-polygon.geojson, 810.2, 1 one-way street",
        "private-road.osm, 365.4, closed to vehicles",
        "square.osm.pbf, 365.4, Ways kept",
        "square-plain-nodes.osm.pbf, 365.4, Ways kept",
        "square-places-on-ways.osm.pbf, 365.4, Ways kept"
    })
    void aMapHasItsTrueCost(String name, double cost, String note) throws Exception {
        Commands run = solve(CASES.resolve(name));
        assertThat(cost(run)).isEqualTo(cost);
        assertThat(run.err()).contains(note);
    }

    @ParameterizedTest
    @CsvSource({"gz, square.osm.gz", "bzip2, square.osm.bz2", "gz, download"})
    void aPackedMapIsUnpackedWhateverItIsCalled(String method, String name) throws Exception {
        Path packed = folder.resolve(name);
        try (OutputStream out =
                new CompressorStreamFactory().createCompressorOutputStream(method, Files.newOutputStream(packed))) {
            Files.copy(CASES.resolve("square.osm"), out);
        }
        assertThat(cost(solve(packed))).isEqualTo(365.4);
        assertThat(FileKind.of(packed)).isEqualTo(FileKind.INSTANCE);
        assertCutShortIsRefused(packed);
    }

    @Test
    void aBinaryMapThatIsCutShortIsRefused() throws Exception {
        assertCutShortIsRefused(CASES.resolve("square.osm.pbf"));
    }

    private void assertCutShortIsRefused(Path whole) throws Exception {
        byte[] bytes = Files.readAllBytes(whole);
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - 20));
        assertThat(solve(cut).err()).contains("damaged or cut short");
    }

    @Test
    void aSmallFileThatUnpacksPastTheLimitIsRefused() throws Exception {
        Path packed = folder.resolve("big.osm.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(new byte[65 << 20]);
        }
        assertThat(solve(packed).err()).contains("limit of 64 MB");
    }

    @Test
    void aDepotMayBeWholeDegreesButNotSwappedOrFarAway() throws Exception {
        Path square = CASES.resolve("square.osm");
        assertThat(cost(solve(square, "50,10"))).isEqualTo(365.4);
        assertThat(solve(square, "10.0,50.0").err()).contains("the latitude comes first, so try 50.0,10.0");
        assertThat(solve(square, "40.0,10.0").err()).contains("over 100 km from every street");
    }

    @Test
    void aDepotBesideAnIslandIsOnTheMainStreets() throws Exception {
        Commands run = solve(CASES.resolve("depot-island.osm"), "50.0005,10.0005", "--reachable-only");
        assertThat(run.err()).contains("is on an island of 1 edge", "1 of the 6 edges");
        assertThat(cost(run)).isGreaterThan(365.4);
    }

    @Test
    void aProjectedGraphIsPlacedByItsLatitudesAndLongitudes() throws Exception {
        Path gpx = folder.resolve("routes.gpx");
        assertThat(solve(CASES.resolve("projected-with-lat-lon.graphml"), "50.0,10.0", "--solution", gpx)
                        .code())
                .isZero();
        assertThat(gpx).content().contains("lat=\"50.0010000\" lon=\"10.0010000\"", "ignore any one-way streets");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpx", "geojson"})
    void theResultAndTheRoutesSayThatOneWayStreetsAreIgnored(String format) throws Exception {
        Path routes = folder.resolve("routes." + format);
        Commands run = solve(CASES.resolve("implied-oneway.osm"), "50.0,10.0", "--solution", routes);
        assertThat(run.json().path("message").asText()).contains("The routes ignore one-way streets");
        assertThat(routes).content().contains("The routes ignore one-way streets");
    }

    @ParameterizedTest
    @CsvSource({
        "overpass-timeout-empty.osm, timed out",
        "overpass-busy.osm, 'a web page, not a map, and says \"Error: the server is busy'"
    })
    void aFailedDownloadIsRefusedForThatCause(String name, String cause) {
        assertThat(solve(CASES.resolve(name)).err()).contains(cause).hasLineCount(1);
    }

    @Test
    void aRefusalComesAfterTheNotesThatExplainIt() {
        Commands run = solve(CASES.resolve("depot-island.osm"));
        assertThat(run.code()).isNotZero();
        assertThat(run.err()).containsSubsequence("Ways kept", "--reachable-only");
    }
}
