package deadhead.io.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.io.library.Published;
import deadhead.io.loading.IncompleteInput;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.io.solutions.SolutionFiles;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.model.Edits;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.testing.Classics;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("classic")
class SharedSamplesTest {
    private static Path sample(String name) {
        return Classics.inCollection("instances/formats/" + name);
    }

    private static Instance read(String name) throws InputException {
        return InstanceFiles.read(sample(name), Overrides.NONE).instance();
    }

    @Test
    void everyClassicFileOpensAndIsKnownByItsGraph() throws Exception {
        Map<String, Double> best = Files.readAllLines(Classics.inCollection("reference/best-known.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[2])));
        List<Path> files = Folders.files(Classics.inCollection("instances/classic"));
        assertThat(files).hasSize(197);
        for (Path file : files) {
            Loaded loaded = InstanceFiles.read(file, Overrides.NONE);
            Published published = Published.of(RandomInstances.renumbered(loaded.instance(), 1))
                    .orElseThrow();

            assertThat(loaded.notes()).isEmpty();
            assertThat(published.name()).isEqualTo(Folders.stem(file));
            assertThat(Double.valueOf(published.upper())).isEqualTo(best.get(published.name()));
            assertThat(Published.of(new Edits(loaded.instance())
                            .setCapacity(loaded.instance().capacity() + 1)))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"carplib/gdb1.dat", "carpdata-numeric/gdb1.dat", "sustech/gdb1.dat", "mcarp-keywords/gdb1.txt"})
    void gdb1Costs316InEachFormat(String name) throws InputException {
        assertThat(Runs.result(read(name), Settings.exact()))
                .extracting(Result::status, Result::lowerBound)
                .containsExactly(Result.Status.OPTIMAL, 316.0);
    }

    @ParameterizedTest
    @CsvSource({
        "bmcv-adjacency/C01.txt, C01",
        "carpdata-numeric/C01.dat, C01",
        "egl-large-portuguese/EGL-G1-A.dat, egl-g1-A"
    })
    void otherCopiesAreTheSameGraphs(String name, String classic) throws InputException {
        assertThat(Published.of(read(name))).map(Published::name).contains(classic);
    }

    @ParameterizedTest
    @CsvSource({
        "hefei-beijing/Beijing-1.txt, 2820, 3584, 358",
        "kw-converted/F1_g-4.txt, 812, 1124, 780",
        "mcgrp/CBMix15.dat, 52, 91, 91",
        "sustech/sample.dat, 8, 10, 5"
    })
    void theRestOpen(String name, int vertices, int edges, int required) throws InputException {
        Instance instance = read(name);

        assertThat(List.of(
                        instance.vertices().size(),
                        instance.edges().size(),
                        instance.requiredEdges().size()))
                .containsExactly(vertices, edges, required);
    }

    @ParameterizedTest
    @CsvSource({
        "osmnx-graphml/meinheim.graphml, 280324476, 68, 87, true, 2 one-way streets became two-way.",
        "osmnx-graphml/short.graphml, 178877282, 1, 0, true, ''",
        "csv/edgelist_sleeping_giant.csv, b_end_east, 78, 133, true, Coordinates were taken",
        "csv/edgelist_seven_bridges.csv, A, 4, 7, false, demand is its cost"
    })
    void graphsImportOnceTheyHaveACapacityAndADepot(
            String name, String depot, int vertices, int edges, boolean placed, String note) throws InputException {
        assertThatThrownBy(() -> read(name)).isInstanceOf(IncompleteInput.class);

        Loaded loaded = InstanceFiles.read(sample(name), Overrides.NONE.withVehicles(new BigDecimal(5000), depot));

        assertThat(loaded.instance().vertices()).hasSize(vertices);
        assertThat(loaded.instance().edges()).hasSize(edges);
        assertThat(loaded.instance().hasPositions()).isEqualTo(placed);
        assertThat(String.join(" ", loaded.notes())).contains(note);
    }

    @ParameterizedTest
    @CsvSource({
        "kw-native/MC-CARP_F13_B_graph.dat, multi-compartment",
        "lookalikes-refuse/P0115, postman",
        "lookalikes-refuse/gdb1.txt, periodic",
        "mcarp-keywords/Lpr-a-01.txt, one-way arcs",
        "mcgrp/BHW1.dat, required vertices",
        "solutions/testCARP.sol, a solution",
        "csv/nodelist_sleeping_giant.csv, list of nodes"
    })
    void otherProblemsAreRefusedByName(String name, String word) {
        assertThatThrownBy(() -> read(name)).hasMessageContaining(word);
    }

    @ParameterizedTest
    @CsvSource({
        "instances/classic/val4D.dat, reference/val4D.sol, 528",
        "instances/classic/val5D.dat, reference/val5D.sol, 575",
        "instances/classic/gdb1.dat, instances/formats/solutions/testCARP.sol, 316",
        "instances/formats/sustech/sample.dat, instances/formats/sustech/sample.dat, 25"
    })
    void publishedSolutionsHold(String instance, String solution, long cost) throws InputException {
        SolutionFiles.Checked checked = SolutionFiles.check(
                InstanceFiles.read(Classics.inCollection(instance), Overrides.NONE)
                        .instance(),
                List.of(),
                Fleet.FREE,
                Classics.inCollection(solution));

        assertThat(checked.faults()).isEmpty();
        assertThat(checked.solution().cost()).isEqualTo(cost);
    }
}
