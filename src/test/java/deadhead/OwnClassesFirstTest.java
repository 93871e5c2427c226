package deadhead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnClassesFirstTest {
    private static final ClassLoader PARENT = OwnClassesFirstTest.class.getClassLoader();
    private static final String JAVAFX_LOADER = "com.sun.glass.utils.NativeLibLoader";

    @TempDir
    Path folder;

    /** JavaFX's own loader is asked, so this also fails if a later JavaFX looks for its jar in another way. */
    @Test
    void javaFxSeeksALibraryNeitherBesideItsJarNorAlongJavasPath() throws Exception {
        try (URLClassLoader loader = new OwnClassesFirst(System.getProperty("java.class.path"), PARENT)) {
            Class<?> javaFx = loader.loadClass(JAVAFX_LOADER);
            Method besideTheJar = javaFx.getDeclaredMethod("loadLibraryFullPath", String.class);
            besideTheJar.setAccessible(true);

            assertThat(javaFx.getClassLoader()).isSameAs(loader);
            assertThatThrownBy(() -> besideTheJar.invoke(null, "absent"))
                    .hasRootCauseInstanceOf(NullPointerException.class);
            assertThatThrownBy(
                            () -> javaFx.getMethod("loadLibrary", String.class).invoke(null, "absent"))
                    .hasRootCauseMessage("the native library absent could not be loaded");
        }
    }

    @Test
    void resourcesComeOnlyFromOurClassPath() throws Exception {
        Files.writeString(folder.resolve("ours.txt"), "");
        try (URLClassLoader loader = new OwnClassesFirst(folder.toString(), PARENT)) {
            assertThat(loader.getResource("ours.txt")).isNotNull();
            assertThat(PARENT.getResource("deadhead/icon.png")).isNotNull();
            assertThat(loader.getResource("deadhead/icon.png")).isNull();
        }
    }
}
