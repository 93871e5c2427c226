package deadhead.solver.search;

import deadhead.model.Instance;
import deadhead.solver.branching.Rules;
import deadhead.solver.branching.StrongBranching;
import deadhead.solver.common.Monitor;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Choice;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import java.util.List;
import java.util.Optional;

/** Takes the two decisions of the search: which node is next, and what to branch on. A learner may take either instead. */
public final class Brancher {
    private final Instance instance;
    private final Tree tree;
    private final Rules rules;
    private final StrongBranching strongBranching;
    private final boolean strong;
    private final Monitor learner;
    private boolean pickedByHand;
    private Optional<Branching> chosenByHand = Optional.empty();

    Brancher(
            Instance instance,
            Tree tree,
            Rules rules,
            StrongBranching strongBranching,
            boolean strong,
            Monitor learner) {
        this.instance = instance;
        this.tree = tree;
        this.rules = rules;
        this.strongBranching = strongBranching;
        this.strong = strong;
        this.learner = learner;
    }

    Node nextNode() {
        Optional<Node> picked = learner.choice(Choice.OpenNode.class).flatMap(choice -> tree.queue.find(choice.node()));
        pickedByHand = picked.isPresent();
        return picked.orElse(tree.queue.first());
    }

    /** Takes the node out of the queue, and offers its candidates to the learner, who may also pick any set. */
    void open(Node node) {
        List<Branching> all = rules.allCandidates(node);
        tree.open(node, pickedByHand, all);
        chosenByHand = learner.choice(Choice.BranchOn.class)
                .flatMap(choice -> choice.quantity() instanceof Quantity.Cutset set
                        ? set.branching(instance, node.relaxation().z())
                        : all.stream()
                                .filter(candidate -> candidate.quantity().equals(choice.quantity()))
                                .findFirst());
    }

    /** The node's two children. A learner's choice is compared with strong branching's, even when that is off. */
    List<Node> branch(Node node) {
        List<Branching> candidates = rules.candidates(node);
        if (chosenByHand.isPresent()) {
            return tree.branch(
                    node, chosenByHand.get(), strongBranching.choose(node, candidates, List.of(chosenByHand.get())));
        }
        return tree.branch(
                node, strong ? strongBranching.choose(node, candidates, List.of()) : candidates.get(0), null);
    }
}
