package deadhead.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a command says holds for the file's own numbers, or says for which it holds. */
class VerdictsTest {
    private static final String SIXTHS = "src/test/resources/cases/sixths.csv";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 9})
    void sixSixthsFitOneVehicle(int vehicles) throws IOException {
        JsonNode json = Commands.run(
                        "solve", SIXTHS, "--depot", "A", "--capacity", 1, "--max-vehicles", vehicles, "--json")
                .json();

        assertThat(json.get("status").asText()).isEqualTo("optimal");
        assertThat(json.get("cost").asInt()).isEqualTo(60);
        assertThat(json.has("message")).isFalse();
    }

    private Path path(String first, String second) throws IOException {
        return Files.writeString(
                folder.resolve("path.csv"), "from,to,cost,demand\nA,B,1,%s\nB,C,1,%s\n".formatted(first, second));
    }

    @ParameterizedTest
    @CsvSource({"0.5000001, false", "0.5000000000000001, false", "0.5000000000000000000000001, true"})
    void aRouteThatIsOverloadedByAHairIsNeitherFoundNorAccepted(String demand, boolean rounded) throws IOException {
        Path one = folder.resolve("one.sol");
        Commands.run("solve", path("0.5", "0.5"), "--depot", "A", "--capacity", 1, "--solution", one);
        assertThat(Commands.run("check", path("0.5", "0.5"), one, "--depot", "A", "--capacity", 1)
                        .code())
                .isZero();

        Path file = path("0.5", demand);
        JsonNode json = Commands.run("solve", file, "--depot", "A", "--capacity", 1, "--json")
                .json();
        Commands check = Commands.run("check", file, one, "--depot", "A", "--capacity", 1);

        assertThat(json.get("routes")).hasSize(2);
        assertThat(check.code()).isEqualTo(Cli.WRONG_SOLUTION);
        assertThat(List.of(
                        json.path("message").asText(),
                        check.out(),
                        Commands.run("solve", file, "--depot", "A", "--capacity", 1)
                                .out()))
                .allMatch(text -> text.contains("holds for the rounded demands") == rounded);
    }

    @Test
    void roundedCostsAreNamedInTheVerdict() throws IOException {
        Path file = Files.writeString(folder.resolve("costs.csv"), "from,to,cost,demand\nA,B,1.23456789,1\n");

        assertThat(Commands.run("solve", file, "--depot", "A", "--capacity", 1, "--json")
                        .json()
                        .get("message")
                        .asText())
                .isEqualTo("This holds for the rounded costs, and may not for the file's own numbers.");
    }

    @Test
    void aCutoffUnderTheOptimumDoesNotHideWhatIsProven() throws IOException {
        assertThat(Commands.run("solve", "five-streets", "--upper-bound", 20, "--json")
                        .json()
                        .get("lowerBound")
                        .asInt())
                .isEqualTo(26);
    }

    @Test
    void twoOutputsMayNotShareAFile() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("here"), folder);
        for (Path other : List.of(folder.resolve("out"), folder.resolve("./out"), link.resolve("out"))) {
            Commands run =
                    Commands.run("solve", "five-streets", "--solution", folder.resolve("out"), "--save-run", other);

            assertThat(run.code()).isEqualTo(2);
            assertThat(run.err()).contains("both name this file");
            assertThat(run.out()).isEmpty();
            assertThat(folder.resolve("out")).doesNotExist();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--solution", "--save-run"})
    void aNameThatCannotBeWrittenIsRefusedBeforeSolving(String option) {
        for (Path output : List.of(folder, folder.resolve("missing/out"), folder.resolve("x".repeat(300)))) {
            Commands run = Commands.run("solve", "five-streets", option, output);

            assertThat(run.code()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void itSaysWhichFormatItWrote() {
        assertThat(Commands.run("solve", "five-streets", "--solution", folder.resolve("x.json"))
                        .err())
                .contains("x.json: wrote the routes in HGS-CARP's layout");
    }
}
