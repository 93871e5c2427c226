package deadhead.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The finished jar holds what each platform needs. Only this machine's part of it can be run. */
class PackagedJarIT {
    private static final File JAR = new File("target/deadhead.jar").getAbsoluteFile();
    private static final String LIBRARY = "[^/]*\\.(dll|dylib|so)";

    @TempDir
    Path folder;

    /** This fails if a later JavaFX gives two platforms different classes of one name, or has a new package for one. */
    @ParameterizedTest
    @EnumSource
    void holdsEveryFileOfThePublishedBuild(JavaFxBuild build) throws IOException {
        try (JarFile ours = new JarFile(JAR);
                JarFile published = published(build)) {
            Map<String, byte[]> libraries = build.libraries(ours);
            for (JarEntry entry :
                    published.stream().filter(each -> !each.isDirectory()).toList()) {
                String name = entry.getName();
                if (name.matches(LIBRARY)) {
                    assertThat(libraries.remove(name))
                            .as(name)
                            .isEqualTo(published.getInputStream(entry).readAllBytes());
                    assertThat(ours.getEntry(name))
                            .as("%s at the top, where JavaFX would prefer it", name)
                            .isNull();
                } else if (name.startsWith("com/") || name.startsWith("javafx/")) {
                    assertThat(ours.getEntry(name)).as(name).isNotNull();
                    assertThat(ours.getEntry(name).getCrc()).as(name).isEqualTo(entry.getCrc());
                }
            }
            assertThat(libraries).isEmpty();
        }
    }

    /** The numbers are each format's own for x86-64 and arm64. */
    @ParameterizedTest
    @CsvSource({
        "Windows 11, amd64, glass.dll, PE 8664",
        "Mac OS X, x86_64, libglass.dylib, Mach-O 1000007",
        "Mac OS X, aarch64, libglass.dylib, Mach-O 100000c",
        "Linux, amd64, libglass.so, ELF 3e",
        "Linux, aarch64, libglass.so, ELF b7"
    })
    void eachPlatformGetsLibrariesThatItCanLoad(String system, String processor, String glass, String kind)
            throws IOException {
        try (JarFile jar = new JarFile(JAR)) {
            assertThat(JavaFxBuild.of(system, processor).orElseThrow().libraries(jar))
                    .containsKey(glass)
                    .allSatisfy((name, bytes) ->
                            assertThat(formatAndProcessor(bytes)).as(name).isEqualTo(kind));
        }
    }

    @Test
    void aPlatformWithNoJavaFxIsToldSo() throws Exception {
        assertThat(java(2, "-Dos.arch=riscv64", "-jar", JAR.getPath()).lines())
                .singleElement()
                .asString()
                .startsWith("Deadhead cannot open its window on")
                .contains("riscv64")
                .doesNotContain("solve");
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_23)
    void aJavaThatDeniesUnsafeIsToldWhatToAllow() throws Exception {
        String deny = "--sun-misc-unsafe-memory-access=deny";
        String map = new File("src/test/resources/cases/square-plain-nodes.osm.pbf").getAbsolutePath();

        assertThat(List.of(java(2, deny, "-jar", JAR.getPath()), java(2, deny, "-jar", JAR.getPath(), "solve", map)))
                .allSatisfy(printed ->
                        assertThat(printed).hasLineCount(1).contains("--sun-misc-unsafe-memory-access=allow"));
    }

    /** The versions that docs/install.md gives. */
    @ParameterizedTest
    @CsvSource({"LINUX, 2.17", "LINUX_ARM, 2.38"})
    void anOldLinuxIsToldWhichGlibcItNeeds(JavaFxBuild build, String version) throws IOException {
        try (JarFile jar = new JarFile(JAR)) {
            assertThat(Obstacles.explain("GLIBC_2.3", build.libraries(jar).get("libglassgtk3.so")))
                    .contains("glibc " + version + " or newer");
        }
    }

    @Test
    void solvingLoadsNoJavaFx() throws Exception {
        assertThat(java(0, "-verbose:class", "-jar", JAR.getPath(), "solve", instance()))
                .contains("deadhead.solver.Solver", "optimal at cost")
                .doesNotContain("javafx.", "JavaFxBuild");
    }

    @Test
    void aProgramCompilesAndRunsAgainstTheJar() throws Exception {
        Files.writeString(folder.resolve("Use.java"), """
                class Use {
                    public static void main(String[] args) throws Exception {
                        var answer = deadhead.api.Deadhead.solve(java.nio.file.Path.of(args[0]), java.time.Duration.ofHours(1));
                        System.out.println("proven: " + answer.isOptimal());
                    }
                }
                """);

        assertThat(java(0, "-cp", JAR.getPath(), "Use.java", instance())).contains("proven: true");
    }

    private static String instance() {
        return new File("instances/five-streets.dat").getAbsolutePath();
    }

    /** The build has fetched it into Maven's local repository. */
    private static JarFile published(JavaFxBuild build) throws IOException {
        String version = System.getProperty("tests.javafx");
        return new JarFile("%s/org/openjfx/javafx-graphics/%s/javafx-graphics-%s-%s.jar"
                .formatted(System.getProperty("tests.repository"), version, version, build.classifier));
    }

    private static String formatAndProcessor(byte[] library) {
        ByteBuffer header = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        if (header.getInt(0) == 0x464c457f) {
            return "ELF %x".formatted(header.getShort(18));
        }
        if (header.getInt(0) == 0xfeedfacf) {
            return "Mach-O %x".formatted(header.getInt(4));
        }
        int start = header.getInt(0x3c);
        return "%s %x".formatted(new String(library, start, 2, StandardCharsets.US_ASCII), header.getShort(start + 4));
    }

    /** Runs Java with no display, and returns all that it printed. */
    private String java(int exitCode, String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(args));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isEqualTo(exitCode);
        return printed;
    }
}
