package deadhead.ui.controller;

import deadhead.trace.Event;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.StepSize;
import deadhead.trace.state.Run;
import deadhead.trace.state.Selection;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Moves through the run, like the buttons of a player. */
public final class Playback {
    private final Workbench model;
    private final Jobs jobs;
    private long lastStep;

    /** Steps asked for while one was under way. */
    private int stepsOwed;

    Playback(Workbench model, Jobs jobs) {
        this.model = model;
        this.jobs = jobs;
        model.sessionProperty().addListener((property, old, next) -> stepsOwed = 0);
    }

    void pulse() {
        Session session = model.session();
        session.pulse();
        if (session.isBusy()) {
            lastStep = System.nanoTime();
        } else if (!session.canAdvance() || awaitsLearner()) {
            halt();
        } else if (stepsOwed > 0) {
            stepsOwed--;
            takeStep();
        } else if (model.pace.playing.get() && System.nanoTime() - lastStep > 1e9 / model.pace.speed.get()) {
            takeStep();
        }
    }

    public void step() {
        model.pace.playing.set(false);
        if (model.session().isBusy()) {
            stepsOwed = Math.min(stepsOwed + 1, 10);
        } else {
            takeStep();
        }
    }

    public void back() {
        if (model.pace.stepSize.get() == StepSize.ITERATION && model.detail.step(-1)) {
            halt();
            return;
        }
        goTo(model.session().history().stopBefore(model.state().position(), model.pace.stepSize.get()));
    }

    public void goTo(int position) {
        halt();
        clearSelection();
        model.detail.beginAtFirstFrame(false);
        model.session().goTo(position);
    }

    /** Goes through the walkthrough's frames. Those past the step's own can take a labelling, which runs in the background. */
    public void turnFrames(int count) {
        Walkthrough walkthrough = model.detail.shown().walkthrough();
        Runnable turn = () -> model.goToFrame(model.detail.shown().frame() + count);
        if (walkthrough != null && model.detail.shown().frame() + count >= walkthrough.stepFrames()) {
            onceComplete(walkthrough, turn);
        } else {
            turn.run();
        }
    }

    /** The action lapses if the run has moved on by then. */
    void onceComplete(Walkthrough walkthrough, Runnable action) {
        if (walkthrough.isComplete()) {
            action.run();
            return;
        }
        jobs.run("Going through this step again", Executors.callable(walkthrough::complete), done -> {
            if (walkthrough.equals(model.detail.shown().walkthrough())) {
                action.run();
            }
        });
    }

    public void playOrPause() {
        if (model.pace.playing.get() || model.session().isBusy()) {
            halt();
            model.session().pause();
        } else {
            model.pace.playing.set(true);
            takeStep();
        }
    }

    public void runToEnd() {
        runUntil(event -> false);
    }

    public void runUntil(Predicate<Event> stop) {
        halt();
        advance(pausingForLearner(stop));
    }

    /** Goes to the moment that the node is solved, back or forward. */
    public void runToNode(String number) {
        nodeNumber(number).ifPresent(this::runToNode);
    }

    /** Selects the node, if the tree has it at this moment. */
    public boolean findNode(String number) {
        OptionalInt node = nodeNumber(number);
        int count = model.state().nodes().size();
        if (node.isPresent() && node.getAsInt() < count) {
            model.select(new Selection.OfNode(node.getAsInt()));
            return true;
        }
        node.ifPresent(id -> model.messages.error(
                "There is no node %d at this moment; the last one is %d.".formatted(id, count - 1)));
        return false;
    }

    private OptionalInt nodeNumber(String text) {
        if (text.strip().matches("\\d{1,9}")) {
            return OptionalInt.of(Integer.parseInt(text.strip()));
        }
        model.messages.error("A node is named by its number, such as 5.");
        return OptionalInt.empty();
    }

    private void runToNode(int node) {
        Predicate<Event> solved = Milestone.SOLVED.at(node);
        List<Event> known = model.session().history().events();
        model.follow();
        IntStream.range(0, known.size())
                .filter(i -> solved.test(known.get(i)))
                .findFirst()
                .ifPresentOrElse(i -> goTo(i + 1), () -> runUntil(solved));
    }

    public void cancel() {
        halt();
        clearSelection();
        model.session().cancel();
    }

    public void restart(Settings settings) {
        model.open(model.begin(Run.fresh(model.session().instance(), settings)), model.positions());
    }

    /** Goes on from a mere bound: the exact preset, starting from the best routes so far. */
    void prove() {
        Session session = model.session();
        Settings exact = session.settings().switchedTo(Settings.Preset.EXACT).with(draft -> {
            draft.ng = session.settings().pricing().ng();
            draft.upperBound = Double.POSITIVE_INFINITY;
        });
        model.open(
                model.begin(Run.fresh(session.instance(), exact)
                        .startingFrom(model.state().best())),
                model.positions());
        playOrPause();
    }

    /** The root and each right child are the last nodes solved before another is picked. */
    private Predicate<Event> pausingForLearner(Predicate<Event> stop) {
        return model.mode.get() == Mode.BRANCH
                ? stop.or(Milestone.OPENED).or(Milestone.SOLVED.and(event -> event.node() % 2 == 0))
                : stop;
    }

    private boolean awaitsLearner() {
        return model.mode.get() == Mode.BRANCH
                && (model.pace.playing.get() || stepsOwed > 0)
                && (model.state().awaitsBranching().isPresent() || model.state().awaitsNode());
    }

    private void takeStep() {
        boolean byIteration = model.pace.stepSize.get() == StepSize.ITERATION;
        if (byIteration && model.focus().isFollowing() && model.detail.step(1)) {
            lastStep = System.nanoTime();
            clearSelection();
        } else {
            Predicate<Event> end =
                    model.session().history().endOfStep(model.state().position(), model.pace.stepSize.get());
            advance(pausingForLearner(end), byIteration);
        }
    }

    void advance(Predicate<Event> stop) {
        advance(stop, /* atFirstFrame= */ false);
    }

    private void advance(Predicate<Event> stop, boolean atFirstFrame) {
        model.detail.beginAtFirstFrame(atFirstFrame);
        lastStep = System.nanoTime();
        clearSelection();
        model.session().seek(stop);
    }

    private void halt() {
        model.pace.playing.set(false);
        stepsOwed = 0;
    }

    private void clearSelection() {
        model.appearance.driving.set(false);
        model.select(null);
    }
}
