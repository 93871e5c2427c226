package deadhead.solver.search;

import deadhead.model.Instance;
import deadhead.solver.branching.CandidateSelection;
import deadhead.solver.branching.Rules;
import deadhead.solver.branching.StrongBranching;
import deadhead.solver.common.Monitor;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Choice;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Shortlist;
import java.util.List;
import java.util.Optional;

/** Takes the two decisions of the search: which node is next, and what to branch on. A learner may take either instead. */
public final class Brancher {
    private final Instance instance;
    private final Tree tree;
    private final NodeSelection nodeSelection;
    private final Rules rules;
    private final CandidateSelection selection;
    private final StrongBranching yardstick;
    private final Monitor learner;

    private boolean pickedByHand;
    private Shortlist shortlist = new Shortlist(List.of());
    private Optional<Branching> chosenByHand = Optional.empty();

    Brancher(Tree tree, Parts parts) {
        this.tree = tree;
        instance = parts.run.problem().instance();
        nodeSelection = parts.nodeSelection;
        rules = parts.rules;
        yardstick = parts.strongBranching();
        selection = parts.candidateSelection.apply(yardstick);
        learner = parts.run.monitor();
    }

    Node nextNode() {
        Optional<Node> picked = learner.choice(Choice.OpenNode.class).flatMap(choice -> tree.queue.find(choice.node()));
        pickedByHand = picked.isPresent();
        return picked.orElseGet(() -> nodeSelection.next(tree.queue));
    }

    /** Takes the node out of the queue, and offers its candidates to the learner, who may also pick any set. */
    void open(Node node) {
        List<Branching> all = rules.allCandidates(node);
        shortlist = selection.shortlist(Branching.ofTheFirstRule(all));
        tree.open(new NodeOpened(node.id, pickedByHand, all, shortlist));
        chosenByHand = learner.choice(Choice.BranchOn.class)
                .flatMap(choice -> choice.quantity() instanceof Quantity.Cutset set
                        ? set.branching(instance, node.relaxation().z())
                        : all.stream()
                                .filter(candidate -> candidate.quantity().equals(choice.quantity()))
                                .findFirst());
    }

    /** The node's two children. A learner's choice is compared with strong branching's, even when that is off. */
    List<Node> branch(Node node) {
        if (chosenByHand.isPresent()) {
            Branching advised =
                    yardstick.compare(node, yardstick.shortlist(rules.candidates(node)), chosenByHand.get());
            return tree.branch(node, chosenByHand.get(), advised);
        }
        return tree.branch(node, selection.choose(node, shortlist), null);
    }
}
