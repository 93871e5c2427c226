package deadhead.lab.check;

import deadhead.explain.Notation;
import deadhead.explain.ReplyWords;
import deadhead.lab.Program;
import deadhead.model.Instance;
import deadhead.solver.Solver;
import deadhead.solver.common.Monitor;
import deadhead.solver.supplied.SuppliedParts;
import deadhead.trace.Event;
import deadhead.trace.Reply;
import deadhead.trace.Settings;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A real run with a student's part in it. It ends at the first answer that is wrong. */
final class Attempt implements Monitor {
    private final Instance town;
    private final Settings settings;
    private final Judge judge;
    private final Predicate<SearchState> enough;
    private final Replay replay;
    private @Nullable Failure failure;
    private volatile boolean over;

    private Attempt(Instance town, Settings settings, Judge judge, Predicate<SearchState> enough) {
        this.town = town;
        this.settings = settings;
        this.judge = judge;
        this.enough = enough;
        replay = new Replay(town, settings);
    }

    /** The parts of a new run of the program, to which the caller adds the one that it checks. */
    static SuppliedParts partsOf(Program program, Consumer<SuppliedParts> which) {
        program.forget();
        SuppliedParts parts = new SuppliedParts();
        parts.printed = program::printed;
        which.accept(parts);
        return parts;
    }

    static Attempt run(
            Instance town, Settings settings, SuppliedParts parts, Judge judge, Predicate<SearchState> enough) {
        Attempt attempt = new Attempt(town, settings, judge, enough);
        Solver.solve(town, settings, null, attempt, parts);
        return attempt;
    }

    /** The solver alone. */
    static SearchState reference(Instance town, Settings settings, Predicate<SearchState> enough) {
        return run(town, settings, new SuppliedParts(), Judge.LENIENT, enough).end();
    }

    static List<Reply> replies(SearchState state) {
        return state.events().stream()
                .flatMap(event -> Reply.in(event).stream())
                .toList();
    }

    /** What is wrong with a part that failed, or that had a proposal turned down. */
    static Optional<Reply> fault(Reply reply, Notation say) {
        if (!reply.failure().isEmpty()) {
            return Optional.of(reply.remarking("your code failed. " + reply.failure(), null));
        }
        return reply.those(Reply.Fate.REFUSED).stream()
                .findFirst()
                .map(wrong -> reply.remarking(
                        "you returned %s. %s"
                                .formatted(new ReplyWords(say).measured(reply.part(), wrong), wrong.reason()),
                        reply.missed()));
    }

    Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }

    SearchState end() {
        return replay.state();
    }

    @Override
    public void publish(Event event) {
        if (!over) {
            replay.apply(event);
            SearchState now = replay.state();
            Reply.in(event)
                    .flatMap(reply -> reply.failure().isEmpty()
                            ? judge.of(now, reply).or(() -> fault(reply, new Notation(town)))
                            : fault(reply, new Notation(town)))
                    .ifPresent(remarked ->
                            failure = Failure.at(town, settings, now.events(), remarked, /* isWrong= */ true));
            over = failure != null || enough.test(now);
        }
    }

    @Override
    public boolean cancelled() {
        return over;
    }

    /** Finds fault with a reply, beyond what the solver itself turns down. */
    interface Judge {
        Judge LENIENT = (now, reply) -> Optional.empty();

        /** The reply with a remark and the right answer, if it is wrong. */
        Optional<Reply> of(SearchState now, Reply reply);
    }
}
