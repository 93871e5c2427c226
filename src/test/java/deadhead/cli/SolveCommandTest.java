package deadhead.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import deadhead.io.carplib.CarplibWriter;
import deadhead.io.library.Bundled;
import deadhead.io.runs.RunFiles;
import deadhead.model.TownGenerator;
import deadhead.testing.Runs;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    @Test
    void theChaptersAsidesReachTheSavedRun(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("run.dhrun");
        Commands.run(
                "solve",
                TOY,
                "--branching",
                "cutset,edge",
                "--target-fraction",
                0.3,
                "--full-strong-branching",
                "--criterion",
                "min",
                "--save-run",
                file);

        assertThat(RunFiles.read(file).run().settings().branches())
                .isEqualTo(new Settings.Branches(
                        Set.of(Rule.CUTSET, Rule.EDGE),
                        0.3,
                        true,
                        Settings.ALL_CANDIDATES,
                        true,
                        Settings.Criterion.MIN,
                        0.9,
                        true));
        for (String wrong : List.of("--target-fraction=1", "--candidates=some", "--candidates=0")) {
            assertThat(Commands.run("solve", TOY, wrong).code()).as(wrong).isEqualTo(2);
        }
    }

    private static final String TOY = "instances/five-streets.dat";

    @Test
    void printsTheContractsJsonAndNothingElse() throws IOException {
        Commands run = Commands.run("solve", TOY, "--json");
        JsonNode json = run.json();

        assertThat(run.code()).isZero();
        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly(
                        "instance",
                        "status",
                        "lowerBound",
                        "rootBound",
                        "cost",
                        "nodes",
                        "columns",
                        "cuts",
                        "seconds",
                        "routes");
        assertThat(run.out()).contains("\"status\":\"optimal\",\"lowerBound\":26,\"rootBound\":26,\"cost\":26");
        assertThat(json.at("/routes/0/steps/0").toString())
                .matches("\\{\"edge\":[12],\"from\":\"1\",\"to\":\"[24]\",\"service\":(true|false)}");
    }

    @Test
    void givesTheSameTreeAsTheSolverItself() throws IOException {
        Result result = Runs.result(Bundled.named("market-town"), Settings.textbook());
        JsonNode json = Commands.run("solve", "instances/market-town.dat", "--preset", "textbook", "--json")
                .json();

        assertThat(Stream.of("nodes", "columns", "cuts")
                        .map(name -> json.get(name).asInt()))
                .containsExactly(result.nodes(), result.columns(), result.cuts());
    }

    @ParameterizedTest
    @CsvSource({
        "false-bottom, --preset=textbook, bound",
        "false-bottom, --preset=exact, optimal",
        "market-town, --node-limit=1, limit",
        "market-town, --time-limit=0, limit",
        "five-streets, --max-vehicles=1, infeasible",
        "five-streets, --min-vehicles=6, infeasible"
    })
    void everyStatusIsAResult(String instance, String option, String status) throws IOException {
        Commands run = Commands.run("solve", "instances/" + instance + ".dat", option, "--json");

        assertThat(run.code()).isZero();
        assertThat(run.json().get("status").asText()).isEqualTo(status);
        assertThat(run.json().get("cost").isNull())
                .isEqualTo(run.json().get("routes").isEmpty());
    }

    @Test
    void optionsOverrideTheFile() throws IOException {
        assertThat(Commands.run("solve", TOY, "--json", "--capacity", "10", "--depot", "3")
                        .json()
                        .get("cost")
                        .asInt())
                .isEqualTo(24);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--ng=65",
                "--ng=x",
                "--capacity=1",
                "--depot=9",
                "--threads=0",
                "--time-limit=-1",
                "--time-limit=NaN",
                "--max-vehicles=-1",
                "--preset=fast",
                "--nonsense",
                "--solution=no/such/folder/x.sol"
            })
    void badUsageGetsOneLineAndExitCodeTwo(String option) {
        Commands run = Commands.run("solve", TOY, "--json", option);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).doesNotContain("Exception");
    }

    @Test
    void benchResumesFromItsTableButOnlyForTheSameSettings(@TempDir Path folder) throws IOException {
        Path csv = folder.resolve("table.csv");
        Commands first = Commands.run("bench", TOY, "--csv", csv);
        Commands resumed = Commands.run("bench", TOY, "instances/far-bank.dat", "--csv", csv);
        Commands other = Commands.run("bench", TOY, "--csv", csv, "--ng", 2);

        assertThat(resumed.out()).startsWith(first.out()).hasLineCount(3);
        assertThat(resumed.err()).contains("[1/2] five-streets is in the table already", "2 of 2 proven optimal");
        assertThat(other.err()).doesNotContain("already");
        assertThat(Files.readAllLines(csv))
                .hasSize(4)
                .element(1)
                .asString()
                .startsWith("five-streets,optimal,26,26,26,0.00,");
    }

    @Test
    void benchDoesNotOverwriteAnotherTable(@TempDir Path folder) throws IOException {
        Path csv = Files.writeString(folder.resolve("marks.csv"), "name,mark\nA,1\n");
        Commands run = Commands.run("bench", TOY, "--csv", csv);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("marks.csv: this is not a table written by bench");
        assertThat(csv).hasContent("name,mark\nA,1\n");
    }

    @Test
    void benchGoesOnPastAFileThatItCannotRead() {
        Commands run = Commands.run("bench", "missing.dat", TOY);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).startsWith("missing.dat: there is no such file").contains("1 of 1 proven optimal");
        assertThat(run.out()).hasLineCount(2).containsPattern("five-streets +optimal +26 +26 +26");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheWindowPointsToSolve() throws Exception {
        Process process = Commands.process().redirectErrorStream(true).start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("there is no display", "solve FILE")
                .doesNotContain("Exception");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aSignalPrintsTheResultSoFar(@TempDir Path folder) throws Exception {
        Path town = Files.writeString(
                folder.resolve("town.dat"), CarplibWriter.write(TownGenerator.generate(12, 9, 14, 1)));
        Process process = Commands.process("solve", town.toString(), "--json").start();
        assertThat(process.errorReader()
                        .lines()
                        .filter(line -> line.contains("best routes"))
                        .findFirst())
                .isPresent();

        process.toHandle().destroy();
        JsonNode json = new ObjectMapper().readTree(process.getInputStream());

        assertThat(process.waitFor()).isZero();
        assertThat(json.get("status").asText()).isEqualTo("limit");
        assertThat(json.get("lowerBound").asDouble())
                .isPositive()
                .isLessThan(json.get("cost").asDouble());
    }
}
