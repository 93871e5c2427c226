package deadhead.lab.check;

import deadhead.io.runs.RunFiles;
import deadhead.io.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Keeps a folder's saved failures in step with the latest marks. */
public final class FailureFiles {
    private FailureFiles() {}

    /** Writes the mark's failure, or removes the one of an earlier check. */
    public static Optional<Path> update(Path folder, Mark mark) throws InputException {
        Path file = folder.resolve(mark.exercise().id() + ".dhrun");
        try {
            if (mark.failure() == null) {
                Files.deleteIfExists(file);
                return Optional.empty();
            }
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
        RunFiles.write(mark.failure().saved(), file);
        return Optional.of(file);
    }
}
