package deadhead.trace.state;

import deadhead.trace.Event;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Outcome;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tree at one moment of the run.
 *
 * @param bound proven for its subtree; its parent's until it has one of its own
 * @param relaxation its latest LP solution, if it has one and the log kept it
 * @param history the events about it so far
 */
public record NodeState(
        int id,
        int parent,
        Status status,
        double bound,
        Restrictions restrictions,
        @Nullable Relaxation relaxation,
        List<Event> history) {
    /** The constraint that sets it apart from its sibling; the root has none. */
    public Optional<Constraint> branch() {
        return last(restrictions.branches());
    }

    public Optional<Event> lastEvent() {
        return last(history);
    }

    /** The last thing that happened to it, if that is of this kind. */
    public <E extends Event> Optional<E> lastEvent(Class<E> type) {
        return lastEvent().filter(type::isInstance).map(type::cast);
    }

    public int depth() {
        return restrictions.branches().size();
    }

    public <E extends Event> List<E> all(Class<E> type) {
        return history.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public <E extends Event> Optional<E> latest(Class<E> type) {
        return last(all(type));
    }

    /** The cuts that separation added to this node's LP, oldest first. */
    public List<Cut> cutsAdded() {
        return all(CutsAdded.class).stream()
                .flatMap(round -> round.cuts().stream())
                .distinct()
                .toList();
    }

    public List<Trial> trials() {
        return all(CandidateTried.class).stream().map(CandidateTried::trial).toList();
    }

    private static <T> Optional<T> last(List<T> list) {
        return list.isEmpty() ? Optional.empty() : Optional.of(list.get(list.size() - 1));
    }

    /** The life of a node: the first four are stages, the others are ends. */
    public enum Status {
        WAITING,
        SOLVING,
        OPEN,
        OPENING,
        BRANCHED,
        PRUNED,
        INFEASIBLE,
        INTEGER_ROUTES,
        INTEGER_Z;

        /** Whether a cheaper solution may still be found here, rather than below or nowhere. */
        public boolean isLive() {
            return compareTo(BRANCHED) < 0;
        }

        static Status of(Outcome outcome) {
            return switch (outcome) {
                case OPEN -> OPEN;
                case PRUNED -> PRUNED;
                case INFEASIBLE -> INFEASIBLE;
                case INTEGER_ROUTES -> INTEGER_ROUTES;
                case INTEGER_Z -> INTEGER_Z;
            };
        }
    }
}
