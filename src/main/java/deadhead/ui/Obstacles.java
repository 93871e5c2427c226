package deadhead.ui;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds out beforehand why JavaFX would fail, since it then blames something else or leaves the window blank. */
final class Obstacles {
    private static final Pattern GLIBC = Pattern.compile("GLIBC_2\\.(\\d+)");
    private static final int RTLD_LAZY = 1;

    private Obstacles() {}

    /**
     * A clause that can follow "because", or nothing if the window can open.
     *
     * @param libraries the folder of JavaFX's native libraries, if we unpacked them
     */
    static Optional<String> first(Optional<Path> libraries) throws IOException {
        if (deniesUnsafeMemory()) {
            return Optional.of("JavaFX draws through sun.misc.Unsafe, which this Java denies;"
                    + " start it with java --sun-misc-unsafe-memory-access=allow -jar deadhead.jar");
        }
        if (!Platform.isLinux()) {
            return Optional.empty();
        }
        if (Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return Optional.of("there is no display");
        }
        return libraries.isPresent() ? ofLoading(libraries.get().resolve("libglassgtk3.so")) : Optional.empty();
    }

    private static boolean deniesUnsafeMemory() {
        try {
            Class<?> unsafe = Class.forName("sun.misc.Unsafe");
            Field instance = unsafe.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            unsafe.getMethod("allocateMemory", long.class).invoke(instance.get(null), 0L);
            return false;
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            return e.getCause() instanceof UnsupportedOperationException;
        }
    }

    /** JavaFX's bridge to GTK asks the most of the system, so it is the library to try. */
    private static Optional<String> ofLoading(Path bridge) throws IOException {
        try {
            NativeLibrary.getInstance(bridge.toString(), Map.of(Library.OPTION_OPEN_FLAGS, RTLD_LAZY));
            return Optional.empty();
        } catch (UnsatisfiedLinkError e) {
            return Optional.of(explain(String.valueOf(e.getMessage()), Files.readAllBytes(bridge)));
        }
    }

    /** JNA's message has a heading, and then the system's own words, in the user's language. */
    static String explain(String failure, byte[] library) {
        String cause = failure.lines().limit(2).reduce("", (heading, next) -> next);
        if (cause.contains("libgtk-3")) {
            return "GTK 3 is not installed (on Debian and Ubuntu, the package libgtk-3-0)";
        }
        if (GLIBC.matcher(cause).find()) {
            // The system names one missing version, which need not be the newest.
            int newest = GLIBC.matcher(new String(library, StandardCharsets.ISO_8859_1))
                    .results()
                    .mapToInt(version -> Integer.parseInt(version.group(1)))
                    .max()
                    .orElseThrow();
            return "its JavaFX needs glibc 2." + newest + " or newer, and this Linux has an older one";
        }
        return "this system cannot load JavaFX (" + cause + ")";
    }
}
