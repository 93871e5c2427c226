package deadhead.cli;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.library.Bundled;
import deadhead.io.runs.RunFiles;
import deadhead.model.Fleet;
import deadhead.testing.BruteForce;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileCommandsTest {
    @Test
    void aReleasedSolutionThatNamesLabelledVerticesByTheirIdsHolds() {
        Commands check = Commands.run(
                "check",
                "src/test/resources/cases/named-vertices.graphml",
                "src/test/resources/formats/by-ids-1.sol",
                "--capacity",
                99,
                "--depot",
                "n0");

        assertThat(check.code()).isZero();
        assertThat(check.out()).contains("cost 12");
        assertThat(check.err()).contains("by their ids");
    }

    private static final String TOWN = "instances/false-bottom.dat";

    @TempDir
    Path folder;

    @Test
    void aSavedRunExportsInEveryFormat() {
        Path run = folder.resolve("town.dhrun");
        assertThat(Commands.run(
                                "solve",
                                TOWN,
                                "--save-run",
                                run,
                                "--no-lifted-cuts",
                                "--no-subset-rows",
                                "--no-enumeration")
                        .code())
                .isZero();

        for (String name :
                List.of("a.svg", "a.tex", "a.tikz", "a.dot", "a.vbc", "a.csv", "a.lp", "a.sol", "a.sustech")) {
            assertThat(Commands.run("export", run, folder.resolve(name))).isEqualTo(new Commands(0, "", ""));
            assertThat(folder.resolve(name)).isNotEmptyFile();
        }
        Commands.run("export", run, folder.resolve("map.svg"), "--view", "map", "--node", "1");
        assertThat(folder.resolve("map.svg")).content(StandardCharsets.UTF_8).contains("Node 1 (branched), where deg(");
        assertThat(Commands.run("export", run, folder.resolve("a.svg"), "--node", "99")
                        .err())
                .contains("there is no node 99");
        assertThat(Commands.run("export", run, folder.resolve("a.xyz")).code()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "CutsAdded, walkthrough, 2, support graph",
        "Priced, walkthrough, 1, reward for serving",
        "Priced, walkthrough, 3, Take the lightest label",
        "BoundsFixed, walkthrough, 1, VI.5",
        "Branched, walkthrough, 1, σ",
        "Branched, pseudocode, 1, branch on the best",
        "NodeSolved, formulation, 1, cover"
    })
    void theInsideOfAStepExportsFromASavedRun(String kind, String view, int frame, String words) throws Exception {
        Path run = folder.resolve("choices.dhrun");
        Commands.run(
                "solve",
                Path.of("instances", "hard-choices.dat"),
                "--preset",
                "textbook",
                "--node-limit",
                3,
                "--save-run",
                run);
        List<String> kinds = RunFiles.read(run).run().events().stream()
                .map(event -> event.getClass().getSimpleName())
                .toList();
        Path figure = folder.resolve("step.svg");

        assertThat(Commands.run(
                        "export", run, figure, "--view", view, "--events", kinds.indexOf(kind) + 1, "--frame", frame))
                .isEqualTo(new Commands(0, "", ""));
        assertThat(figure).content(StandardCharsets.UTF_8).contains(words);
    }

    @Test
    void checkTellsAGoodSolutionFromAWrongOneAndFromNone() throws IOException {
        Path good = folder.resolve("good.sol");
        Commands.run("solve", TOWN, "--solution", good);
        Path wrong = Files.writeString(folder.resolve("wrong.sol"), "1" + Files.readString(good));

        assertThat(Commands.run("check", TOWN, good).code()).isZero();
        assertThat(Commands.run("check", TOWN, wrong))
                .extracting(Commands::code, result -> result.out().strip())
                .containsExactly(1, "The file states a total cost of 1268, but its routes cost 268.");
        assertThat(Commands.run("check", TOWN, TOWN).code()).isEqualTo(2);
        assertThat(Commands.run("solve", TOWN, "--start", good, "--node-limit=0", "--heuristic=none", "--json")
                        .json()
                        .get("cost")
                        .asInt())
                .isEqualTo(268);
        assertThat(Commands.run("solve", TOWN, "--start", wrong).code()).isEqualTo(2);
    }

    @Test
    void aChainOfConversionsKeepsTheOptimum() throws IOException {
        Object from = TOWN;
        for (String name : List.of("a.csv", "b.graphml", "c.dat")) {
            assertThat(Commands.run("convert", from, folder.resolve(name)).code())
                    .isZero();
            from = folder.resolve(name);
        }

        assertThat(Commands.run("solve", from, "--json").json().get("cost").asDouble())
                .isEqualTo(BruteForce.optimum(Bundled.named("false-bottom"), Fleet.FREE));
    }

    @Test
    void anOutputNeverReplacesTheInstance() throws IOException {
        Path town = Files.copy(Path.of(TOWN), folder.resolve("town.dat"));

        assertThat(Commands.run("solve", town, "--solution", town).code()).isEqualTo(2);
        assertThat(town).hasSameBinaryContentAs(Path.of(TOWN));
    }
}
