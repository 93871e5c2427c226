package deadhead.io;

import deadhead.model.Instance;
import java.nio.file.Path;

/** Opens an instance file. */
public final class InstanceFiles {
    private InstanceFiles() {}

    public static Loaded read(Path file, Overrides overrides) throws InputException {
        return read(TextFile.read(file), overrides);
    }

    /** Reads bytes that messages will call by this name. */
    public static Loaded read(String name, byte[] bytes, Overrides overrides) throws InputException {
        return read(TextFile.decode(name, bytes), overrides);
    }

    public static void write(Instance instance, Path file) throws InputException {
        AtomicFiles.write(file, CarplibWriter.write(instance));
    }

    private static Loaded read(TextFile file, Overrides overrides) throws InputException {
        return CarplibReader.read(file).build(overrides);
    }
}
