package deadhead.solver.common;

import deadhead.trace.Effort;
import deadhead.trace.Settings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** The time and memory that a run may use. Long loops call {@link #check}, which ends the run when the time is up. */
public final class Budget {
    public static final String CANCELLED = "The run was cancelled.";

    private static final double GRACE_SECONDS = 0.3;

    private final Settings.Limits limits;
    private final double allowed;
    private final BooleanSupplier cancelled;
    private final AtomicLong start = new AtomicLong(System.nanoTime());
    private final Map<Work, Long> spent = new ConcurrentHashMap<>();
    private final Map<Work, Long> jobs = new ConcurrentHashMap<>();
    private final AtomicLong labels = new AtomicLong();
    private volatile boolean over;

    public Budget(Settings.Limits limits, BooleanSupplier cancelled) {
        this(limits, 0, cancelled);
    }

    /** For a run whose time limit began that many seconds ago. */
    public Budget(Settings.Limits limits, double secondsUsed, BooleanSupplier cancelled) {
        this.limits = limits;
        allowed = limits.seconds() - secondsUsed;
        this.cancelled = cancelled;
    }

    /** For a part of the solver that runs outside a search, and that nobody cancels. */
    public static Budget unlimited() {
        return new Budget(Settings.textbook().limits(), () -> false);
    }

    public void check() {
        if (mustStop()) {
            throw new LimitReached(cancelled.getAsBoolean() ? CANCELLED : "The time limit was reached.");
        }
    }

    /** For writing down a result that is already found: it may take a moment longer than the time limit. */
    public void checkWithGrace() {
        if (cancelled.getAsBoolean() || seconds() >= allowed + GRACE_SECONDS) {
            check();
        }
    }

    public boolean hasTimeLimit() {
        return Double.isFinite(allowed);
    }

    public boolean mustStop() {
        return over || cancelled.getAsBoolean() || seconds() >= allowed;
    }

    /** The bytes that the run may fill with labels, or with open nodes. */
    public long memory() {
        long heap = Runtime.getRuntime().maxMemory() / 3;
        return limits.megabytes() == 0 ? heap : Math.min(heap, (long) limits.megabytes() << 20);
    }

    public double seconds() {
        return (System.nanoTime() - start.get()) / 1e9;
    }

    /** Does a job, and counts its time as work of that kind. */
    public <T> T time(Work work, Supplier<T> job) {
        long before = System.nanoTime();
        try {
            return job.get();
        } finally {
            spent.merge(work, System.nanoTime() - before, Long::sum);
            jobs.merge(work, 1L, Long::sum);
        }
    }

    public void countLabels(int more) {
        labels.addAndGet(more);
    }

    /** How many pricing has kept so far. */
    public long labels() {
        return labels.get();
    }

    public Effort effort() {
        ToDoubleFunction<Work> seconds = work -> spent.getOrDefault(work, 0L) / 1e9;
        return new Effort(
                seconds.applyAsDouble(Work.LP),
                seconds.applyAsDouble(Work.PRICING),
                seconds.applyAsDouble(Work.SEPARATION),
                seconds.applyAsDouble(Work.HEURISTICS),
                new Effort.Counts(jobs.getOrDefault(Work.LP, 0L), jobs.getOrDefault(Work.PRICING, 0L), labels()));
    }

    /** Does a job with the clock stopped. */
    void pauseFor(Runnable job) {
        long before = System.nanoTime();
        job.run();
        start.addAndGet(System.nanoTime() - before);
    }

    /** Tells the jobs that are still running that nobody waits for them. */
    void end() {
        over = true;
    }
}
