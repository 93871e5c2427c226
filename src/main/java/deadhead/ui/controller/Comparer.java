package deadhead.ui.controller;

import deadhead.trace.Event;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.ui.model.ComparedRun;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Session;
import deadhead.ui.model.Variant;
import deadhead.ui.model.Workbench;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs two variants of the open run side by side, or the learner's run beside the solver's. */
public final class Comparer {
    private final Workbench model;

    /** The run that the variants change. */
    private Run base;

    Comparer(Workbench model) {
        this.model = model;
        base = Run.fresh(model.session().instance(), model.session().settings());
        model.mode.addListener((property, old, mode) -> {
            if (old == Mode.COMPARE) {
                clear();
            }
        });
    }

    public void compare(Variant left, Variant right) {
        // Leaving You cut gives the user's own settings back, and the variants start from those.
        if (model.mode.get() == Mode.CUT) {
            model.mode.set(Mode.WATCH);
        }
        base = Run.fresh(model.session().instance(), model.session().settings());
        show(model.session(), left, right);
    }

    /** The solver has these settings, and starts from the same routes as the learner did. */
    public void compareWithSolver(Settings settings) {
        Run yours = model.session().run();
        if (yours.moves().isEmpty() && !yours.hasReplies() && !model.session().usesLab()) {
            model.messages.tell("Make a choice of your own first, with You branch, You cut, You price or a lab.");
        } else {
            base = Run.fresh(yours.instance(), model.session().usesLab() ? yours.settings() : settings)
                    .startingFrom(yours.given());
            show(model.session(), Variant.YOURS, Variant.SOLVER);
        }
    }

    /** Puts another variant on the left side (0) or the right (1). */
    public void change(int side, Variant variant) {
        List<ComparedRun> sides = model.learning.compared;
        show(
                sides.get(0).session(),
                side == 0 ? variant : sides.get(0).variant(),
                side == 1 ? variant : sides.get(1).variant());
    }

    /** The learner's run stays on the left for as long as it is scored. */
    public List<Variant> choicesFor(int side) {
        boolean scored = model.learning.compared.get(0).variant() == Variant.YOURS;
        Set<Variant> leftOut = EnumSet.of(Variant.YOURS, scored ? Variant.CURRENT : Variant.SOLVER);
        return scored && side == 0
                ? List.of(Variant.YOURS)
                : Arrays.stream(Variant.values())
                        .filter(variant -> !leftOut.contains(variant))
                        .toList();
    }

    private void show(Session yours, Variant left, Variant right) {
        model.session().pause();
        model.pace.playing.set(false);
        clear();
        model.learning.compared.setAll(ComparedRun.of(left, yours, base), ComparedRun.of(right, yours, base));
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
                    .filter(i -> Milestone.SOLVED.test(events.get(i)))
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
