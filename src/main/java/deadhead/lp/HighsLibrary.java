package deadhead.lp;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;

/** Copies HiGHS out of the jar, to the user's cache folder: a temporary folder can be mounted noexec. */
final class HighsLibrary {
    private HighsLibrary() {}

    static Path extract() throws IOException {
        String name = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        String platform = Platform.RESOURCE_PREFIX;
        byte[] library;
        try (InputStream in = HighsLibrary.class.getResourceAsStream("ortools-" + platform + "/" + name)) {
            if (in == null) {
                throw new IOException("there is no build of it for " + platform);
            }
            library = in.readAllBytes();
        }
        try {
            return install(
                    library,
                    cacheFolder()
                            .resolve("deadhead")
                            .resolve("highs-" + Integer.toHexString(Arrays.hashCode(library)))
                            .resolve(name));
        } catch (IOException readOnlyHome) {
            Path folder = Files.createTempDirectory("deadhead");
            folder.toFile().deleteOnExit();
            folder.resolve(name).toFile().deleteOnExit();
            return install(library, folder.resolve(name));
        }
    }

    private static Path install(byte[] library, Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) != library.length) {
            // Two programs may start at once, so the file appears whole or not at all.
            Path partial = Files.createTempFile(Files.createDirectories(file.getParent()), "highs", ".part");
            Files.move(Files.write(partial, library), file, StandardCopyOption.ATOMIC_MOVE);
        }
        return file.toAbsolutePath();
    }

    private static Path cacheFolder() {
        String chosen = System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen);
        }
        return Path.of(System.getProperty("user.home"), Platform.isMac() ? "Library/Caches" : ".cache");
    }
}
