package deadhead.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Where a command writes, and how it hears Ctrl-C. */
final class Terminal {
    private static final int SECONDS_TO_FINISH = 120;

    final PrintWriter out;
    final PrintWriter err;

    /** Whether these are the process's own streams and signals, and not a test's. */
    private final boolean real;

    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean interrupted;
    private boolean listening;

    Terminal(PrintWriter out, PrintWriter err, boolean real) {
        this.out = out;
        this.err = err;
        this.real = real;
    }

    static Terminal ofThisProcess() {
        return new Terminal(
                new PrintWriter(System.out, true, encodingOf("stdout")),
                new PrintWriter(System.err, true, encodingOf("stderr")),
                true);
    }

    int fail(int code, String sentence) {
        err.println(plain(sentence));
        return code;
    }

    void tell(String sentence) {
        err.println(plain(sentence));
    }

    boolean interrupted() {
        return interrupted;
    }

    /** Runs a solver. Ctrl-C now asks it to stop and lets the command finish, and native chatter goes to stderr. */
    <T> T solving(Supplier<T> solver) {
        if (real && !listening) {
            listening = true;
            Runtime.getRuntime().addShutdownHook(new Thread(this::finishBeforeExit));
        }
        return diverting(solver);
    }

    /** All that the job writes to standard output goes to standard error. */
    <T> T diverting(Supplier<T> job) {
        out.flush();
        return real ? NativeOutput.divertedDuring(job) : job.get();
    }

    void exit(int code) {
        out.flush();
        err.flush();
        exitCode.complete(code);
        System.exit(code);
    }

    /** Our own typography in ASCII, since many consoles show it wrongly. */
    static String plain(String text) {
        return text.replace('–', '-')
                .replace('−', '-')
                .replace("→", ">")
                .replace("…", "...")
                .replace("∞", "inf");
    }

    /**
     * The encoding that Java gives its own stream. Before Java 19 the property starts with "sun.", and is set only for
     * a console. From Java 18 on, the default charset is UTF-8 whatever the system uses.
     */
    private static Charset encodingOf(String stream) {
        String otherwise = Runtime.version().feature() < 18
                ? Charset.defaultCharset().name()
                : System.getProperty("native.encoding");
        try {
            return Charset.forName(System.getProperty(
                    stream + ".encoding", System.getProperty("sun." + stream + ".encoding", otherwise)));
        } catch (IllegalArgumentException unknown) {
            return Charset.defaultCharset();
        }
    }

    private void finishBeforeExit() {
        interrupted = true;
        Runtime.getRuntime()
                .halt(exitCode.completeOnTimeout(Cli.FAILURE, SECONDS_TO_FINISH, TimeUnit.SECONDS)
                        .join());
    }
}
