package deadhead.cli;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.function.Supplier;

/** HiGHS sometimes prints to standard output although told not to, below Java's streams. That must not spoil --json. */
final class NativeOutput {
    private static final int STDOUT = 1;
    private static final int STDERR = 2;

    private NativeOutput() {}

    /** Points the process's standard output at standard error while the job runs, except on Windows. */
    static <T> T divertedDuring(Supplier<T> job) {
        if (Platform.isWindows()) {
            // There Java writes to a handle, not to descriptor 1. _dup2 would close it, and lose the result.
            return job.get();
        }
        // Asked for the C library by name, macOS would look in the current folder.
        NativeLibrary c = NativeLibrary.getProcess();
        Function dup2 = c.getFunction("dup2");
        int saved = c.getFunction("dup").invokeInt(new Object[] {STDOUT});
        if (saved < 0) {
            return job.get();
        }
        dup2.invokeInt(new Object[] {STDERR, STDOUT});
        try {
            return job.get();
        } finally {
            c.getFunction("fflush").invokeInt(new Object[] {Pointer.NULL});
            dup2.invokeInt(new Object[] {saved, STDOUT});
            c.getFunction("close").invokeInt(new Object[] {saved});
        }
    }
}
