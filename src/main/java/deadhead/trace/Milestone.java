package deadhead.trace;

import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.Finished;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Event.RoutesFound;
import java.util.function.Predicate;

/** Moments that a run can be asked to go on to. */
public enum Milestone implements Predicate<Event> {
    ITERATION,
    LP,
    CUT,
    ROUTES,
    SOLVED,
    OPENED,
    FIXING,
    CANDIDATE,
    BRANCHING,
    PRUNING,
    END;

    @Override
    public boolean test(Event event) {
        return switch (this) {
            case ITERATION -> event instanceof Priced;
            case LP -> event instanceof Relaxed;
            case CUT -> event instanceof CutsAdded;
            case ROUTES -> event instanceof RoutesFound;
            case SOLVED -> event instanceof NodeSolved;
            case OPENED -> event instanceof NodeOpened;
            case FIXING -> event instanceof BoundsFixed;
            case CANDIDATE -> event instanceof CandidateTried;
            case BRANCHING -> event instanceof Branched;
            case PRUNING ->
                event instanceof NodesPruned
                        || (event instanceof NodeSolved solved && solved.outcome() == Outcome.PRUNED);
            case END -> event instanceof Finished;
        };
    }
}
