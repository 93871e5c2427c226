package deadhead.solver.common;

import deadhead.trace.Choice;
import deadhead.trace.Event;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** The run's link to the outside: it publishes events, keeps solve time, and knows when to stop. */
public final class Watch {
    private final Monitor monitor;
    private final double timeLimit;
    private final AtomicLong start = new AtomicLong(System.nanoTime());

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

    public double seconds() {
        return (System.nanoTime() - start.get()) / 1e9;
    }

    public boolean mustStop() {
        return monitor.cancelled() || seconds() >= timeLimit;
    }

    public void check() {
        if (mustStop()) {
            throw new LimitReached(monitor.cancelled() ? "The run was cancelled." : "The time limit was reached.");
        }
    }
}
