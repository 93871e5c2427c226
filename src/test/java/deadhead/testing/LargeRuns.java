package deadhead.testing;

import deadhead.model.Instance;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodeStarted;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Outcome;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.BiConsumer;

/** Made-up runs of any size, for measuring the window. Every node repeats the work of a real root. */
public final class LargeRuns {
    private LargeRuns() {}

    /** A best-first search that is stopped with about that many nodes, a fifth of them pruned. */
    public static Run of(Instance instance, int nodes) {
        Settings settings = Settings.exact();
        NodeState root = Runs.solve(instance, Settings.textbook().with(draft -> draft.nodeLimit = 1))
                .node(0);
        int edge = root.relaxation().z().fractional().get(0);
        Branching branching = new Branching(new Quantity.Deadheading(edge), 0.5, 0, 1);
        Random random = new Random(1);
        List<Event> events = new ArrayList<>();
        PriorityQueue<NodeSolved> open = new PriorityQueue<>(Comparator.comparingDouble(NodeSolved::bound));
        BiConsumer<Integer, Double> solve = (id, bound) -> {
            events.add(new NodeStarted(id));
            for (int iteration = 0; iteration < 30; iteration++) {
                events.add(new Priced(id, bound + 30 - iteration, false, null, 10, null, null));
            }
            events.add(new Relaxed(id, false, bound, null, null, null));
            Outcome outcome = id > 20 && random.nextInt(5) == 0 ? Outcome.PRUNED : Outcome.OPEN;
            NodeSolved solved = new NodeSolved(id, outcome, bound, 2 * root.bound(), root.relaxation(), null);
            events.add(solved);
            if (outcome == Outcome.OPEN) {
                open.add(solved);
            }
        };
        solve.accept(Event.ROOT, root.bound());
        for (int next = 1; next < nodes; next += 2) {
            NodeSolved parent = open.remove();
            events.add(new NodeOpened(parent.node(), false, List.of(), null));
            events.add(new Branched(parent.node(), branching, next, next + 1, null));
            solve.accept(next, parent.bound() + random.nextDouble());
            solve.accept(next + 1, parent.bound() + random.nextDouble());
        }
        return new Run(instance, settings, null, List.of(), events);
    }
}
