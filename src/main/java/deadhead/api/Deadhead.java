package deadhead.api;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.lab.Lab;
import deadhead.model.Instance;
import deadhead.solver.Solver;
import deadhead.solver.common.Monitor;
import deadhead.solver.supplied.SuppliedParts;
import deadhead.trace.Settings;
import deadhead.ui.Launcher;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Solves a file, or shows it being solved. */
public final class Deadhead {
    private Deadhead() {}

    /**
     * Runs the exact preset to a proof or to the time limit. Interrupting the calling thread also ends the run, with what it has proven.
     *
     * @throws IOException if the file cannot be read or is no valid instance; the message names the line and the cause
     * @throws IllegalArgumentException if the limit is negative
     */
    public static Answer solve(Path file, Duration timeLimit) throws IOException {
        return solve(file, timeLimit, OwnParts.none());
    }

    /**
     * The same with parts of the caller's own. With any, the run has only the chapter's cuts and none of the exact preset's
     * accelerations, so it is slower.
     *
     * @throws IOException if the file cannot be read or is no valid instance
     */
    public static Answer solve(Path file, Duration timeLimit, OwnParts parts) throws IOException {
        Instance instance = read(file);
        SuppliedParts supplied = parts.start();
        Settings exact =
                Settings.exact().with(draft -> draft.timeLimit = timeLimit.getSeconds() + timeLimit.getNano() / 1e9);
        Monitor monitor = Monitor.silent(Thread.currentThread()::isInterrupted);
        return new Answer(
                instance,
                Solver.solve(instance, supplied.isEmpty() ? exact : exact.forSuppliedParts(), null, monitor, supplied));
    }

    /**
     * Opens the window on the file, with these parts in every run, and returns when it is closed. A program can do that once.
     *
     * @param parts asked at the start of each run, so that parts with a memory can be new ones
     * @throws IOException if the file cannot be read or is no valid instance, or if there can be no window here
     */
    public static void show(Path file, Supplier<OwnParts> parts) throws IOException {
        Lab lab = new Lab() {
            @Override
            public String summary() {
                return "The search runs the parts of your program.";
            }

            @Override
            public SuppliedParts start() {
                return parts.get().start();
            }
        };
        Optional<String> obstacle = Launcher.open(
                new Launcher.Request(read(file), null, Overrides.NONE, units -> Settings.textbook(), false, lab));
        if (obstacle.isPresent()) {
            throw new IOException(obstacle.get());
        }
    }

    private static Instance read(Path file) throws IOException {
        try {
            return InstanceFiles.read(file, Overrides.NONE).instance();
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
