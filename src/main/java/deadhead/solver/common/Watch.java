package deadhead.solver.common;

import deadhead.trace.Event;

/** The run's link to the outside: it publishes events, keeps solve time, and knows when to stop. */
public final class Watch {
    private final Monitor monitor;
    private final double timeLimit;
    private volatile long start = System.nanoTime();

    Watch(Monitor monitor, double timeLimit) {
        this.monitor = monitor;
        this.timeLimit = timeLimit;
    }

    public void publish(Event event) {
        long before = System.nanoTime();
        monitor.publish(event);
        start = start + (System.nanoTime() - before);
    }

    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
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
