package deadhead.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.io.library.Bundled;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadheadTest {
    private static final Path TOY = Path.of("instances/five-streets.dat");

    @ParameterizedTest
    @CsvSource({"0, five-streets", "1, far-bank"})
    void theManualsExamplesCompileAndPrintWhatTheManualSays(int example, String town, @TempDir Path folder)
            throws Exception {
        String manual = Files.readString(Path.of("docs/java-api.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), block(manual, "java", example));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString(),
                        "instances/" + town + ".dat")
                .start();

        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .findFirst())
                .contains(block(manual, "text", example).strip());
        assertThat(java.waitFor()).isZero();
    }

    @Test
    void theAnswerServesEachEdgeOnce() throws IOException {
        Answer answer = Deadhead.solve(TOY, Duration.ofMinutes(1));

        assertThat(answer.services().stream().flatMap(List::stream))
                .hasSize(Bundled.named("five-streets").requiredEdges().size())
                .doesNotHaveDuplicates()
                .contains(1);
        assertThat(answer.cost()).contains(answer.lowerBound());
        assertThat(answer.toJson()).contains("\"status\":\"optimal\"");
    }

    @Test
    void ownPartsAreAskedAndCannotChangeTheOptimum() throws IOException {
        Set<String> asked = new ConcurrentSkipListSet<>();
        OwnParts parts = OwnParts.none()
                .pricer((town, duals) -> asked.add("pricer") ? List.of(town.services()) : null)
                .separator((town, z) -> asked.add("separator") ? List.of(Set.of(town.depot())) : null)
                .heuristic((town, z) ->
                        asked.add("heuristic") ? List.of(town.services().subList(0, 1)) : null);

        assertThat(Deadhead.solve(TOY, Duration.ofMinutes(1), parts).cost())
                .isEqualTo(Deadhead.solve(TOY, Duration.ofMinutes(1)).cost());
        assertThat(asked).containsExactly("heuristic", "pricer", "separator");
    }

    @Test
    void noTimeGivesABoundAndABadFileASentence() throws IOException {
        assertThat(Deadhead.solve(TOY, Duration.ZERO).isOptimal()).isFalse();
        assertThatThrownBy(() -> Deadhead.solve(Path.of("missing.dat"), Duration.ZERO))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("missing.dat: there is no such file");
    }

    private static String block(String markdown, String language, int number) {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(markdown)
                .results()
                .skip(number)
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
