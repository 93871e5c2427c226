package deadhead.solver.search;

import deadhead.solver.master.NodeLp;
import deadhead.solver.tree.Node;

/** A node whose LP is open. The parts that work on that LP are made from this. */
public record NodeAtWork(Node node, NodeLp lp, NodeContext context) {}
