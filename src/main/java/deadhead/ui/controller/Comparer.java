package deadhead.ui.controller;

import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Milestone;
import deadhead.ui.model.ComparedRun;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Session;
import deadhead.ui.model.Variant;
import deadhead.ui.model.Workbench;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs two variants of the open run side by side. */
public final class Comparer {
    private final Workbench model;

    Comparer(Workbench model) {
        this.model = model;
        model.mode.addListener((property, old, mode) -> {
            if (old == Mode.COMPARE) {
                clear();
            }
        });
    }

    public void compare(Variant left, Variant right) {
        model.session().pause();
        model.pace.playing.set(false);
        clear();
        // Leaving You cut gives the user's own settings back, and the variants start from those.
        if (model.mode.get() == Mode.CUT) {
            model.mode.set(Mode.WATCH);
        }
        model.learning.compared.setAll(ComparedRun.of(left, model.session()), ComparedRun.of(right, model.session()));
        model.mode.set(Mode.COMPARE);
        runToEnd();
    }

    public void close() {
        model.mode.set(Mode.WATCH);
    }

    /** Both solve one more node. */
    public void step() {
        each(session -> session.seek(Milestone.SOLVED));
    }

    /** The one that is ahead goes back a node; both do when they are level. */
    public void back() {
        int ahead = model.learning.compared.stream()
                .mapToInt(side -> side.afterEachNode().size())
                .max()
                .orElse(0);
        each(session -> {
            List<Event> events = session.state().events();
            int[] solved = IntStream.range(0, events.size())
                    .filter(i -> events.get(i) instanceof NodeSolved)
                    .toArray();
            session.goTo(solved.length < ahead ? events.size() : ahead < 2 ? 0 : solved[ahead - 2] + 1);
        });
    }

    public void toStart() {
        each(session -> session.goTo(0));
    }

    public void runToEnd() {
        each(session -> session.seek(Milestone.END));
    }

    public void runOrPause() {
        if (model.learning.compared.stream().anyMatch(side -> side.session().isBusy())) {
            each(Session::pause);
        } else {
            runToEnd();
        }
    }

    void pulse() {
        each(Session::pulse);
    }

    private void clear() {
        each(Session::close);
        model.learning.compared.clear();
    }

    private void each(Consumer<Session> action) {
        model.learning.compared.forEach(side -> action.accept(side.session()));
    }
}
