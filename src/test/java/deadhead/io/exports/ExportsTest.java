package deadhead.io.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.explain.MasterTable;
import deadhead.explain.NodeTables;
import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.figure.ExportFigures;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Mark;
import deadhead.io.library.Bundled;
import deadhead.io.text.Escapes;
import deadhead.io.text.TableText;
import deadhead.io.text.TextLine;
import deadhead.layout.MapLayout;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Units;
import deadhead.model.Vertex;
import deadhead.testing.Runs;
import deadhead.testing.Samples;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class ExportsTest {
    @TempDir
    Path folder;

    /** A town with a tree, whose vertices have names that would break each language. */
    private static SearchState hostile() {
        Instance town = Bundled.named("false-bottom");
        List<Vertex> vertices = IntStream.range(0, 9)
                .mapToObj(i ->
                        new Vertex(Samples.NAMES.get(i), town.vertices().get(i).position()))
                .toList();
        return Runs.solve(
                new Instance("a \"town\"\\", "", vertices, town.edges(), town.depot(), town.capacity(), Units.WHOLE),
                Settings.textbook());
    }

    private static Figure map(SearchState state) {
        return ExportFigures.map(state, OptionalInt.of(0), MapLayout.AUTOMATIC.place(state.instance()));
    }

    private String run(String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void theSvgIsWellFormedAndHasExactlyTheFiguresWords() throws Exception {
        Figure figure = map(hostile());
        Exports.figure(figure, folder.resolve("map.svg"));

        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("map.svg").toFile())
                .getElementsByTagName("text");

        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .contains("<x>&amp;")
                .containsExactlyElementsOf(figure.marks().stream()
                        .filter(Mark.Words.class::isInstance)
                        .map(mark -> ((Mark.Words) mark).text())
                        .toList());
    }

    @Test
    void namesCannotBecomeCommandsInTex() {
        assertThat(Escapes.tex("\\end{x}%$#_^~ É中"))
                .isEqualTo(
                        "\\textbackslash{}end\\{x\\}\\%\\$\\#\\_\\textasciicircum{}\\textasciitilde{} É\\dhchar{4E2D}{中}");
        assertThat(TikzPainter.picture(map(hostile())))
                .contains("\\textbackslash{}end")
                .doesNotContain("\\end{x}");
    }

    @Test
    void noCellOfATableIsAFormula() throws IOException {
        SearchState state = hostile();
        NodeTables tables = new NodeTables(state, state.node(1));
        List<String> cells = new ArrayList<>();
        for (Table table :
                List.of(tables.edges(), tables.routes(), tables.nodes(), MasterTable.of(state, state.node(0)))) {
            CSVParser.parse(TableText.commaSeparated(table), CSVFormat.DEFAULT)
                    .forEach(record -> record.forEach(cells::add));
        }

        assertThat(cells)
                .anyMatch(cell -> cell.startsWith("'=1+1"))
                .noneMatch(cell -> cell.matches("[=+@-].*") && !TextLine.isNumber(cell));
    }

    @Test
    void theVbcCreatesEachNodeUnderItsParentAndEndsWithBothBounds() {
        SearchState end = Runs.solve(Bundled.named("market-town"), Settings.textbook());
        List<String> lines = new TreeWriters(end).vbc().lines().toList();

        assertThat(lines.subList(0, 2)).containsExactly("#TYPE: COMPLETE TREE", "#TIME: SET");
        assertThat(lines.subList(5, lines.size()))
                .allMatch(line -> line.matches("\\d\\d:\\d\\d:\\d\\d\\.\\d\\d [NIPLU] .*"))
                .extracting(line -> line.substring(12))
                .containsAll(end.nodes().stream()
                        .map(node -> "N %d %d 3".formatted(node.parent() + 1, node.id() + 1))
                        .toList())
                .contains(
                        "U " + end.best().cost() + ".000000", "L " + end.best().cost() + ".000000");
    }

    @Test
    @Tag("tools")
    void graphvizReadsTheTreeWithItsNamesAsText() throws Exception {
        SearchState end = hostile();
        Exports.tree(end, folder.resolve("tree.dot"));

        assertThat(run("dot", "-Tplain", "tree.dot").lines().filter(line -> line.startsWith("node ")))
                .hasSameSizeAs(end.nodes());
        assertThat(run("dot", "-Tsvg", "tree.dot")).contains("z(=1+1–Église)");
    }

    @Test
    @Tag("tools")
    void glpsolGivesEachNodesValueFromItsLpFile() throws Exception {
        Settings pairs = Settings.exact().with(draft -> {
            draft.rules = Set.of(Rule.SUCCESSION);
            draft.nodeLimit = 7;
        });
        Instance town = Bundled.named("hard-choices");
        Instance decimal = new Instance(
                "decimal", "", town.vertices(), town.edges(), town.depot(), town.capacity(), new Units(2, 1));
        int checked = 0;
        for (SearchState end : List.of(
                hostile(),
                Runs.solve(decimal, Settings.exact().with(draft -> draft.fleet = new Fleet(7, 7))),
                Runs.solve(town, pairs),
                Runs.solve(Samples.nearlyFull(), Settings.exact().with(draft -> {
                    draft.heuristic = Settings.Heuristic.NONE;
                    draft.cutFirst = false;
                })),
                Runs.solve(Bundled.named("market-town"), Settings.textbook()))) {
            for (NodeState node : end.nodes().stream()
                    .filter(node ->
                            node.relaxation() != null && !node.relaxation().isArtificial())
                    .toList()) {
                Exports.master(end, node, folder.resolve("node.lp"));
                run("glpsol", "--lp", "node.lp", "-o", "node.txt");
                String report = Files.readString(folder.resolve("node.txt"));

                assertThat(report).contains("OPTIMAL");
                assertThat(Double.parseDouble(report.replaceFirst("(?s).*cost = (\\S+).*", "$1")))
                        .isCloseTo(
                                new Notation(end.instance())
                                        .inUnits(node.relaxation().value()),
                                within(1e-4));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(15);
    }
}
