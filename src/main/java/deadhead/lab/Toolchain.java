package deadhead.lab;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The other programs that compile and run a student's code. */
final class Toolchain {
    private static final int SECONDS_TO_COMPILE = 60;
    private static final List<List<String>> PYTHONS =
            List.of(List.of("python3"), List.of("python"), List.of("py", "-3"));

    private Toolchain() {}

    /** The one beside the running Java, or else the one on the path. */
    static String jdk(String tool) {
        return Stream.of(tool, tool + ".exe")
                .map(name -> Path.of(System.getProperty("java.home"), "bin", name))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst()
                .orElse(tool);
    }

    /** Ours, for a process in another folder. */
    static String classPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(joining(File.pathSeparator));
    }

    /** Empty if this machine has none that is recent enough. */
    static Optional<List<String>> python(Path folder) {
        return PYTHONS.stream()
                .filter(python -> run(plus(python, "-c", "import sys; sys.exit(sys.version_info < (3, 9))"), folder)
                        .filter(Finished::succeeded)
                        .isPresent())
                .findFirst();
    }

    static List<String> plus(List<String> command, String... more) {
        return Stream.concat(command.stream(), Stream.of(more)).toList();
    }

    /** With both its outputs as one. The fixed hash seed makes the order of Python's sets, and so the marks, repeat. */
    static ProcessBuilder builder(List<String> command, Path folder) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "PYTHONHASHSEED",
                        "0",
                        "PYTHONUTF8",
                        "1",
                        "PYTHONIOENCODING",
                        "utf-8",
                        "PYTHONUNBUFFERED",
                        "1"));
        return builder;
    }

    /** Empty if there is no such program. */
    static Optional<Finished> run(List<String> command, Path folder) {
        Path log = folder.resolve("output.txt");
        Process process;
        try {
            process = builder(command, folder).redirectOutput(log.toFile()).start();
        } catch (IOException missing) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    process.waitFor(SECONDS_TO_COMPILE, TimeUnit.SECONDS)
                            ? new Finished(
                                    process.exitValue() == 0,
                                    new String(Files.readAllBytes(log), StandardCharsets.UTF_8))
                            : new Finished(false, "it took longer than %d s".formatted(SECONDS_TO_COMPILE)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            process.destroyForcibly();
        }
    }

    record Finished(boolean succeeded, String output) {}
}
