package deadhead.solver.search;

import deadhead.solver.tree.Node;
import deadhead.solver.tree.OpenNodes;

/** Chooses the open node to branch on next. */
public interface NodeSelection {
    /** The first in the order that the settings name. */
    NodeSelection IN_ORDER = OpenNodes::first;

    Node next(OpenNodes queue);
}
