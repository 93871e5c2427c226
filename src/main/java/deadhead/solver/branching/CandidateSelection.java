package deadhead.solver.branching;

import deadhead.solver.tree.Node;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Shortlist;
import java.util.List;

/** Chooses the candidate to branch on. */
public interface CandidateSelection {
    /** The simple rule of VI.1(a): the fraction nearest to the target. */
    CandidateSelection FIRST = (node, shortlist) -> shortlist.candidates().get(0);

    Branching choose(Node node, Shortlist shortlist);

    /** Those of the ranked candidates among which it will choose. */
    default Shortlist shortlist(List<Branching> ranked) {
        return Shortlist.firstOf(ranked, 1);
    }
}
