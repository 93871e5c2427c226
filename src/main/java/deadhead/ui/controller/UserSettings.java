package deadhead.ui.controller;

import deadhead.trace.Settings;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the user's own settings while a lesson or You cut runs under others, and gives them back at its end. */
public final class UserSettings {
    private final Workbench model;
    private final Playback playback;

    /** Null while the open run has the user's own settings. */
    private @Nullable Settings setAside;

    /** The same, while the open instance has settings of its own, such as those of a proof. */
    private @Nullable Settings forNextInstance;

    /** Whether the user has chosen settings, in the window or on the command line. */
    private boolean chosen;

    UserSettings(Workbench model, Playback playback) {
        this.model = model;
        this.playback = playback;
        model.mode.addListener((property, old, mode) -> {
            // A run with the learner's own cuts in it is worth more than the settings, which then wait for the next
            // run.
            if (old == Mode.CUT
                    && model.learning.lesson.get().isEmpty()
                    && model.session().run().moves().isEmpty()) {
                giveBack();
            }
        });
        model.learning.lesson.addListener((property, old, page) -> {
            if (page.isEmpty()) {
                giveBack();
            }
        });
    }

    /** Begins a new run with settings that the user has chosen. */
    public void apply(Settings settings) {
        chosen = true;
        forNextInstance = null;
        setAside = model.learning.lesson.get().isPresent() ? setAside : null;
        playback.restart(settings);
    }

    /** Begins a new run with the preset's own values, or with the textbook's if it has those already. */
    public void reset() {
        Settings settings = model.session().chosenSettings();
        apply(settings.isPreset() ? Settings.textbook() : settings.preset().settings());
    }

    /** Goes on to the proof, whose exact preset is for the open instance alone. */
    public void prove() {
        forNextInstance = carried();
        playback.prove();
    }

    /** Begins the run again, under a lesson's or You cut's settings only while that lasts. */
    public void restart() {
        boolean borrowing = model.learning.lesson.get().isPresent() || model.mode.get() == Mode.CUT;
        if (borrowing) {
            playback.restart(model.session().chosenSettings());
        } else {
            Settings own = own();
            setAside = null;
            playback.restart(own);
        }
    }

    /** What the solver would run with by itself: the user's own settings, or the lesson's while there is one. */
    public Settings withoutLearner() {
        return model.learning.lesson.get().isPresent() ? model.session().chosenSettings() : own();
    }

    Settings own() {
        return setAside != null ? setAside : model.session().chosenSettings();
    }

    public void markChosen() {
        chosen = true;
    }

    /** Whether these are the window's default, which nobody has asked for. */
    boolean areTheDefault(Settings settings) {
        return !chosen && settings.equals(Settings.textbook());
    }

    void keepForNextInstance(Settings own) {
        forNextInstance = own;
    }

    /** For the next instance. */
    Settings carried() {
        return Objects.requireNonNullElse(forNextInstance, own()).forAnotherInstance();
    }

    void keep(Settings own) {
        setAside = own;
    }

    /** For when a new run replaces the open one, and has its settings already. */
    void forget() {
        setAside = null;
        forNextInstance = null;
    }

    private void giveBack() {
        Settings own = own();
        setAside = null;
        if (!own.equals(model.session().chosenSettings())) {
            playback.restart(own);
            model.messages.tell("Your own settings are back, so the run begins again.");
        }
    }
}
