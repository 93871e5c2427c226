package deadhead.ui.controller;

import deadhead.trace.Settings;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Notice;
import deadhead.ui.model.Workbench;
import org.jspecify.annotations.Nullable;

/** Keeps the user's own settings while a lesson or You cut runs under others, and gives them back at its end. */
public final class UserSettings {
    private final Workbench model;
    private final Transport transport;

    /** Null while the open run has the user's own settings. */
    private @Nullable Settings setAside;

    UserSettings(Workbench model, Transport transport) {
        this.model = model;
        this.transport = transport;
        model.mode.addListener((property, old, mode) -> {
            // A run with the learner's own cuts in it is worth more than the settings, which then wait for the next
            // run.
            if (old == Mode.CUT
                    && model.lesson.get().isEmpty()
                    && model.session().run().moves().isEmpty()) {
                giveBack();
            }
        });
        model.lesson.addListener((property, old, page) -> {
            if (page.isEmpty()) {
                giveBack();
            }
        });
    }

    /** Begins a new run with settings that the user has chosen. */
    public void apply(Settings settings) {
        setAside = model.lesson.get().isPresent() ? setAside : null;
        transport.restart(settings);
    }

    /** Begins a new run with the preset's own values. */
    public void reset() {
        apply(model.session().settings().preset().settings());
    }

    /** Begins the run again, under a lesson's or You cut's settings only while that lasts. */
    public void restart() {
        boolean borrowing = model.lesson.get().isPresent() || model.mode.get() == Mode.CUT;
        if (borrowing) {
            transport.restart(model.session().settings());
        } else {
            apply(own());
        }
    }

    Settings own() {
        return setAside != null ? setAside : model.session().settings();
    }

    void keep(Settings own) {
        setAside = own;
    }

    /** For when a new run replaces the open one, and has its settings already. */
    void forget() {
        setAside = null;
    }

    private void giveBack() {
        Settings own = own();
        forget();
        if (!own.equals(model.session().settings())) {
            transport.restart(own);
            model.notice.set(new Notice("Your own settings are back, so the run begins again.", false));
        }
    }
}
