package deadhead.ui;

import deadhead.natives.NativeCache;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * The builds of JavaFX that the jar carries. They share one set of classes, among which JavaFX chooses by itself. Their
 * native libraries have the same names on both processors, so each build keeps them in a folder of its own.
 */
enum JavaFxBuild {
    WINDOWS("win", "Windows", false),
    MAC("mac", "Mac", false),
    MAC_ARM("mac-aarch64", "Mac", true),
    LINUX("linux", "Linux", false),
    LINUX_ARM("linux-aarch64", "Linux", true);

    /** The build's name on Maven Central, and that of its folder. */
    final String classifier;

    private final String system;
    private final boolean arm;

    JavaFxBuild(String classifier, String system, boolean arm) {
        this.classifier = classifier;
        this.system = system;
        this.arm = arm;
    }

    /** By Java's os.name and os.arch. The second is the processor that Java was built for, also under emulation. */
    static Optional<JavaFxBuild> of(String system, String processor) {
        return Arrays.stream(values())
                .filter(build ->
                        system.startsWith(build.system) && build.processors().contains(processor))
                .findFirst();
    }

    /**
     * Puts the native libraries where JavaFX finds them, and returns that folder. JavaFX looks at the top of the class
     * path, and then along java.library.path, which it reads anew for each library. Outside our jar, JavaFX's own jars
     * serve the first, and there is no folder.
     */
    Optional<Path> install() throws IOException {
        URL resource = JavaFxBuild.class.getResource("/" + folder());
        if (resource == null || !(resource.openConnection() instanceof JarURLConnection jar)) {
            return Optional.empty();
        }
        Path folder = NativeCache.folderWith("javafx", libraries(jar.getJarFile()));
        // Nothing is kept of Java's own value, which on Windows and macOS ends with the current folder.
        System.setProperty("java.library.path", folder.toString());
        return Optional.of(folder);
    }

    /** The bytes of each native library, by its file name. */
    Map<String, byte[]> libraries(JarFile jar) throws IOException {
        String folder = folder();
        Map<String, byte[]> libraries = new HashMap<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
                try (InputStream in = jar.getInputStream(entry)) {
                    libraries.put(entry.getName().substring(folder.length()), in.readAllBytes());
                }
            }
        }
        return libraries;
    }

    private Set<String> processors() {
        return arm ? Set.of("aarch64", "arm64") : Set.of("amd64", "x86_64");
    }

    private String folder() {
        return "deadhead/ui/javafx/" + classifier + "/";
    }
}
