package deadhead.trace.state;

import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Reply;
import deadhead.trace.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run, whole or in part. Its events follow from the rest, so it can be replayed with no solver, or solved again and
 * continued.
 *
 * @param given routes that it started from
 * @param moves the user's choices, in order
 */
public record Run(
        Instance instance, Settings settings, @Nullable Solution given, List<Move> moves, List<Event> events) {
    public Run {
        moves = List.copyOf(moves);
        events = List.copyOf(events);
    }

    public static Run fresh(Instance instance, Settings settings) {
        return new Run(instance, settings, null, List.of(), List.of());
    }

    public Run startingFrom(@Nullable Solution routes) {
        return new Run(instance, settings, routes, List.of(), List.of());
    }

    /** This run up to the move's position, and then that move in place of whatever followed. */
    public Run divergingAt(Move move) {
        List<Move> kept = Stream.concat(
                        moves.stream().filter(earlier -> earlier.position() < move.position()), Stream.of(move))
                .toList();
        return new Run(instance, settings, given, kept, events.subList(0, move.position()));
    }

    /** This run up to its last move, which is not made. */
    public Run withoutLastMove() {
        int last = moves.size() - 1;
        return new Run(
                instance,
                settings,
                given,
                moves.subList(0, last),
                events.subList(0, moves.get(last).position()));
    }

    /** Whether a supplied part has answered in it. */
    public boolean hasReplies() {
        return events.stream().anyMatch(event -> Reply.in(event).isPresent());
    }

    public SearchState end() {
        return Replay.of(instance, settings, events);
    }

    /** A choice, made after that many events. It applies at the solver's next decision. */
    public record Move(int position, Choice choice) {}
}
