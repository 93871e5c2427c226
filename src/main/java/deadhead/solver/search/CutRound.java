package deadhead.solver.search;

import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;

/** Looks for cuts that a solution of one node's LP violates, and publishes those it finds. No cut ends the node's loop. */
public interface CutRound {
    List<Cut> separate(Relaxation relaxation);
}
