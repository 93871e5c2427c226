package deadhead.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Platform;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Deadhead runs the code that it brings, whatever the current folder, the cache or the JDK offers in its place. */
class ForeignCodeTest {
    @TempDir
    Path folder;

    /** The stand-ins are no libraries, so HiGHS fails to load if the system so much as opens one. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void highsTakesNothingFromTheCurrentFolder() throws Exception {
        for (String name : List.of("libpthread.so.0", "libstdc++.so.6", "libm.so.6", "libgcc_s.so.1", "libc.so.6")) {
            Files.writeString(folder.resolve(name), "a student's file");
        }
        assertThat(printed(Commands.process("solve", "five-streets"))).contains("optimal at cost 26");

        cacheHighsAsPublished();
        assertThat(printed(Commands.process("solve", "five-streets"))).contains("optimal at cost 26");
    }

    /** Picocli stands in for JavaFX, which is loaded only where there is a display. */
    @Test
    void aLibraryThatIsBuiltIntoTheJdkGivesWayToOurs() throws Exception {
        Path picocli = Path.of(CommandLine.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Files.copy(picocli, folder.resolve("built-in.jar"));
        ProcessBuilder java = Commands.process("--version");
        java.command().addAll(1, List.of("--module-path=built-in.jar", "--add-modules=info.picocli", "-verbose:class"));

        assertThat(printed(java).lines().filter(line -> line.contains(" picocli.CommandLine source")))
                .singleElement()
                .asString()
                .endsWith(picocli.getFileName().toString());
    }

    private void cacheHighsAsPublished() throws Exception {
        try (Stream<Path> copies = Files.list(folder.resolve("cache/deadhead"));
                InputStream published = getClass()
                        .getResourceAsStream("/deadhead/lp/ortools-" + Platform.RESOURCE_PREFIX + "/libhighs.so.1")) {
            Path cached = copies.findFirst().orElseThrow().resolve("libhighs.so.1");
            Files.copy(published, cached, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private String printed(ProcessBuilder java) throws Exception {
        java.environment().remove("LD_LIBRARY_PATH");
        java.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        Process process =
                java.directory(folder.toFile()).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return printed;
    }
}
