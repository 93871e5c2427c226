package deadhead.explain;

import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.branching.Fixing;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.Optional;

/** Says why reduced cost fixing bounded no edge of a node. The log has no event for that. */
public final class NoFixing {

    private NoFixing() {}

    /** Empty unless fixing has had its turn at this node, and changed nothing. */
    public static Optional<Explanation> at(SearchState state, NodeState node) {
        Relaxation solution = node.relaxation();
        boolean passed = !node.trials().isEmpty() || node.latest(Branched.class).isPresent();
        if (!passed
                || solution == null
                || !state.settings().branches().fixing()
                || node.latest(BoundsFixed.class).isPresent()) {
            return Optional.empty();
        }
        String title = "Reduced cost fixing bounds no edge";
        double cutoff = state.cutoffBefore(node.latest(NodeOpened.class).orElseThrow());
        if (Double.isInfinite(cutoff)) {
            return Optional.of(new Explanation(title, "It needs a cutoff, and there is none yet."));
        }
        if (cutoff <= solution.value()) {
            return Optional.of(
                    new Explanation(title, "The master's value is not proven, so its duals cannot be relied on."));
        }
        Notation say = new Notation(state.instance());
        int units = Fixing.MOST_ROOM + 1;
        return Optional.of(new Explanation(
                title,
                "Bounds more than %d from zₑ would hardly bind, and are left out. A nearer one needs %d·|ρₑ| to exceed the gap. Fixing found no proven duals with so large a ρₑ on an edge that is still free to move, and the run keeps no record of the duals that it tried."
                        .formatted(Fixing.MOST_ROOM, units),
                "it takes |ρₑ| > (%s − %s) / %d %s"
                        .formatted(
                                say.cost(cutoff),
                                say.cost(solution.value()),
                                units,
                                Arithmetic.gives(
                                        (say.printedCost(cutoff) - say.printedCost(solution.value())) / units,
                                        say.cost((cutoff - solution.value()) / units)))));
    }
}
