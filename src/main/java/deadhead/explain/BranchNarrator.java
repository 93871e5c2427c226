package deadhead.explain;

import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Reply;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Trial;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Says why a node was opened, and why it was split as it was. */
final class BranchNarrator {
    private final SearchState state;
    private final Notation say;

    BranchNarrator(SearchState state) {
        this.state = state;
        say = new Notation(state.instance());
    }

    Explanation branched(Branched branched) {
        NodeState node = state.node(branched.node());
        Branching branching = branched.branching();
        String choice = branched.advised() != null ? "" : " " + whyChosen(node);
        String fixed = node.latest(BoundsFixed.class)
                .map(event -> " Reduced cost fixing bounded %s, by duals of its own."
                        .formatted(Notation.count(event.fixings().size(), "edge")))
                .or(() -> NoFixing.at(state, node).map(why -> " Reduced cost fixing bounded no edge."))
                .orElse("");
        return new Explanation(
                Notation.node(node.id()) + " branches on " + say.quantity(branching.quantity()),
                whyOpened(node) + BranchWords.reason(branching, say) + choice + fixed,
                Stream.concat(sumOverSet(branching, node), Arrays.stream(verdict(node)))
                        .toArray(String[]::new));
    }

    private Stream<String> sumOverSet(Branching branching, NodeState node) {
        return branching.quantity() instanceof Quantity.OfSet set && node.relaxation() != null
                ? Stream.of(BranchWords.sum(set, node.relaxation(), say))
                : Stream.empty();
    }

    /** Which candidates there were, and what decided among them. */
    private String whyChosen(NodeState node) {
        Settings.Branches settings = state.settings().branches();
        Ranking ranking = Ranking.at(node, state.settings());
        int all = ranking.candidates().size();

        int tried = node.trials().size();
        if (ranking.isSupplied()) {
            return state.replyBehind(node.latest(Branched.class).orElseThrow()).isPresent()
                    ? "Your branching rule chose it among %d candidates, after %s."
                            .formatted(all, tried == 0 ? "no probe" : Notation.count(tried, "probe"))
                    : "Your branching rule has stopped, so the first candidate is taken.";
        }
        if (tried == 0) {
            return all == 1
                    ? "It is the only candidate."
                    : "No other candidate's fraction is nearer to %s%s."
                            .formatted(settings.targetFraction(), ranking.ties());
        }
        return "In %sstrong branching it has the largest %s of %s.%s"
                .formatted(
                        settings.full() && tried == all ? "full " : "",
                        BranchWords.score(settings),
                        ranking.among(tried),
                        tie(node));
    }

    /** A rival whose score prints like the winner's. */
    private String tie(NodeState node) {
        Branching chosen = node.latest(Branched.class).orElseThrow().branching();
        List<String> best = node.trials().stream()
                .filter(trial -> trial.branching().equals(chosen))
                .map(trial -> say.cost(trial.score()))
                .toList();
        List<Branching> level = node.trials().stream()
                .filter(trial -> best.contains(say.cost(trial.score())))
                .map(Trial::branching)
                .toList();
        if (level.size() < 2 || state.settings().branches().criterion() != Settings.Criterion.SIGMA) {
            return "";
        }
        return level.get(0).equals(chosen)
                ? " %s is level with it, but comes later."
                        .formatted(say.quantity(level.get(1).quantity()))
                : " It beats %s only in decimals that are not shown."
                        .formatted(say.quantity(level.get(0).quantity()));
    }

    /** The user's own branching beside strong branching's; nothing where the algorithm chose. */
    String[] verdict(NodeState parent) {
        Branched branched = parent.latest(Branched.class).orElseThrow();
        Branching advised = branched.advised();
        if (advised == null) {
            return new String[0];
        }
        Function<Branching, Trial> trial = branching -> parent.trials().stream()
                .filter(tried -> tried.branching().equals(branching))
                .findFirst()
                .orElseThrow();
        String score = BranchWords.score(state.settings().branches());
        Function<Trial, String> estimates = tried -> "%s %s and %s, %s = %s"
                .formatted(
                        state.settings().branches().full() ? "bounds" : "estimates",
                        BranchWords.left(tried, say),
                        say.cost(tried.right()),
                        score,
                        say.cost(tried.score()));
        Trial own = trial.apply(branched.branching());
        String children = state.node(branched.right()).latest(NodeSolved.class).isEmpty()
                ? estimates.apply(own)
                : "children %s and %s, %s = %s"
                        .formatted(
                                say.cost(state.node(branched.left()).bound()),
                                say.cost(state.node(branched.right()).bound()),
                                score,
                                say.cost(own.score()));
        return new String[] {
            "You, %s: %s".formatted(say.quantity(branched.branching().quantity()), children),
            advised.equals(branched.branching())
                    ? "Strong branching would have picked the same."
                    : "Strong branching, %s: %s"
                            .formatted(say.quantity(advised.quantity()), estimates.apply(trial.apply(advised)))
        };
    }

    /** Where the node is no child of the one that was branched just before. */
    private String jump(NodeState node) {
        List<Event> events = state.events();
        for (int i = events.lastIndexOf(node.latest(NodeOpened.class).orElseThrow()); i >= 0; i--) {
            if (events.get(i) instanceof Branched before) {
                return before.node() == node.parent()
                        ? ""
                        : ", so the search jumps there from the subtree of " + Notation.node(before.node());
            }
        }
        return "";
    }

    String whyOpened(NodeState node) {
        String name = Notation.capitalised(Notation.node(node.id()));
        if (node.id() == Event.ROOT) {
            return "";
        }
        if (node.latest(NodeOpened.class).orElseThrow().byHand()) {
            return "You picked %s, with bound %s. ".formatted(Notation.node(node.id()), say.cost(node.bound()));
        }
        if (state.replyBehind(node.latest(NodeOpened.class).orElseThrow())
                .filter(reply -> reply.part() == Reply.Part.NODE_SELECTION)
                .isPresent()) {
            return "Your node selection took %s, with bound %s. "
                    .formatted(Notation.node(node.id()), say.cost(node.bound()));
        }
        return switch (state.settings().search().order()) {
            case BEST_FIRST ->
                "%s has the lowest bound in the queue, %s%s. ".formatted(name, say.cost(node.bound()), jump(node));
            case DEPTH_FIRST -> name + " is the newest in the queue. ";
            case BREADTH_FIRST -> name + " is the oldest in the queue. ";
        };
    }
}
