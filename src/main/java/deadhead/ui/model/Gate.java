package deadhead.ui.model;

import deadhead.model.Route;
import deadhead.solver.common.Monitor;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Event.Finished;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Thinning;
import deadhead.trace.state.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the solver's thread and the window's. It logs events, holds the solver at the end of a step, and
 * hands it the user's choices. When a run is taken up in the middle, it first lets the solver repeat what is known.
 */
final class Gate implements Monitor {
    private final List<Event> log;
    private final List<Run.Move> moves;
    private final Thinning thinning = Thinning.forThisHeap();
    private int published;
    private int movesTaken;
    private boolean waiting;

    /** The event at which to close; null while closed. */
    private @Nullable Predicate<Event> until;

    private volatile boolean caughtUp;
    private volatile boolean cancelled;
    private volatile boolean abandoned;

    Gate(Run run) {
        log = new ArrayList<>(run.events());
        moves = new ArrayList<>(run.moves());
        caughtUp = log.isEmpty();
    }

    @Override
    public synchronized void publish(Event event) {
        Event kept = thinning.apply(event);
        if (!caughtUp) {
            Event known = log.get(published);
            if (!abandoned && !repeats(event, known)) {
                throw new IllegalStateException("it did not repeat the steps on record, so restart it");
            }
        } else {
            log.add(kept);
            until = until == null || until.test(event) ? null : until;
        }
        caughtUp = ++published == log.size();
        if (caughtUp && !(event instanceof Finished)) {
            await();
        }
    }

    @Override
    public synchronized Optional<Choice> choice() {
        Choice latest = null;
        while (movesTaken < moves.size() && moves.get(movesTaken).position() <= published) {
            Choice choice = moves.get(movesTaken++).choice();
            latest = choice instanceof Choice.AddRoute ? latest : choice;
        }
        return Optional.ofNullable(latest);
    }

    /** A route belongs to the very next event, so no other decision on the way there may use it up. */
    @Override
    public synchronized Optional<Route> ownRoute() {
        return moves.stream()
                .filter(move -> move.position() == published)
                .flatMap(move -> move.choice() instanceof Choice.AddRoute own ? Stream.of(own.route()) : Stream.empty())
                .findFirst();
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    /** A cancelled run first catches up, so that its result is no worse than what has been shown. */
    @Override
    public boolean cancelled() {
        return abandoned || (cancelled && caughtUp);
    }

    /** Takes the move if the solver is waiting at just that position, and so has not decided otherwise yet. */
    synchronized boolean offer(Run.Move move) {
        boolean inTime = waiting && until == null && move.position() == log.size();
        if (inTime) {
            moves.add(move);
        }
        return inTime;
    }

    /** Lets the solver run to such an event, unless it has logged events that the caller has not seen yet. */
    synchronized void open(Predicate<Event> stop, int seen) {
        if (seen == log.size()) {
            until = stop;
            notifyAll();
        }
    }

    /** The solver will wait after its next event. */
    synchronized void close() {
        until = null;
    }

    synchronized void cancel() {
        cancelled = true;
        notifyAll();
    }

    synchronized void abandon() {
        abandoned = true;
        notifyAll();
    }

    synchronized List<Event> eventsFrom(int position) {
        return List.copyOf(log.subList(position, log.size()));
    }

    synchronized List<Run.Move> moves() {
        return List.copyOf(moves);
    }

    private static boolean repeats(Event event, Event known) {
        return event.type() == known.type()
                && event.node() == known.node()
                && switch (event.type()) {
                    case BRANCHED, ROUTES_FOUND -> event.equals(known);
                    case NODE_SOLVED ->
                        ((NodeSolved) event).outcome() == ((NodeSolved) known).outcome()
                                && !(Math.abs(((NodeSolved) event).bound() - ((NodeSolved) known).bound()) > 1e-4);
                    case NODE_STARTED, PRICED, RELAXED, CUTS_ADDED, MEMORY_GROWN, TRANSITIONS_DROPPED -> true;
                    case ENUMERATED, POOL_SOLVED, DIVED, DUAL_ASCENDED -> true;
                    case NODE_OPENED, BOUNDS_FIXED, CANDIDATE_TRIED, NODES_PRUNED, REPLIED, FINISHED -> true;
                };
    }

    private void await() {
        waiting = true;
        try {
            while (until == null && !cancelled()) {
                wait();
            }
        } catch (InterruptedException e) {
            abandoned = true;
            Thread.currentThread().interrupt();
        }
        waiting = false;
    }
}
