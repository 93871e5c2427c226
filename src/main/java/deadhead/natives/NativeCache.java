package deadhead.natives;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Keeps native libraries in the user's cache folder, because a temporary folder can be mounted noexec. */
public final class NativeCache {
    private NativeCache() {}

    /**
     * Returns a folder that holds these libraries, under these file names and without their {@link RunPaths}. The folder
     * is named after their bytes, so other versions and other processors that share a home get folders of their own.
     */
    public static Path folderWith(String product, Map<String, byte[]> published) throws IOException {
        Map<String, byte[]> libraries = new HashMap<>(published);
        libraries.replaceAll((name, bytes) -> RunPaths.removedFrom(bytes));
        int hash = libraries.values().stream().mapToInt(Arrays::hashCode).sum();
        try {
            return install(
                    libraries, cacheFolder().resolve("deadhead").resolve(product + "-" + Integer.toHexString(hash)));
        } catch (IOException readOnlyHome) {
            Path folder = Files.createTempDirectory("deadhead");
            folder.toFile().deleteOnExit();
            libraries.keySet().forEach(name -> folder.resolve(name).toFile().deleteOnExit());
            return install(libraries, folder);
        }
    }

    private static Path install(Map<String, byte[]> libraries, Path folder) throws IOException {
        for (Map.Entry<String, byte[]> library : libraries.entrySet()) {
            Path file = folder.resolve(library.getKey());
            if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), library.getValue())) {
                // Two programs may start at once, so the file appears whole or not at all.
                Path partial = Files.createTempFile(Files.createDirectories(folder), library.getKey(), ".part");
                Files.move(Files.write(partial, library.getValue()), file, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        return folder.toAbsolutePath();
    }

    private static Path cacheFolder() {
        String chosen = System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen);
        }
        return Path.of(System.getProperty("user.home"), Platform.isMac() ? "Library/Caches" : ".cache");
    }
}
