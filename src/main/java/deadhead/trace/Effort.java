package deadhead.trace;

/** Seconds spent on each kind of work. They are summed over the threads, so together they can exceed the run's time. */
public record Effort(double lp, double pricing, double separation, double heuristics) {}
