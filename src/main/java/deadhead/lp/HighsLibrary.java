package deadhead.lp;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import deadhead.natives.NativeCache;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;

/** Copies HiGHS out of the jar, to the user's cache folder, and opens it. */
final class HighsLibrary {
    /** LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR and _DEFAULT_DIRS, with which Windows seeks no dependency in the current folder. */
    private static final int WINDOWS_FLAGS = 0x100 | 0x1000;

    private HighsLibrary() {}

    static NativeLibrary open() throws IOException {
        return NativeLibrary.getInstance(
                extract().toString(),
                Platform.isWindows() ? Map.of(Library.OPTION_OPEN_FLAGS, WINDOWS_FLAGS) : Map.of());
    }

    private static Path extract() throws IOException {
        String name = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        String platform = Platform.RESOURCE_PREFIX;
        try (InputStream in = HighsLibrary.class.getResourceAsStream("ortools-" + platform + "/" + name)) {
            if (in == null) {
                throw new IOException("there is no build of it for " + platform);
            }
            return NativeCache.folderWith("highs", Map.of(name, in.readAllBytes()))
                    .resolve(name);
        }
    }
}
