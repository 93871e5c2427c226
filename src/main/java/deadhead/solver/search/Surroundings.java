package deadhead.solver.search;

import deadhead.solver.cuts.CutPool;
import deadhead.trace.Event;
import deadhead.trace.Relaxation;

/** What the solving of a node's LP needs from the rest of the search. */
interface Surroundings {
    CutPool pool();

    Cutoff cutoff();

    void publish(Event event);

    /** Told of each solution of the restricted master. */
    default void afterIteration(Node node, Relaxation relaxation) {}
}
