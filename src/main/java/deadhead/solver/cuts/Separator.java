package deadhead.solver.cuts;

import deadhead.model.EdgeValues;
import deadhead.trace.relaxation.Cut;
import java.util.List;

/** Proposes vertex sets whose cuts z may violate. */
interface Separator {
    List<Finding> propose(EdgeValues z);

    Cut.Method method();
}
