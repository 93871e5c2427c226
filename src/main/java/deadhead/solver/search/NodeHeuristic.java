package deadhead.solver.search;

import static java.util.Objects.requireNonNull;

import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Priced;
import deadhead.trace.relaxation.Relaxation;
import java.util.function.Consumer;

/** A primal heuristic that works during the search, and offers what it finds to the incumbent. */
public interface NodeHeuristic {
    /** At the root, after the one-index LP. */
    default void beforeMaster(Node root) {}

    default void afterIteration(Node node, Relaxation master) {}

    default void afterCuts() {}

    default void afterNode(NodeSolved solved, Tree tree) {}

    /** Calls the methods above as the events occur. */
    default Consumer<Event> listeningTo(Tree tree) {
        return event -> {
            switch (event.type()) {
                case PRICED ->
                    afterIteration(
                            tree.liveNode(event.node()),
                            requireNonNull(((Priced) event).detail()).master());
                case CUTS_ADDED -> afterCuts();
                case NODE_SOLVED -> afterNode((NodeSolved) event, tree);
                default -> {}
            }
        };
    }
}
