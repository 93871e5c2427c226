package deadhead.io.library;

import static java.util.Objects.requireNonNull;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import deadhead.trace.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** The instances that ship inside the jar. Each one's comment says what it teaches. */
public final class Bundled {
    private Bundled() {}

    /** The one that the window opens on. */
    public static Instance first() {
        return named(names().findFirst().orElseThrow());
    }

    /** The first example starts from poor routes, so that its tree has to find the best ones. Only the plain preset is changed. */
    public static Settings settingsFor(Instance instance, Settings users) {
        return instance.equals(first()) && users.equals(Settings.textbook())
                ? users.with(draft -> draft.heuristic = Settings.Heuristic.CONSTRUCTION)
                : users;
    }

    public static List<Instance> all() {
        return names().map(Bundled::named).toList();
    }

    private static Stream<String> names() {
        return new String(resource("instances/index.txt"), StandardCharsets.UTF_8).lines();
    }

    public static Instance named(String name) {
        try {
            return InstanceFiles.read(name + ".dat", resource("instances/" + name + ".dat"), Overrides.NONE)
                    .instance();
        } catch (InputException e) {
            throw new IllegalStateException("a bundled instance is damaged", e);
        }
    }

    /** A file from the jar's own folder. */
    public static byte[] resource(String path) {
        try (InputStream in = Bundled.class.getResourceAsStream("/deadhead/" + path)) {
            return requireNonNull(in, path).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
