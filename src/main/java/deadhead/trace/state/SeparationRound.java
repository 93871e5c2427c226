package deadhead.trace.state;

import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One round of cuts at a node.
 *
 * @param number counts the node's rounds, from 1
 * @param before the LP whose solution the cuts were separated from
 */
public record SeparationRound(int number, Relaxed before, CutsAdded added) {
    /** The node's rounds, oldest first. */
    public static List<SeparationRound> at(NodeState node) {
        List<SeparationRound> rounds = new ArrayList<>();
        Relaxed before = null;
        for (Event event : node.history()) {
            if (event instanceof Relaxed relaxed) {
                before = relaxed;
            } else if (event instanceof CutsAdded added && before != null) {
                rounds.add(new SeparationRound(rounds.size() + 1, before, added));
            }
        }
        return rounds;
    }

    /** The round that is the last thing to have happened to the node. */
    public static Optional<SeparationRound> justEnded(NodeState node) {
        return node.lastEvent()
                .filter(CutsAdded.class::isInstance)
                .flatMap(event -> at(node).stream().reduce((earlier, later) -> later));
    }

    /** The round in which the cut first entered an LP; empty before that. */
    public static Optional<SeparationRound> firstWith(Cut cut, SearchState state) {
        // A cut on routes can be found at one node, judged not worth its while, and found again at another.
        return Stream.concat(state.nodes().stream().skip(cut.node()).limit(1), state.nodes().stream())
                .flatMap(node -> at(node).stream())
                .filter(round -> round.has(cut))
                .findFirst();
    }

    public int node() {
        return added.node();
    }

    /** Whether a supplied separator found its cuts. */
    public boolean isSupplied(SearchState state) {
        return state.replyBehind(added).isPresent();
    }

    public boolean has(Cut cut) {
        return added.cuts().stream().anyMatch(other -> other.id() == cut.id());
    }

    /** The earlier round that found the cut, if this one only took it from the pool. Only the chapter's cuts are taken. */
    public Optional<SeparationRound> pooledFrom(Cut cut, SearchState state) {
        return added.byHand() || isSupplied(state) || !(cut.inequality() instanceof Inequality.Cutset)
                ? Optional.empty()
                : firstWith(cut, state).filter(first -> first.node() != node() || first.number != number);
    }
}
