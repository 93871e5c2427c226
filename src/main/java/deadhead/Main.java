package deadhead;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The jar's entry point. It must not extend Application, or Java would look for JavaFX on the module path. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        skipUnsafeWarning();
        ClassLoader loader = new OwnClassesFirst(System.getProperty("java.class.path"), Main.class.getClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        loader.loadClass("deadhead.cli.Cli")
                .getMethod("runAndExit", String[].class)
                .invoke(null, (Object) args);
    }

    /**
     * JavaFX 21, the last for Java 17, and the reader of PBF maps use sun.misc.Unsafe, of which Java 24 and later warn
     * once. Users can do nothing about it, and a jar's manifest cannot set the option that allows it.
     */
    private static void skipUnsafeWarning() {
        if (Runtime.version().feature() < 24) {
            return;
        }
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            Logger.getLogger("deadhead").log(Level.FINE, "This Java has no such warning, or keeps it", e);
        }
    }
}
