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

    /** Points the process's standard output at standard error while the job runs. */
    static <T> T divertedDuring(Supplier<T> job) {
        NativeLibrary c = NativeLibrary.getInstance(Platform.isWindows() ? "ucrtbase" : Platform.C_LIBRARY_NAME);
        String prefix = Platform.isWindows() ? "_" : "";
        Function dup2 = c.getFunction(prefix + "dup2");
        int saved = c.getFunction(prefix + "dup").invokeInt(new Object[] {STDOUT});
        if (saved < 0) {
            return job.get();
        }
        dup2.invokeInt(new Object[] {STDERR, STDOUT});
        try {
            return job.get();
        } finally {
            c.getFunction("fflush").invokeInt(new Object[] {Pointer.NULL});
            dup2.invokeInt(new Object[] {saved, STDOUT});
            c.getFunction(prefix + "close").invokeInt(new Object[] {saved});
        }
    }
}
