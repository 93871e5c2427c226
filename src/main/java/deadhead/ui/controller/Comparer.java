package deadhead.ui.controller;

import deadhead.question.TeachingPoint;
import deadhead.trace.Event;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.ui.model.ComparedRun;
import deadhead.ui.model.Drawer;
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

    /** The side that the settings are open on. */
    private int edited = 1;

    Comparer(Workbench model) {
        this.model = model;
        base = Run.fresh(model.session().instance(), model.session().settings());
        model.mode.addListener((property, old, mode) -> {
            if (old == Mode.COMPARE) {
                model.drawers.open.set(Drawer.NONE);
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
        show(ComparedRun.of(left, model.session(), base), ComparedRun.of(right, model.session(), base));
    }

    void compare(TeachingPoint point) {
        base = Run.fresh(model.session().instance(), point.left());
        show(
                ComparedRun.under(Variant.OWN, point.leftName, point.left(), base),
                ComparedRun.under(Variant.OWN, point.rightName, point.right(), base));
    }

    /** The solver has these settings, and starts from the same routes as the learner did. */
    public void compareWithSolver(Settings settings) {
        Run yours = model.session().run();
        if (yours.moves().isEmpty() && !yours.hasReplies() && !model.session().usesLab()) {
            model.messages.tell("Make a choice of your own first, with You branch, You cut, You price or a lab.");
        } else {
            base = Run.fresh(yours.instance(), model.session().usesLab() ? yours.settings() : settings)
                    .startingFrom(yours.given());
            show(
                    ComparedRun.of(Variant.YOURS, model.session(), base),
                    ComparedRun.of(Variant.SOLVER, model.session(), base));
        }
    }

    /** Puts another variant on the left side (0) or the right (1). */
    public void change(int side, Variant variant) {
        replace(side, ComparedRun.of(variant, model.session(), base));
    }

    /** Opens the settings on those of this side. */
    public void editSettings(int side) {
        model.drawers.open.set(Drawer.NONE);
        edited = side;
        model.drawers.open.set(Drawer.SETTINGS);
    }

    public String editedSide() {
        return edited == 0 ? "left" : "right";
    }

    public Settings editedSettings() {
        return model.learning.compared.get(edited).session().settings();
    }

    /** Runs that side again, under these. */
    public void apply(Settings settings) {
        replace(edited, ComparedRun.under(Variant.OWN, Variant.OWN.label(), settings, base));
    }

    private void replace(int side, ComparedRun run) {
        model.learning.compared.set(side, run).session().close();
        runToEnd();
    }

    /** The learner's run stays on the left for as long as it is scored. */
    public List<Variant> choicesFor(int side) {
        boolean scored = model.learning.compared.get(0).variant() == Variant.YOURS;
        Set<Variant> leftOut = EnumSet.of(Variant.YOURS, Variant.OWN, scored ? Variant.CURRENT : Variant.SOLVER);
        if (scored && side == 0) {
            return List.of(Variant.YOURS);
        }
        ComparedRun run = model.learning.compared.get(side);
        // Own settings can go by the name of a variant, which is then listed once.
        return Arrays.stream(Variant.values())
                .filter(variant -> variant == run.variant()
                        || !(leftOut.contains(variant) || variant.label().equals(run.name())))
                .toList();
    }

    private void show(ComparedRun left, ComparedRun right) {
        model.session().pause();
        model.pace.playing.set(false);
        clear();
        edited = 1;
        model.learning.compared.setAll(left, right);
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
