package deadhead;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import org.jspecify.annotations.Nullable;

/**
 * Runs Deadhead on the code that it brings. Java's own loader would prefer a JavaFX that is built into the JDK, of
 * whatever version, and would let JavaFX take native libraries from folders that are not ours.
 */
final class OwnClassesFirst extends URLClassLoader {
    /** JavaFX asks where this class is, to try the libraries beside its jar before all others. */
    private static final String JAVAFX_LOADER = "com/sun/glass/utils/NativeLibLoader.class";

    static {
        registerAsParallelCapable();
    }

    OwnClassesFirst(String classPath, ClassLoader parent) throws MalformedURLException {
        super(new URL[0], parent);
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            addURL(new File(entry).toURI().toURL());
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            boolean isOwn = findResource(name.replace('.', '/') + ".class") != null;
            return isOwn ? findClass(name) : super.loadClass(name, resolve);
        }
    }

    /** Never the parent's, among which a built-in JavaFX can have its native libraries. */
    @Override
    public @Nullable URL getResource(String name) {
        return name.equals(JAVAFX_LOADER) ? null : findResource(name);
    }

    /** JavaFX's last resort for a library that will not load. On Windows and macOS, Java would try the current folder. */
    @Override
    protected String findLibrary(String name) {
        throw new UnsatisfiedLinkError("the native library " + name + " could not be loaded");
    }
}
