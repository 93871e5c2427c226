package deadhead.ui.model;

import deadhead.lab.Lab;
import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.solver.Solver;
import deadhead.solver.supplied.RecordedParts;
import deadhead.trace.Event;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/**
 * One run: its history, a cursor in it, and a solver in the background that extends it on demand. Everything here
 * happens on the JavaFX thread, which calls {@link #pulse} once a frame.
 */
public final class Session {
    /** A step that ends sooner than this is shown only when it has ended, which keeps the picture calm. */
    private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(400);

    private static final long REFRESH = TimeUnit.MILLISECONDS.toNanos(150);

    private final Instance instance;
    private final Settings settings;
    private final @Nullable Solution given;
    private final @Nullable Lab lab;
    private final Settings chosen;
    private final History history;
    private final Gate gate;
    private final ReadOnlyObjectWrapper<SearchState> state = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");

    /** How many of the events are shown. */
    private int cursor;

    private @Nullable Predicate<Event> goal;
    private long nextRefresh;
    private boolean solving;

    /** Takes up a run at a position in its events. No solver starts until a step goes past the last of them. */
    public Session(Run run, int position) {
        this(run, position, null, run.settings());
    }

    private Session(Run run, int position, @Nullable Lab lab, Settings chosen) {
        this.lab = lab;
        this.chosen = chosen;
        instance = run.instance();
        settings = run.settings();
        given = run.given();
        gate = new Gate(run);
        history = new History(instance, settings);
        run.events().forEach(history::add);
        cursor = position;
        state.set(history.stateAt(cursor));
    }

    /** Begins a run with the lab's parts, under the nearest settings that suit them. */
    public static Session withLab(Run fresh, Lab lab) {
        return new Session(
                Run.fresh(fresh.instance(), lab.suit(fresh.settings())).startingFrom(fresh.given()),
                0,
                lab,
                fresh.settings());
    }

    /** Takes up this run again, or one that diverges from it, with the same parts. */
    public Session takingUp(Run run, int position) {
        return new Session(run, position, lab, chosen);
    }

    /** Without a lab, the answers that the run has on record stand in for the parts that gave them. */
    public boolean usesLab() {
        return lab != null;
    }

    /** The settings as the user had them, before a lab changed any. */
    public Settings chosenSettings() {
        return chosen;
    }

    /** The run as far as it is known, whatever the cursor's position. */
    public Run run() {
        return new Run(instance, settings, given, gate.moves(), history.events());
    }

    /** The learner's moves so far, in order. */
    public List<Run.Move> moves() {
        return gate.moves();
    }

    /** Whether the solver can still take this move. If not, it needs a run that diverges there. */
    public boolean offer(Run.Move move) {
        return move.position() == cursor && gate.offer(move);
    }

    public Instance instance() {
        return instance;
    }

    public Settings settings() {
        return settings;
    }

    public History history() {
        return history;
    }

    public SearchState state() {
        return state.get();
    }

    public ReadOnlyObjectProperty<SearchState> stateProperty() {
        return state.getReadOnlyProperty();
    }

    /** True while the cursor is on its way to a goal. */
    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** Empty unless the solver has broken down. */
    public ReadOnlyStringProperty failureProperty() {
        return failure.getReadOnlyProperty();
    }

    public boolean isBusy() {
        return busy.get();
    }

    /** Whether the state shown is a glimpse of a long step, and not where that step ends. */
    public boolean isOnItsWay() {
        return goal != null;
    }

    /** Whether there is, or can be, an event after the cursor. */
    public boolean canAdvance() {
        return cursor < history.size()
                || (!history.isFinished() && failure.get().isEmpty());
    }

    /** Moves on to the next event that passes the test, or to the end. Both threads call the test, so it must be pure. */
    public void seek(Predicate<Event> stop) {
        goal = stop;
        nextRefresh = System.nanoTime() + PATIENCE;
        busy.set(true);
        pulse();
    }

    /** Takes in the solver's new events as one batch, and moves the cursor toward its goal. */
    public void pulse() {
        gate.eventsFrom(history.size()).forEach(history::add);
        Predicate<Event> stop = goal;
        if (stop == null) {
            return;
        }
        boolean arrived = false;
        while (!arrived && cursor < history.size()) {
            arrived = stop.test(history.events().get(cursor++));
        }
        if (arrived || !canAdvance()) {
            pause();
        } else {
            gate.open(stop, history.size());
            startSolver();
            if (System.nanoTime() > nextRefresh) {
                show();
                nextRefresh = System.nanoTime() + REFRESH;
            }
        }
    }

    public void pause() {
        boolean glimpsed = goal != null && state.get().position() == cursor;
        goal = null;
        gate.close();
        if (glimpsed) {
            // The glimpse has become a step, with all that goes with one.
            state.set(history.stateAt(cursor));
        }
        show();
        busy.set(false);
    }

    /** Moves to a position that the run has already reached. */
    public void goTo(int position) {
        cursor = Objects.checkIndex(position, history.size() + 1);
        pause();
    }

    /** Ends the run early, and moves to its result. */
    public void cancel() {
        gate.cancel();
        seek(event -> false);
    }

    /** Lets the solver's thread end. The session is of no use afterwards. */
    public void close() {
        gate.abandon();
    }

    private void startSolver() {
        if (!solving) {
            solving = true;
            Run known = run();
            Task<Result> solver = new Task<>() {
                @Override
                protected Result call() {
                    return Solver.solve(
                            instance, settings, given, gate, lab == null ? RecordedParts.of(known) : lab.start());
                }
            };
            solver.setOnFailed(event -> failure.set("The solver failed, so this run cannot go on: "
                    + solver.getException().getMessage() + "."));
            Thread thread = new Thread(solver, "deadhead-solver");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void show() {
        if (state.get().position() != cursor) {
            state.set(history.stateAt(cursor));
        }
    }
}
