package deadhead.testing;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.library.Published;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Other people's files, which tests tagged "classic" read in place. The property "classic" names their folder. */
public final class Classics {
    private Classics() {}

    /** Skips the test when no folder is named. */
    public static Path folder() {
        String folder = System.getProperty("classic", "");
        Assumptions.assumeFalse(folder.isBlank(), "no folder of classic instances was named with -Dclassic");
        return Path.of(folder);
    }

    public static Instance named(String name) throws InputException {
        return InstanceFiles.read(folder().resolve(name + ".dat"), Overrides.NONE)
                .instance();
    }

    public static double bestKnownCost(Instance instance) {
        return Double.parseDouble(Published.of(instance).orElseThrow().upper());
    }

    /** A file of the maintainers' larger collection, in which the folder is instances/classic. Skips the test without it. */
    public static Path inCollection(String path) {
        Path file = folder().resolve("../..").resolve(path).normalize();
        Assumptions.assumeTrue(Files.exists(file), "there is no " + file);
        return file;
    }
}
