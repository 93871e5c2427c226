package deadhead.ui.controller;

import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import java.util.function.Predicate;

/** Moves through the run, like the buttons of a player. */
public final class Transport {
    private final Workbench model;
    private long lastStep;

    /** Steps asked for while one was under way. */
    private int stepsOwed;

    Transport(Workbench model) {
        this.model = model;
        model.sessionProperty().addListener((property, old, next) -> stepsOwed = 0);
    }

    /** Called once a frame. */
    public void pulse() {
        Session session = model.session();
        session.pulse();
        if (session.isBusy()) {
            lastStep = System.nanoTime();
        } else if (!session.canAdvance()) {
            halt();
        } else if (stepsOwed > 0) {
            stepsOwed--;
            advance(model.grain.get()::stopsAt);
        } else if (model.playing.get() && System.nanoTime() - lastStep > 1e9 / model.speed.get()) {
            advance(model.grain.get()::stopsAt);
        }
    }

    public void step() {
        model.playing.set(false);
        if (model.session().isBusy()) {
            stepsOwed = Math.min(stepsOwed + 1, 10);
        } else {
            advance(model.grain.get()::stopsAt);
        }
    }

    public void back() {
        goTo(model.session().history().stopBefore(model.state().position(), model.grain.get()));
    }

    public void goTo(int position) {
        halt();
        clearSelection();
        model.session().goTo(position);
    }

    public void playOrPause() {
        if (model.playing.get() || model.session().isBusy()) {
            halt();
            model.session().pause();
        } else {
            model.playing.set(true);
            advance(model.grain.get()::stopsAt);
        }
    }

    public void runToEnd() {
        runUntil(event -> false);
    }

    public void runUntil(Predicate<Event> stop) {
        halt();
        advance(stop);
    }

    public void cancel() {
        halt();
        clearSelection();
        model.session().cancel();
    }

    public void restart() {
        restart(model.session().settings());
    }

    public void restart(Settings settings) {
        model.open(new Session(model.session().instance(), settings, null), model.positions());
    }

    /** Goes on from a mere bound: the exact preset, starting from the best routes so far. */
    public void prove() {
        Session session = model.session();
        Settings exact = session.settings().switchedTo(Settings.Preset.EXACT).with(draft -> {
            draft.ng = session.settings().ng();
            draft.upperBound = Double.POSITIVE_INFINITY;
        });
        model.open(new Session(session.instance(), exact, model.state().best()), model.positions());
        playOrPause();
    }

    private void advance(Predicate<Event> stop) {
        lastStep = System.nanoTime();
        clearSelection();
        model.session().seek(stop);
    }

    private void halt() {
        model.playing.set(false);
        stepsOwed = 0;
    }

    private void clearSelection() {
        model.driving.set(false);
        model.select(null);
    }
}
