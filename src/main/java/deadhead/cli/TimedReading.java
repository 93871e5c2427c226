package deadhead.cli;

import deadhead.io.loading.Loaded;
import deadhead.io.text.InputException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Keeps a time limit that runs out while a large file is still being read. */
final class TimedReading {
    /** A smaller file is read within a second, so it is always waited for, and any fault in it is always told. */
    private static final long LARGE_FILE = 1 << 20;

    private static final double GRACE_SECONDS = 0.5;

    private TimedReading() {}

    /** Empty when the time is up. The reading then goes on unheeded until the program ends. */
    static Optional<Loaded> read(Path file, double seconds, Reader reader) throws InputException {
        if (Double.isInfinite(seconds) || file.toFile().length() < LARGE_FILE) {
            return Optional.of(reader.read());
        }
        FutureTask<Loaded> reading = new FutureTask<>(reader::read);
        Thread thread = new Thread(reading, "deadhead-reader");
        thread.setDaemon(true);
        thread.start();
        try {
            return Optional.of(reading.get((long) (1000 * (seconds + GRACE_SECONDS)), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InputException fault) {
                throw fault;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }

    /** Reads the file. */
    interface Reader {
        Loaded read() throws InputException;
    }
}
