package deadhead.io.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.figure.ExportFigures;
import deadhead.io.Preferences;
import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.layout.MapLayout;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Units;
import deadhead.model.Vertex;
import deadhead.testing.BruteForce;
import deadhead.testing.Runs;
import deadhead.testing.Samples;
import deadhead.trace.Choice;
import deadhead.trace.Event.Branched;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFilesTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/formats/run-1.dhrun");

    @TempDir
    Path folder;

    private static byte[] unzipped() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(VERSION_1))) {
            return in.readAllBytes();
        }
    }

    private Path zipped(byte[] bytes) throws IOException {
        Path file = folder.resolve("run.dhrun");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(bytes);
        }
        return file;
    }

    @Property(tries = 60, seed = "10")
    void writingThenReadingGivesTheSameRun(
            @ForAll @LongRange(max = 1_000_000) long seed, @ForAll Settings.Preset preset) throws Exception {
        Instance instance = Samples.awkward(seed);
        Settings settings = preset.settings().with(draft -> {
            draft.heuristic = Settings.Heuristic.NONE;
            draft.set(Family.CAPACITY, seed % 2 == 0);
            draft.ng = 1;
            draft.fleet = new Fleet(0, seed % 3 == 0 ? 2 : Fleet.UNLIMITED);
        });
        SavedRun saved = new SavedRun(
                new Run(
                        instance,
                        settings,
                        null,
                        List.of(new Run.Move(3, new Choice.OpenNode(0))),
                        Runs.solve(instance, settings).events()),
                MapLayout.AUTOMATIC.place(instance),
                seed % 2 == 0 ? 0 : 1);
        Path file = Samples.temporary("dhrun");

        RunFiles.write(saved, file);

        assertThat(RunFiles.read(file)).isEqualTo(saved);
    }

    @Test
    void aRunOfVersionOneOpensWhole() throws Exception {
        SavedRun saved = RunFiles.read(VERSION_1);
        SearchState end = saved.run().end();

        assertThat(saved.position()).isZero();
        assertThat(end.events().stream().map(Object::getClass).distinct()).hasSize(14); // every kind that version 1 had
        assertThat(Runs.all(end, Branched.class).stream()
                        .map(branched -> branched.branching().quantity().getClass())
                        .distinct())
                .hasSize(3);
        assertThat(end.nodes().stream()
                        .flatMap(node -> node.cutsAdded().stream())
                        .map(Cut::family))
                .contains(Family.SWITCHED.toArray(Family[]::new));
        assertThat(saved.run().moves().stream()
                        .map(move -> move.choice().getClass())
                        .distinct())
                .hasSize(3);
        assertThat(end.bounds().lower())
                .isEqualTo(BruteForce.optimum(end.instance(), end.settings().fleet()));
        assertThat(end.result().orElseThrow().status()).isEqualTo(Result.Status.OPTIMAL);
    }

    @Test
    void aTruncatedForeignOrNewerFileSaysSo() throws IOException {
        byte[] whole = Files.readAllBytes(VERSION_1);
        String text = new String(unzipped(), StandardCharsets.UTF_8);
        for (int length : new int[] {5, 300, whole.length / 2, whole.length - 3}) {
            assertThatThrownBy(
                            () -> RunFiles.read(Files.write(folder.resolve("cut.dhrun"), Arrays.copyOf(whole, length))))
                    .hasMessageContaining("cut short");
        }
        assertThatThrownBy(() -> RunFiles.read(zipped(
                        text.substring(0, text.indexOf("{\"type\":\"Finished")).getBytes(StandardCharsets.UTF_8))))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> RunFiles.read(Path.of("pom.xml")))
                .hasMessage("pom.xml: this is not a run saved by Deadhead.");
        assertThatThrownBy(() -> RunFiles.read(zipped("hello".getBytes(StandardCharsets.UTF_8))))
                .hasMessageContaining("not a run saved by Deadhead");
        assertThatThrownBy(() -> RunFiles.read(
                        zipped(text.replace("\"version\":1", "\"version\":99").getBytes(StandardCharsets.UTF_8))))
                .hasMessageContaining("version 99, from a newer Deadhead");
    }

    @Test
    void aMutatedRunOpensOrGetsOneSentence() throws IOException {
        Random random = new Random(11);
        byte[] text = unzipped();
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            Path file = trial % 3 == 0
                    ? Files.write(folder.resolve("run.dhrun"), Samples.mutated(Files.readAllBytes(VERSION_1), random))
                    : zipped(Samples.mutated(text, random));
            try {
                assertThat(ExportFigures.tree(RunFiles.read(file).run().end(), OptionalInt.empty())
                                .marks())
                        .isNotEmpty();
            } catch (InputException e) {
                refused++;
                assertThat(e.getMessage()).hasLineCount(1).contains("run");
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void preferencesOfVersionOneOpenAndKeepTheLatestFileFirst() throws InputException {
        Preferences old = Preferences.read(Path.of("src/test/resources/formats/preferences-1.json"));
        Path file = folder.resolve("new/preferences.json");

        old.opened(folder).write(file);

        assertThat(Preferences.read(file))
                .isEqualTo(new Preferences(
                        true, new Preferences.Size(1400, 800, true), List.of(folder, Path.of("towns/a.dat"))));
    }

    @Test
    void anInstanceWithCoordinatesAndNamesOfVersionOneOpens() throws InputException {
        assertThat(InstanceFiles.read(Path.of("src/test/resources/formats/instance-1.dat"), Overrides.NONE)
                        .instance())
                .isEqualTo(new Instance(
                        "lane",
                        "One street.",
                        List.of(new Vertex("Old Mill", new Point(0, -1.5)), new Vertex("Église", new Point(2, 3))),
                        List.of(new Edge(0, 0, 1, 25, 3, true)),
                        1,
                        4,
                        new Units(1, 0)));
    }
}
