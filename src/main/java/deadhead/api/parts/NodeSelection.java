package deadhead.api.parts;

import java.util.List;

/** Chooses the open node that is branched on next. */
@FunctionalInterface
public interface NodeSelection {
    /**
     * Returns one of the open nodes.
     *
     * @param open one or more, the oldest first
     * @param cutoff nodes are pruned at this value. It is infinite until there are routes, or a node with integer z
     */
    Node select(Town town, List<Node> open, double cutoff);
}
