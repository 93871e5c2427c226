package deadhead.explain;

import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Event.TransitionsDropped;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Fixing;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.Stop;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.SeparationRound;
import java.util.Comparator;
import java.util.List;

/** Explains the small steps within one node: separation, fixing and strong branching. */
final class NodeNarrator {

    private final SearchState state;
    private final NodeState node;
    private final Notation say;

    NodeNarrator(SearchState state, NodeState node) {
        this.state = state;
        this.node = node;
        say = new Notation(state.instance());
    }

    Explanation dropped(TransitionsDropped dropped) {
        return new Explanation(
                "Arc elimination drops " + Notation.count((long) dropped.before() - dropped.left(), "transition"),
                "A solution costs at least the master's %s plus the reduced cost of any of its routes. Where every route that goes from one service straight on to another would leave no room under the cutoff %s, this subtree need not price that transition again."
                        .formatted(say.cost(dropped.value()), say.cost(dropped.cutoff())),
                "transitions %d − %d = %d"
                        .formatted(dropped.before(), dropped.before() - dropped.left(), dropped.left()));
    }

    static Explanation memoryGrown() {
        return new Explanation(
                "The ng-sets grow",
                "Nothing is left to branch on, but this route serves an edge twice, which its short memory allowed. The edges in between now remember that one, and the node is priced again.");
    }

    Explanation started() {
        return new Explanation(
                "Solving " + Notation.node(node.id()),
                node.branch()
                        .map(branch -> "It starts from its parent's routes, cuts and bound of %s, and adds %s.%s"
                                .formatted(
                                        say.cost(node.bound()),
                                        say.constraint(branch),
                                        branch.quantity() instanceof Quantity.Succession
                                                ? ""
                                                : " To pricing, this branch is only a change in the prices w."))
                        .orElse(
                                "The root is the whole problem, with fractions of routes allowed. Its value will be a lower bound on the cost of any real routes."
                                        + (state.settings().cutsFirst()
                                                ? " Its first cuts come from the one-index LP, whose rounds you can see by phase."
                                                : "")));
    }

    Explanation relaxed(Relaxed relaxed) {
        List<Event> history = node.history();
        int cutsAt = history.size() - 2;
        while (cutsAt >= 0 && history.get(cutsAt) instanceof Priced) {
            cutsAt--;
        }
        String bound = say.cost(relaxed.bound());
        String lp = relaxed.oneIndex() ? "One-index LP" : "Master";
        if (cutsAt > 0 && history.get(cutsAt) instanceof CutsAdded added) {
            Relaxation after = relaxed.relaxation();
            String before = node.all(Relaxed.class).stream()
                    .map(event -> say.cost(event.bound()))
                    .toList()
                    .get(node.all(Relaxed.class).size() - 2);
            String moved = before.equals(bound)
                    ? "The bound stays at " + bound
                    : "The bound rises from " + before + " to " + bound;
            return new Explanation(
                    lp + " after the cuts: " + bound,
                    "Solved again, the solution has moved to meet the new %s. %s.%s"
                            .formatted(
                                    added.cuts().size() == 1 ? "cut" : "cuts",
                                    moved,
                                    endedEarly(relaxed) ? " " + whyColumnGenerationEnded(relaxed) : ""),
                    after == null ? new String[0] : lines(added.cuts(), after));
        }
        if (relaxed.oneIndex()) {
            return new Explanation(
                    lp + ": " + bound,
                    "We cut first, on a cheap LP with the zₑ alone and no routes. With no cuts yet it deadheads nothing, and costs only the services.");
        }
        String oneIndexEnd = LastSeparation.justBeforeTheMaster(state, node)
                .map(end -> "This master began with the binding cuts of the one-index LP, which had ended at %s. "
                        .formatted(say.cost(end.lp().bound())))
                .orElse("");
        return new Explanation(lp + ": bound " + bound, oneIndexEnd + whyColumnGenerationEnded(relaxed));
    }

    private static boolean endedEarly(Relaxed relaxed) {
        return relaxed.stop() != null && relaxed.stop() != Stop.OPTIMAL && relaxed.stop() != Stop.AT_THE_BOUND;
    }

    private String whyColumnGenerationEnded(Relaxed relaxed) {
        String bound = say.cost(relaxed.bound());
        String keeps = "The node keeps the bound that is proven, %s.".formatted(bound);
        Relaxation master = relaxed.relaxation();
        String value = master == null ? "value" : say.cost(master.value());
        Stop stop = relaxed.stop();
        if (stop == null) {
            return "Column generation has ended, and %s is a proven lower bound for this node.".formatted(bound);
        }
        return switch (stop) {
            case OPTIMAL -> "No new route can lower the master, so %s is a lower bound for this node.".formatted(bound);
            case AT_THE_BOUND ->
                "The master has come down to %s, a bound that is already proven, so there is no need to price."
                        .formatted(bound);
            case PRUNED ->
                "Column generation stops early: the Lagrangian bound %s already prunes this node.".formatted(bound);
            case EARLY_BRANCHING ->
                "This is early branching: the last iterations are slow, and could not lift the bound past the master's %s. %s"
                        .formatted(value, keeps);
            case TAILING_OFF ->
                "Column generation has tailed off: many iterations have hardly lowered the master's %s. %s"
                        .formatted(value, keeps);
            case HARD_PRICING ->
                "Column generation stops early, since exact pricing would take too long here. " + keeps;
            case INFEASIBLE -> throw new IllegalArgumentException("an infeasible LP has no solution");
        };
    }

    Explanation cutsAdded(CutsAdded added) {
        Cut first = added.cuts().get(0);
        Relaxation before = node.relaxation();
        String which =
                (added.cuts().size() == 1 ? "%s is on " : "The first, %s, is on ").formatted(CutWords.name(first));
        boolean pooled = SeparationRound.justEnded(node)
                .flatMap(round -> round.pooledFrom(first, state))
                .isPresent();
        return new Explanation(
                added.byHand()
                        ? "Your cut is added"
                        : (state.replyBehind(added).isPresent() ? "The LP gets your separator's " : "Separation adds ")
                                + Notation.count(added.cuts().size(), "violated cut")
                                + (pooled ? " from the pool" : ""),
                Notation.capitalised(which) + new CutWords(state.instance()).reason(first.inequality()),
                before == null ? new String[0] : lines(added.cuts(), before));
    }

    private static String[] lines(List<Cut> cuts, Relaxation solution) {
        return cuts.stream()
                .limit(1)
                .map(cut -> "cut %d: %s".formatted(cut.id(), CutWords.inequality(cut.inequality(), solution)))
                .toArray(String[]::new);
    }

    Explanation fixed(BoundsFixed fixed) {
        return new Explanation(
                "Reduced cost fixing bounds " + Notation.count(fixed.fixings().size(), "edge"),
                "Each unit that zₑ moves costs at least its reduced cost, and only %s is left under the cutoff. %sFor this node's subtree, by (VI.5) and (VI.6):"
                        .formatted(
                                say.cost(fixed.cutoff() - fixed.value()),
                                fixed.fixings().stream().anyMatch(fixing -> fixing.from() == 0)
                                        ? "Pricing's duals put the reduced cost of an unused edge at 0, so fixing finds duals of its own. "
                                        : ""),
                fixed.fixings().stream()
                        .sorted(Comparator.comparingInt(Fixing::room))
                        .limit(1)
                        .map(fixing -> fixing(say, fixed, fixing))
                        .toArray(String[]::new));
    }

    static String fixing(Notation say, BoundsFixed fixed, Fixing fixing) {
        boolean upper = fixing.reducedCost() > 0;
        // The nudge keeps a quotient that is whole in decimals from falling just short in binary.
        double room = Math.floor((say.printedCost(fixed.cutoff()) - say.printedCost(fixed.value()))
                        / say.printedCost(Math.abs(fixing.reducedCost()))
                + 1e-10);
        return "%s %s %d %s ⌊(%s − %s) / %s⌋ %s"
                .formatted(
                        say.z(fixing.edge()),
                        upper ? "≤" : "≥",
                        fixing.from(),
                        upper ? "+" : "−",
                        say.cost(fixed.cutoff()),
                        say.cost(fixed.value()),
                        say.cost(Math.abs(fixing.reducedCost())),
                        Arithmetic.gives(fixing.from() + (upper ? room : -room), Notation.number(fixing.limit())));
    }

    /** Fixing that bounds nothing is no step of its own, so the first trial tells of it. */
    Explanation justTried(Trial trial) {
        Explanation tried = tried(trial);
        return node.trials().size() == 1 && NoFixing.at(state, node).isPresent()
                ? new Explanation(
                        tried.title(), "Reduced cost fixing has bounded no edge. " + tried.text(), tried.arithmetic())
                : tried;
    }

    Explanation tried(Trial trial) {
        Branching branching = trial.branching();
        Settings.Branches settings = state.settings().branches();
        String sides = "the side %s gives %s and the side %s gives %s"
                .formatted(
                        Notation.side(branching.down()),
                        child(trial.left()),
                        Notation.side(branching.up()),
                        child(trial.right()));
        String how = settings.full()
                ? "With column generation run to the end and no new cuts, %s. These are bounds."
                : "With heuristic pricing and no new cuts, %s. These are estimates, not bounds.";
        boolean simple = settings.criterion() == Settings.Criterion.MIN;
        return new Explanation(
                (Ranking.at(node, state.settings()).isSupplied() ? "Probe " : "Strong branching, candidate ")
                        + (node.trials().indexOf(trial) + 1),
                "%s is %s. %s %s"
                        .formatted(
                                say.quantity(branching.quantity()),
                                Notation.number(branching.value()),
                                trial.phases() == null ? how.formatted(sides) : inPhases(trial, trial.phases()),
                                Ranking.at(node, state.settings()).isSupplied()
                                        ? "Your branching rule gets these two numbers."
                                        : simple
                                                ? "The largest min will win, and in a tie the largest max."
                                                : "The largest score σ will win."),
                BranchWords.scoring(trial, settings, say));
    }

    private String inPhases(Trial trial, Trial.Phases phases) {
        String right = phased(trial.branching().up(), trial.right(), phases.right());
        return trial.triedLeft()
                ? "With no new cuts, %s, and %s. These estimates count up to the cutoff at most. Pricing only lowers them, so it goes to the candidate that leads."
                        .formatted(phased(trial.branching().down(), trial.left(), phases.left()), right)
                : "With no new cuts, %s. The side %s is not tried: even if it reached the cutoff, %s, this candidate would not lead."
                        .formatted(right, Notation.side(trial.branching().down()), say.cost(trial.left()));
    }

    private String phased(Constraint side, double value, int phases) {
        return "the side %s %s %s"
                .formatted(
                        Notation.side(side),
                        value == state.bounds().cutoff() ? "reaches the cutoff" : "gives " + child(value),
                        phases == 1 ? "before any pricing" : "after " + Notation.count(phases - 1, "pricing"));
    }

    private String child(double value) {
        boolean exact = state.settings().branches().full();
        return Double.isInfinite(value)
                ? (exact ? "an infeasible LP" : "no routes that fit")
                : (exact ? "" : "about ") + say.cost(value);
    }
}
