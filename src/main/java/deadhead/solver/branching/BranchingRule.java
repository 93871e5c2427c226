package deadhead.solver.branching;

import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;

/** Finds quantities of one kind whose value in a node's solution no real routes can have. */
interface BranchingRule {
    List<Branching> candidates(Relaxation relaxation, Restrictions restrictions);
}
