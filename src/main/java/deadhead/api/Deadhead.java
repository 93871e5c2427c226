package deadhead.api;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import deadhead.solver.Solver;
import deadhead.solver.common.Monitor;
import deadhead.trace.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** Solves a file with the exact preset, as the command {@code solve} does. */
public final class Deadhead {
    private Deadhead() {}

    /**
     * Runs to a proof or to the time limit. Interrupting the calling thread also ends the run, with what it has proven.
     *
     * @throws IOException if the file cannot be read or is no valid instance; the message names the line and the cause
     * @throws IllegalArgumentException if the limit is negative
     */
    public static Answer solve(Path file, Duration timeLimit) throws IOException {
        try {
            Instance instance = InstanceFiles.read(file, Overrides.NONE).instance();
            Settings settings = Settings.exact()
                    .with(draft -> draft.timeLimit = timeLimit.getSeconds() + timeLimit.getNano() / 1e9);
            return new Answer(
                    instance, Solver.solve(instance, settings, Monitor.silent(Thread.currentThread()::isInterrupted)));
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
