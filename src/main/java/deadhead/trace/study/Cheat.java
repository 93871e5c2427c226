package deadhead.trace.study;

import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;

/** Something in a relaxation's solution that no real routes could do. */
public sealed interface Cheat {
    /** Vehicles would reach these vertices more often than they leave them, or the reverse. */
    record OddVertices(List<Integer> vertices) implements Cheat {}

    /** Each of the vehicles does an equal share of everything. Of this edge, the part {@code forward} is served from u to v. */
    record SplitVehicles(int vehicles, int edge, double forward) implements Cheat {}

    /** A route in use serves an edge twice. */
    record Repeat(Relaxation.Share share) implements Cheat {}

    /** The next rung's cuts include this one. */
    record Violated(Inequality cut) implements Cheat {}

    /** These edges are deadheaded a fractional number of times. */
    record Fractional(List<Integer> edges) implements Cheat {}
}
