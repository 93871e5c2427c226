package deadhead.question;

import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.question.Key.Option;
import deadhead.trace.Event;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Questions on the tree, asked when two children have been solved and the next node is not yet opened. */
record SearchQuestions(SearchState state, Random random) {
    private static final int LEAST_OPEN = 3;

    Optional<Question> nextNode() {
        if (!isAboutToOpen()
                || Printed.alike(queue().get(0).bound(), queue().get(1).bound())) {
            return Optional.empty();
        }
        NodeState next = queue().get(0);
        return Optional.of(new Question(
                "The search is best-first. Which node is opened next?",
                exhibit(),
                new Key(
                        Key.Form.ONE_OF,
                        state.nodes().stream()
                                .map(node -> option(node, node.id() == next.id(), whyNotNext(node)))
                                .toList()),
                openNodes(),
                "Best-first search takes the one with the lowest bound, since cheaper routes have the most room there: node %d."
                        .formatted(next.id())));
    }

    Optional<Question> lowerBound() {
        if (!isAboutToOpen()) {
            return Optional.empty();
        }
        double lowest = queue().get(0).bound();
        String bound = Notation.number(lowest);
        return Optional.of(new Question(
                "What is the global lower bound now? Do not round it up.",
                exhibit(),
                Key.number(
                        bound,
                        Option.slip(
                                state.node(Event.ROOT).bound(),
                                "That is the root's bound. A node that has been branched is replaced by its children."),
                        Option.slip(
                                queue().get(queue().size() - 1).bound(),
                                "The highest bound holds only in its own subtree, and the optimum may lie in another."),
                        Option.slip(newest().bound(), "The newest node's bound holds only in its own subtree."),
                        Option.slip(
                                Math.ceil(lowest),
                                "That is rounded up. It holds too, since costs are whole, but the question asks for the bound as it is.")),
                openNodes(),
                "Any cheaper routes lie in the subtree of one of them, and we cannot tell which. So only the lowest of their bounds holds for the whole problem: %s."
                        .formatted(bound)));
    }

    /** Small trees are seldom pruned in part, so the question supposes a cutoff that falls among the queue's bounds. */
    Optional<Question> pruning() {
        if (!isAboutToOpen()) {
            return Optional.empty();
        }
        // A bound just under the cutoff leaves no room either, but the chapter leaves that to its stopping rule.
        long[] clear = queue().stream()
                .mapToLong(node -> (long) Notation.printed(node.bound()))
                .filter(cutoff -> cutoff > queue().get(0).bound()
                        && cutoff < state.bounds().cutoff())
                .filter(cutoff -> queue().stream()
                        .allMatch(node -> isPruned(node, cutoff) || Notation.printed(node.bound()) <= cutoff - 1))
                .toArray();
        return clear.length == 0 ? Optional.empty() : Optional.of(pruning(clear[random.nextInt(clear.length)]));
    }

    private Question pruning(long cutoff) {
        Key key = new Key(
                Key.Form.ALL_OF,
                byNumber()
                        .map(node -> option(
                                node,
                                isPruned(node, cutoff),
                                "Node %d is under the cutoff, so its subtree may still hold something cheaper."
                                        .formatted(node.id())))
                        .toList());
        return new Question(
                "Suppose that routes of cost %d were found now, and became the cutoff. Which open nodes would it prune? Choose all of them."
                        .formatted(cutoff),
                exhibit(),
                key,
                openNodes(),
                "Nothing in a subtree costs less than its bound. So a node is pruned when its bound is %d or more: %s."
                        .formatted(cutoff, key.answer()));
    }

    /** Whether there is a real choice, and neither pruning nor the stopping rule comes first. */
    private boolean isAboutToOpen() {
        double cutoff = state.bounds().cutoff();
        return state.awaitsNode()
                && queue().size() >= LEAST_OPEN
                && queue().stream().allMatch(node -> Notation.printed(node.bound()) < cutoff)
                && queue().get(0).bound() <= cutoff - 1;
    }

    private static boolean isPruned(NodeState node, long cutoff) {
        return Notation.printed(node.bound()) >= cutoff;
    }

    private Stream<NodeState> byNumber() {
        return queue().stream().sorted(Comparator.comparingInt(NodeState::id));
    }

    private List<NodeState> queue() {
        return state.queue();
    }

    private NodeState newest() {
        return Collections.max(queue(), Comparator.comparingInt(NodeState::id));
    }

    private String whyNotNext(NodeState node) {
        if (node.status() != NodeState.Status.OPEN) {
            return "Node %d is not open, so it is not in the queue.".formatted(node.id());
        }
        return node.id() == newest().id()
                ? "That is the newest open node, which depth-first search would take."
                : "Another open node has a lower bound, and we are minimising.";
    }

    private String openNodes() {
        return "The open nodes are %s."
                .formatted(Notation.list(byNumber()
                        .map(node -> "%d (bound %s)".formatted(node.id(), Notation.number(node.bound())))
                        .toList()));
    }

    private static Option option(NodeState node, boolean right, String remark) {
        return new Option("node " + node.id(), right, remark).pickedBy(new Selection.OfNode(node.id()));
    }

    private Exhibit exhibit() {
        return new Exhibit.OnTree(
                state,
                Table.of(
                        state.nodes().stream()
                                .map(node -> List.of(
                                        "" + node.id(), Notation.status(node.status()), Notation.number(node.bound()))),
                        "Node",
                        "State",
                        "Bound"));
    }
}
