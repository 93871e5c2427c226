package deadhead.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the commands meet the process's streams, and the files of other programs. */
class OutsideTest {
    private static final String FROM_ZERO = "src/test/resources/formats/from-zero-1.dat";
    private static final String FROM_ONE = "src/test/resources/formats/spaced-1.sol";

    @TempDir
    Path folder;

    @Test
    void checkAndStartSayThatTheyReadAnotherNumbering() {
        Commands check = Commands.run("check", FROM_ZERO, FROM_ONE);
        Commands solve = Commands.run("solve", FROM_ZERO, "--start", FROM_ONE);

        assertThat(check.out()).startsWith("The solution holds: 2 routes, cost 29.");
        for (Commands run : List.of(check, solve)) {
            assertThat(run.code()).isZero();
            assertThat(run.err()).contains("spaced-1.sol: The file numbers the vertices from 1");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-D", "-Dsun."})
    void eachStreamHasTheEncodingThatJavaGivesIt(String prefix) throws Exception {
        Process process = checkWith(
                "-Dfile.encoding=UTF-8", prefix + "stdout.encoding=IBM850", prefix + "stderr.encoding=ISO-8859-1");

        assertThat(new String(process.getInputStream().readAllBytes(), Charset.forName("IBM850")))
                .contains("Edge é-É is never served.");
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.ISO_8859_1))
                .contains("\"é\" and \"É\" differ only in case");
    }

    @Test
    void anUnknownEncodingFallsBackOnTheDefault() throws Exception {
        Process process = checkWith("-Dfile.encoding=UTF-8", "-Dstdout.encoding=no such");

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("Edge é-É is never served.");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void whatASolverPrintsGoesToStandardError() throws IOException {
        Process process = printingSolver(System.getProperty("os.name"));

        assertThat(process.inputReader().lines()).containsExactly("after");
        assertThat(process.errorReader().lines()).contains("during");
    }

    @Test
    void onWindowsTheDescriptorsAreLeftAlone() throws IOException {
        assertThat(printingSolver("Windows 11").inputReader().lines()).containsExactly("during", "after");
    }

    /** A check that names the vertices é and É on both streams. */
    private Process checkWith(String... javaOptions) throws IOException {
        Path town = Files.writeString(
                folder.resolve("town.dat"), Files.readString(Path.of(FROM_ZERO)) + "NOMBRES_VERTICES :\n0 é\n1 É\n");
        Path routes = Files.writeString(folder.resolve("routes.sustech"), "s 0,(2,3),0\nq 1\n");
        ProcessBuilder builder = Commands.process("check", town.toString(), routes.toString());
        builder.command().addAll(1, List.of(javaOptions));
        return builder.start();
    }

    private static Process printingSolver(String system) throws IOException {
        ProcessBuilder builder = Commands.process();
        Collections.replaceAll(builder.command(), "deadhead.Main", PrintingSolver.class.getName());
        builder.command().add(1, "-Dos.name=" + system);
        return builder.start();
    }

    static final class PrintingSolver {
        private PrintingSolver() {}

        public static void main(String[] args) {
            NativeOutput.divertedDuring(() -> System.out.printf("during%n"));
            System.out.println("after");
        }
    }
}
