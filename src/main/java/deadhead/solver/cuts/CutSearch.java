package deadhead.solver.cuts;

import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import java.util.List;

/** Finds cuts on z that a solution violates. */
public interface CutSearch {
    /** The most violated first. New ones join the pool. */
    List<Cut> separate(Relaxation lp, CutPool pool, int node);

    /** What a round that finds no cut has searched. */
    SeparationEnd ifNoneIsFound();
}
