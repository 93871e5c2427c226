package deadhead.solver.common;

import deadhead.trace.Choice;
import deadhead.trace.Effort;
import deadhead.trace.Event;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;

/** The run's link to the outside: it publishes events, keeps solve time, and knows when to stop. */
public final class Watch {
    static final String CANCELLED = "The run was cancelled.";

    private final Monitor monitor;
    private final double timeLimit;
    private final AtomicLong start = new AtomicLong(System.nanoTime());

    private final AtomicLongArray spent = new AtomicLongArray(Work.values().length);

    private volatile boolean over;

    Watch(Monitor monitor, double timeLimit) {
        this.monitor = monitor;
        this.timeLimit = timeLimit;
    }

    public void publish(Event event) {
        long before = System.nanoTime();
        monitor.publish(event);
        start.addAndGet(System.nanoTime() - before);
    }

    /** What the user has decided here, in the algorithm's place. */
    public <C extends Choice> Optional<C> choice(Class<C> kind) {
        return monitor.choice().filter(kind::isInstance).map(kind::cast);
    }

    /** Whether the user may pause the run and decide in its place, so that nothing can be worked out ahead. */
    public boolean isInteractive() {
        return monitor.isInteractive();
    }

    public double seconds() {
        return (System.nanoTime() - start.get()) / 1e9;
    }

    /** Does a job, and counts its time as work of that kind. */
    @SuppressWarnings("EnumOrdinal") // the array is private, and indexed in one way only
    public <T> T time(Work work, Supplier<T> job) {
        long before = System.nanoTime();
        try {
            return job.get();
        } finally {
            spent.addAndGet(work.ordinal(), System.nanoTime() - before);
        }
    }

    public Effort effort() {
        return new Effort(spent.get(0) / 1e9, spent.get(1) / 1e9, spent.get(2) / 1e9, spent.get(3) / 1e9);
    }

    public boolean mustStop() {
        return over || monitor.cancelled() || seconds() >= timeLimit;
    }

    /** Tells the jobs that are still running that nobody waits for them. */
    void end() {
        over = true;
    }

    public void check() {
        if (mustStop()) {
            throw new LimitReached(monitor.cancelled() ? CANCELLED : "The time limit was reached.");
        }
    }
}
