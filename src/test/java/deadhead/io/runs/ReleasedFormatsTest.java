package deadhead.io.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import deadhead.explain.ChangeTable;
import deadhead.explain.Narrator;
import deadhead.explain.NodeTables;
import deadhead.io.instances.InstanceFiles;
import deadhead.io.library.Bundled;
import deadhead.io.loading.Overrides;
import deadhead.io.text.TableText;
import deadhead.model.Fleet;
import deadhead.model.Geography;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Units;
import deadhead.testing.Moments;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Reply;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Stop;
import deadhead.trace.state.SearchState;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What released versions wrote must mean the same for ever, whatever the code's names become. */
class ReleasedFormatsTest {
    private static final Path FORMATS = Path.of("src/test/resources/formats");

    @TempDir
    Path folder;

    private static List<JsonNode> lines(Path run) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(run))) {
            return new ObjectMapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(in)
                    .readAll();
        }
    }

    /** The lines of an earlier version, with what version 7 added to the instance. */
    private static List<JsonNode> earlier(Path run) throws IOException {
        List<JsonNode> lines = lines(run);
        lines.get(1).withObjectProperty("units").putArray("rounded");
        lines.get(1).path("geography").path("streets").forEach(street -> ((ObjectNode) street).put("oneWay", false));
        return beforeStabilisation(lines);
    }

    private static List<JsonNode> beforeStabilisation(List<JsonNode> lines) {
        ObjectNode settings = lines.get(2).withObjectProperty("settings");
        settings.put("stabilisation", settings.get("shortcuts").asBoolean() ? "BY_LOADS" : "LATE_SMOOTHING")
                .put("columns", 0);
        return beforeEnumeration(lines);
    }

    private static List<JsonNode> beforeEnumeration(List<JsonNode> lines) {
        lines.get(2).withObjectProperty("settings").put("enumeration", false).put("diving", false);
        return lines;
    }

    private List<JsonNode> writtenAgain(Path run) throws Exception {
        RunFiles.write(RunFiles.read(run), folder.resolve("again.dhrun"));
        return lines(folder.resolve("again.dhrun"));
    }

    @Test
    void aRunOfVersionOneLosesNothingInMigration() throws Exception {
        List<JsonNode> old = earlier(FORMATS.resolve("run-1.dhrun"));
        List<JsonNode> again = writtenAgain(FORMATS.resolve("run-1.dhrun"));

        assertThat(again.get(1)).isEqualTo(withoutAMap(old.get(1)));
        assertThat(again.subList(3, again.size())).isEqualTo(old.subList(3, old.size()));
        assertThat(again.get(2).get("moves")).isEqualTo(old.get(2).get("moves"));
        assertThat(RunFiles.read(FORMATS.resolve("run-1.dhrun")).run().settings())
                .isEqualTo(Settings.exact().with(draft -> {
                    draft.ng = 1;
                    draft.enumeration = false;
                    draft.accelerated = false;
                    draft.stabilisation = Settings.Stabilisation.LATE_SMOOTHING;
                    draft.candidates = 2;
                    draft.heuristic = Settings.Heuristic.CONSTRUCTION;
                    draft.routesFromColumns = false;
                    draft.nodeLimit = 40;
                    draft.threads = 1;
                }));
    }

    @Test
    void aRunOfTheCurrentVersionIsWrittenAgainAsItWas() throws Exception {
        Path file = FORMATS.resolve("run-10.dhrun");

        assertThat(writtenAgain(file)).isEqualTo(lines(file));
        assertThat(RunFiles.read(file).run().events())
                .map(Event::type)
                .contains(Event.Type.ENUMERATED, Event.Type.POOL_SOLVED, Event.Type.DIVED);
    }

    @Test
    void aRunOfVersionNineLosesNothingInMigration() throws Exception {
        Path file = FORMATS.resolve("run-9.dhrun");
        List<JsonNode> old = beforeEnumeration(lines(file));

        assertThat(writtenAgain(file).subList(1, old.size())).isEqualTo(old.subList(1, old.size()));
        assertThat(RunFiles.read(file).run().events().stream()
                        .flatMap(event -> Reply.in(event).stream())
                        .toList())
                .anyMatch(reply -> reply.missed() != null && !reply.printed().isEmpty())
                .map(Reply::part)
                .contains(
                        Reply.Part.PRICER,
                        Reply.Part.SEPARATOR,
                        Reply.Part.BRANCHING_RULE,
                        Reply.Part.NODE_SELECTION,
                        Reply.Part.HEURISTIC);
    }

    @Test
    void aRunOfVersionEightLosesNothingInMigration() throws Exception {
        Path file = FORMATS.resolve("run-8.dhrun");
        List<JsonNode> old = beforeEnumeration(lines(file));

        assertThat(writtenAgain(file).subList(1, old.size())).isEqualTo(old.subList(1, old.size()));
        SearchState end = RunFiles.read(file).run().end();
        assertThat(end.settings().pricing())
                .isEqualTo(new Settings.Pricing(8, Settings.Stabilisation.SMOOTHING, 5, false, false));
        assertThat(Runs.all(end, Relaxed.class)).anyMatch(lp -> lp.stop() == Stop.OPTIMAL && lp.oneIndexEnd() != null);
        assertThat(Runs.all(end, NodeOpened.class)).isNotEmpty().allMatch(opened -> opened.shortlist() != null);
    }

    @Test
    void anOlderRunGivesNoReasonThatItDidNotRecord() throws Exception {
        SearchState end = RunFiles.read(FORMATS.resolve("run-2.dhrun")).run().end();

        assertThat(Moments.after(NodeSolved.class, end))
                .isNotEmpty()
                .allSatisfy(
                        state -> assertThat(new Narrator(state).now().text()).doesNotContain("violated", "sought"));
        assertThat(Moments.after(Relaxed.class, end))
                .anySatisfy(
                        state -> assertThat(new Narrator(state).now().text()).contains("Column generation has ended"));
    }

    @Test
    void shortcutsInALessonStillChooseTheStabilisation() throws Exception {
        Settings on = SettingsJson.change(Settings.textbook(), new ObjectMapper().readTree("{\"shortcuts\": true}"));

        assertThat(on.accelerated()).isTrue();
        assertThat(on.pricing().stabilisation())
                .isEqualTo(Settings.exact().pricing().stabilisation());
    }

    @Test
    void aRunOfVersionSevenLosesNothingInMigration() throws Exception {
        Path file = FORMATS.resolve("run-7.dhrun");
        List<JsonNode> old = beforeStabilisation(lines(file));

        assertThat(writtenAgain(file).subList(1, old.size())).isEqualTo(old.subList(1, old.size()));
        Instance instance = RunFiles.read(file).run().instance();
        assertThat(instance.geography().oneWayCount()).isEqualTo(1);
        assertThat(instance.units().rounded()).contains(Units.Amount.COSTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shapes-1.csv", "shapes-1.graphml"})
    void anInstanceWithStreetShapesKeepsThem(String name) throws Exception {
        Geography map = InstanceFiles.read(FORMATS.resolve(name), Overrides.NONE)
                .instance()
                .geography();

        assertThat(map.streets()).extracting(Geography.Street::name).containsExactly("Mühlweg", "", "Ash, upper");
        assertThat(map.degrees(map.street(0).bends().get(0)).distance(new Point(10.002, 60)))
                .isLessThan(1e-9);
    }

    @Test
    void aRunOfVersionSixLosesNothingInMigration() throws Exception {
        Path file = FORMATS.resolve("run-6.dhrun");
        List<JsonNode> old = earlier(file);

        assertThat(writtenAgain(file).subList(1, old.size())).isEqualTo(old.subList(1, old.size()));
        assertThat(Runs.all(RunFiles.read(file).run().end(), Priced.class))
                .anyMatch(priced ->
                        priced.detail().hasCentralDuals() && priced.detail().loss() > 1);
    }

    @Test
    void aRunOfVersionFiveLosesNothingInMigration() throws Exception {
        Path file = FORMATS.resolve("run-5.dhrun");
        List<JsonNode> old = earlier(file);

        assertThat(writtenAgain(file).subList(1, old.size())).isEqualTo(old.subList(1, old.size()));
        assertThat(RunFiles.read(file).run().end().node(0).cutsAdded())
                .anyMatch(cut -> cut.inequality().outerVertices().equals(List.of(1, 2, 3)));
    }

    @Test
    void aRunOfVersionFourLosesNothingInMigration() throws Exception {
        Path file = FORMATS.resolve("run-4.dhrun");
        List<JsonNode> old = earlier(file);

        assertThat(writtenAgain(file).subList(1, old.size())).isEqualTo(old.subList(1, old.size()));
        assertThat(Runs.all(RunFiles.read(file).run().end(), CandidateTried.class))
                .anyMatch(tried -> tried.trial().branching().quantity() instanceof Quantity.SetDegree)
                .anyMatch(tried -> tried.trial().phases().right() > 1);
    }

    @Test
    void aRunOfVersionThreeLosesNothingInMigration() throws Exception {
        Path file = FORMATS.resolve("run-3.dhrun");
        List<JsonNode> old = earlier(file);

        assertThat(writtenAgain(file).subList(1, old.size())).isEqualTo(old.subList(1, old.size()));
        Geography geography = RunFiles.read(file).run().instance().geography();
        assertThat(geography.isOnEarth()).isTrue();
        assertThat(geography.streets())
                .anyMatch(street ->
                        street.name().equals("Mühlweg") && street.bends().size() == 2);
    }

    private static JsonNode withoutAMap(JsonNode instance) {
        instance.withObjectProperty("geography").put("squeeze", 0.0).putArray("streets");
        return instance;
    }

    @Test
    void aRunOfVersionTwoLosesNothingInMigration() throws Exception {
        Path file = FORMATS.resolve("run-2.dhrun");
        List<JsonNode> old = earlier(file);
        List<JsonNode> again = writtenAgain(file);
        assertThat(again.get(1)).isEqualTo(withoutAMap(old.get(1)));
        assertThat(again.subList(2, again.size())).isEqualTo(old.subList(2, old.size()));
        assertThat(Runs.all(RunFiles.read(file).run().end(), Branched.class))
                .anyMatch(branched -> branched.branching().quantity() instanceof Quantity.Cutset);
    }

    @Test
    void theFlagsOfVersionOneSwitchFamiliesOfCuts() throws Exception {
        JsonNode flags = new ObjectMapper().readTree("{\"oddCuts\": false, \"liftedCuts\": true}");

        assertThat(SettingsJson.change(Settings.textbook(), flags).cuts().families())
                .containsExactly(Family.CAPACITY, Family.LIFTED_ODD, Family.LIFTED_CAPACITY);
    }

    @Test
    void aBenchTableOfVersionOneIsResumed() throws Exception {
        BenchFile table = BenchFile.open(Files.copy(FORMATS.resolve("bench-1.csv"), folder.resolve("bench.csv")));
        Settings settings = Settings.exact().with(draft -> {
            draft.set(Family.ODD, false);
            draft.fleet = new Fleet(0, 5);
            draft.timeLimit = 30;
        });
        Instance instance = Bundled.named("odd-corners");

        assertThat(table.find(BenchId.of("odd-corners", instance, settings))).isPresent();
        assertThat(table.find(BenchId.of("odd-corners", instance, settings.with(draft -> draft.seed = 2))))
                .isEmpty();
    }

    @Test
    void exportedTablesKeepTheirTitles() throws Exception {
        SearchState end = RunFiles.read(FORMATS.resolve("run-1.dhrun")).run().end();
        NodeTables tables = new NodeTables(end, end.node(1));

        assertThat(Stream.of(
                                tables.nodes(),
                                tables.edges(),
                                tables.cuts(),
                                tables.routes(),
                                tables.candidates(),
                                tables.fixings(),
                                ChangeTable.of(end, end.node(1)))
                        .map(table -> TableText.tabSeparated(table)
                                .lines()
                                .findFirst()
                                .orElseThrow()
                                .replace('\t', '|')))
                .containsExactly(
                        "Node|Parent|Branch|Bound|State",
                        "Edge|Cost|Demand|zₑ|Surplus|Bounds|Red. cost|Prize π|Price w",
                        "Cut|Family|Set|Now|Needs|Dual β|Demand|k|Across|Violation|Node|Found by",
                        "λ|Load|Cost|Services",
                        "Candidate|Value|Left ≤|Right ≥|Score σ|Choice",
                        "Edge|Red. cost|New bound, and why",
                        "Change|Parent|Here|What");
    }
}
