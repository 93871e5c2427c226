package deadhead.io.library;

import static java.util.Objects.requireNonNull;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The instances that ship inside the jar. Each one's comment says what it teaches. */
public final class Bundled {
    private Bundled() {}

    /** The one that the window opens on. */
    public static Instance first() {
        return named(names().findFirst().orElseThrow());
    }

    public static List<Instance> all() {
        return names().map(Bundled::named).toList();
    }

    private static Stream<String> names() {
        return new String(resource("instances/index.txt"), StandardCharsets.UTF_8).lines();
    }

    public static Instance named(String name) {
        try {
            return read(name, Overrides.NONE).instance();
        } catch (InputException e) {
            throw new IllegalStateException("a bundled instance is damaged", e);
        }
    }

    /**
     * The bundled instance that a command's argument names. Empty when the argument is to be read as a file, as it
     * always is if there is such a file.
     *
     * @throws InputException if the argument looks like a name, but is neither that nor a file
     */
    public static Optional<Loaded> inPlaceOf(Path argument, Overrides overrides) throws InputException {
        String name = argument.toString();
        boolean exists = Files.exists(argument, LinkOption.NOFOLLOW_LINKS);
        if (names().anyMatch(name::equals) && (!exists || Files.isDirectory(argument))) {
            return Optional.of(read(name, overrides));
        }
        boolean likeAName = argument.getParent() == null
                && (Folders.extension(argument).isEmpty() || names().anyMatch(Folders.stem(argument)::equals));
        if (likeAName && !exists) {
            throw new InputException(
                    name,
                    "there is no such file, and the bundled instances are called "
                            + String.join(", ", names().sorted().toList()));
        }
        return Optional.empty();
    }

    private static Loaded read(String name, Overrides overrides) throws InputException {
        // CARPLIB has no place for the names and shapes of streets.
        String file = name
                + (Bundled.class.getResource("/deadhead/instances/" + name + ".dat") == null ? ".graphml" : ".dat");
        return InstanceFiles.read(file, resource("instances/" + file), overrides);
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
