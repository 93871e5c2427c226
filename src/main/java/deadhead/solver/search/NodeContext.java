package deadhead.solver.search;

import deadhead.solver.cuts.CutPool;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.trace.Event;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What the solving of a node shares with the rest of the search. Nodes solved side by side each have their own. */
public record NodeContext(CutPool pool, Supplier<Cutoff> cutoff, Consumer<Event> events) {
    public boolean prunes(Node node) {
        return cutoff.get().prunes(node.bound.value());
    }
}
