package deadhead.lab.check;

import deadhead.explain.Notation;
import deadhead.lab.Program;
import deadhead.lab.check.TownCheck.Score;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.trace.Choice;
import deadhead.trace.Event.Branched;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Verdict;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Trial;
import deadhead.trace.state.SearchState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How many of the nodes that the chapter's strong branching saves, against taking the most fractional edge, a rule saves too. It may
 * probe as often as the chapter's. There are no cuts, so that small towns have trees.
 */
final class BranchingCheck implements TownCheck {
    private static final int MOST_NODES = 121;
    private static final int LEAST_SAVED = 8;
    private static final Settings SIMPLE = PLAIN.withSeparation(false).with(draft -> {
        draft.heuristic = Settings.Heuristic.METAHEURISTIC;
        draft.nodeLimit = MOST_NODES;
    });
    private static final Settings CHAPTER = SIMPLE.with(draft -> draft.strongBranching = true);

    /** The same towns serve a whole class. */
    private final Map<Instance, Optional<Yardstick>> yardsticks = new HashMap<>();

    @Override
    public Score on(Instance town, Program program) {
        Yardstick yardstick = yardsticks.computeIfAbsent(town, Yardstick::of).orElse(null);
        if (yardstick == null) {
            return Score.UNTELLING;
        }
        Attempt attempt = Attempt.run(
                town,
                CHAPTER,
                Attempt.partsOf(program, parts -> parts.branchingRule = program),
                BranchingCheck::judge,
                any -> false);
        double possible = yardstick.simple - yardstick.chapter;
        if (attempt.failure().isPresent()) {
            return new Score(0, possible, attempt.failure().get());
        }
        int nodes = nodes(attempt.end());
        return new Score(
                yardstick.simple - nodes,
                possible,
                nodes > yardstick.chapter ? firstDifference(attempt.end(), yardstick) : null);
    }

    private static Optional<Reply> judge(SearchState now, Reply reply) {
        int probes = now.current().trials().size();
        int most = CHAPTER.branches().candidates();
        return Optional.of(reply.remarking(
                        "you probed %d candidates at %s, where %d are allowed."
                                .formatted(probes, Notation.node(now.current().id()), most),
                        null))
                .filter(any -> probes > most);
    }

    private static @Nullable Failure firstDifference(SearchState yours, Yardstick yardstick) {
        Notation say = new Notation(yours.instance());
        List<Branched> chapter = yardstick.branchings;
        int count = 0;
        for (int i = 0; i < yours.position() && count < chapter.size(); i++) {
            if (yours.events().get(i) instanceof Branched own
                    && !own.branching().equals(chapter.get(count++).branching())) {
                Branching advised = chapter.get(count - 1).branching();
                Reply reply = Reply.in(yours.events().get(i - 1)).orElseThrow();
                String remark =
                        "your rule takes %d nodes, the most fractional edge %d, and the chapter's rule %d. At %s you take %s, where the chapter's rule takes %s. %s"
                                .formatted(
                                        nodes(yours),
                                        yardstick.simple,
                                        yardstick.chapter,
                                        Notation.node(own.node()),
                                        say.quantity(own.branching().quantity()),
                                        say.quantity(advised.quantity()),
                                        hint(yours.node(own.node()).trials(), own.branching()));
                return Failure.at(
                        yours.instance(),
                        CHAPTER,
                        yours.events().subList(0, i),
                        reply.remarking(
                                remark.strip(),
                                Verdict.taken(new Choice.BranchOn(advised.quantity()), advised.value())),
                        /* isWrong= */ false);
            }
        }
        return null;
    }

    private static String hint(List<Trial> probes, Branching chosen) {
        if (probes.isEmpty()) {
            return "You made no probe there.";
        }
        ToDoubleFunction<Trial> weaker = trial -> Math.min(trial.left(), trial.right());
        double best = probes.stream().mapToDouble(weaker).max().orElseThrow();
        return probes.stream()
                        .anyMatch(trial -> trial.branching().equals(chosen)
                                && weaker.applyAsDouble(trial) < best - EdgeValues.TOLERANCE)
                ? "Another of your probes had a higher estimate for its weaker child, which is what holds the bound down."
                : "";
    }

    private static int nodes(SearchState end) {
        return end.result().orElseThrow().nodes();
    }

    /** The nodes of the two rules, and the choices of the chapter's. */
    private record Yardstick(int simple, int chapter, List<Branched> branchings) {
        /** Empty unless the rule matters on this town. */
        static Optional<Yardstick> of(Instance town) {
            int simple = nodes(Attempt.reference(town, SIMPLE, any -> false));
            if (simple <= LEAST_SAVED || simple == MOST_NODES) {
                return Optional.empty();
            }
            SearchState strong = Attempt.reference(town, CHAPTER, any -> false);
            return Optional.of(new Yardstick(
                            simple,
                            nodes(strong),
                            strong.events().stream()
                                    .filter(Branched.class::isInstance)
                                    .map(Branched.class::cast)
                                    .toList()))
                    .filter(both -> both.simple - both.chapter >= LEAST_SAVED);
        }
    }
}
