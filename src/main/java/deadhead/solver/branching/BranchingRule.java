package deadhead.solver.branching;

import deadhead.trace.Branching;
import deadhead.trace.Relaxation;
import deadhead.trace.Restrictions;
import java.util.List;

/** Finds quantities of one kind whose value in a node's solution no real routes can have. */
interface BranchingRule {
    List<Branching> candidates(Relaxation relaxation, Restrictions restrictions);
}
