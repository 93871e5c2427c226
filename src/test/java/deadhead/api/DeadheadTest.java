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
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeadheadTest {
    private static final Path TOY = Path.of("instances/five-streets.dat");

    @Test
    void theManualsExampleCompilesAndPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of("docs/java-api.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), block(manual, "java"));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString(),
                        TOY.toString())
                .start();

        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .findFirst())
                .contains(block(manual, "text").strip());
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
    void noTimeGivesABoundAndABadFileASentence() throws IOException {
        assertThat(Deadhead.solve(TOY, Duration.ZERO).isOptimal()).isFalse();
        assertThatThrownBy(() -> Deadhead.solve(Path.of("missing.dat"), Duration.ZERO))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("missing.dat: there is no such file");
    }

    private static String block(String markdown, String language) {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(markdown)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
