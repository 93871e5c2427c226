package deadhead.solver.search;

import deadhead.solver.tree.Node;

/** Works on a node's LP. After the last such step the node has a solution, unless it is infeasible. */
public interface NodeSolver {
    void solve(Node node);
}
