package deadhead.lab.check;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Notation;
import deadhead.lab.Program;
import deadhead.lab.check.TownCheck.Score;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.trace.Choice;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Verdict;
import deadhead.trace.Settings;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** With no cutoff, each choice must be a deepest open node, and with one, a node of least bound. Ties may go either way. */
final class NodeSelectionCheck implements TownCheck {
    private static final Settings SETTINGS = PLAIN.withSeparation(false).with(draft -> draft.nodeLimit = 31);

    @Override
    public Score on(Instance town, Program program) {
        Set<Boolean> phasesThatMattered = new HashSet<>();
        Attempt attempt = Attempt.run(
                town,
                SETTINGS,
                Attempt.partsOf(program, parts -> parts.nodeSelection = program),
                (now, reply) -> {
                    if (deepest(now).stream().noneMatch(lowest(now)::contains)) {
                        phasesThatMattered.add(isDiving(now));
                    }
                    return judge(now, reply);
                },
                any -> phasesThatMattered.size() == 2);
        return Score.of(attempt, phasesThatMattered.size() == 2);
    }

    private static Optional<Reply> judge(SearchState now, Reply reply) {
        NodeState yours = now.node(
                ((Choice.OpenNode) requireNonNull(reply.verdicts().get(0).choice())).node());
        List<NodeState> right = isDiving(now) ? deepest(now) : lowest(now);
        if (right.stream().anyMatch(node -> node.id() == yours.id())) {
            return Optional.empty();
        }
        NodeState better = right.get(0);
        Notation say = new Notation(now.instance());
        String remark = isDiving(now)
                ? "you took node %d at depth %d, but there is no cutoff yet, so the dive goes on: node %d is at depth %d."
                        .formatted(yours.id(), yours.depth(), better.id(), better.depth())
                : "you took node %d with the bound %s, but the cutoff %s has ended the dive, and node %d has the lower bound %s."
                        .formatted(
                                yours.id(),
                                say.cost(yours.bound()),
                                say.cost(now.bounds().cutoff()),
                                better.id(),
                                say.cost(better.bound()));
        return Optional.of(reply.remarking(remark, Verdict.taken(new Choice.OpenNode(better.id()), better.bound())));
    }

    private static boolean isDiving(SearchState now) {
        return Double.isInfinite(now.bounds().cutoff());
    }

    private static List<NodeState> deepest(SearchState now) {
        return least(now.queue(), node -> -node.depth());
    }

    private static List<NodeState> lowest(SearchState now) {
        return least(now.queue(), NodeState::bound);
    }

    private static List<NodeState> least(List<NodeState> open, ToDoubleFunction<NodeState> key) {
        double least = open.stream().mapToDouble(key).min().orElseThrow();
        return open.stream()
                .filter(node -> key.applyAsDouble(node) < least + EdgeValues.TOLERANCE)
                .toList();
    }
}
