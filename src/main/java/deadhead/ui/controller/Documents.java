package deadhead.ui.controller;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.library.Bundled;
import deadhead.io.runs.RunFiles;
import deadhead.io.runs.SavedRun;
import deadhead.io.text.Folders;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import java.util.List;
import java.util.Optional;

/** Saves instances and runs, and sees to it that no edits are dropped unasked. */
public final class Documents {
    private final Workbench model;
    private final UserSettings userSettings;
    private final Jobs jobs;
    private final Dialogs dialogs;

    Documents(Workbench model, Jobs jobs, Dialogs dialogs, UserSettings userSettings) {
        this.model = model;
        this.userSettings = userSettings;
        this.jobs = jobs;
        this.dialogs = dialogs;
        model.appearance.layout.addListener((property, old, layout) -> layOut());
    }

    /** Saves the run as far as it is known, which may be past the moment shown. */
    public void saveRun() {
        SavedRun saved = new SavedRun(model.session().run(), model.positions());
        dialogs.fileToSave("Save the run", saved.run().instance().name(), List.of("dhrun"))
                .ifPresent(file -> jobs.run(
                        "Saving " + Folders.name(file),
                        () -> {
                            RunFiles.write(saved, file);
                            return file;
                        },
                        written -> {
                            // A run holds its instance, edits and all.
                            model.editing.unsaved.set(model.editing
                                    .unsaved
                                    .get()
                                    .filter(edited -> !edited.equals(saved.run().instance())));
                            model.messages.tell("Saved as " + written + ".");
                        }));
    }

    /** Saves the instance on screen, with its vertices where they are now. */
    public void saveInstance() {
        save(
                model.mode.get() == Mode.EDIT
                        ? model.editing.instance()
                        : model.session().instance().placedAt(model.positions()),
                () -> {});
    }

    /** Does something that would drop unsaved edits, once the user has saved them or given them up. */
    public void afterSecuringEdits(Runnable action) {
        Optional<Instance> unsaved = model.editing.unsaved.get();
        if (unsaved.isEmpty()) {
            action.run();
            return;
        }
        dialogs.saveFirst(unsaved.get().name()).ifPresent(save -> {
            if (save) {
                save(unsaved.get(), action);
            } else {
                action.run();
            }
        });
    }

    /** Puts a new run on screen, in place of any lesson or mode. */
    void replaceRun(Session session, List<Point> positions) {
        userSettings.forget();
        model.learning.lesson.set(Optional.empty());
        model.open(session, positions);
        model.mode.set(Mode.WATCH);
    }

    /** Shows what the user has opened, with the notes on how it was read. */
    void show(Session session, List<Point> positions, List<String> notes) {
        replaceRun(session, positions);
        if (model.drawers.open.get() == Drawer.LIBRARY) {
            model.drawers.open.set(Drawer.NONE);
        }
        model.editing.unsaved.set(Optional.empty());
        model.messages.tell(String.join(" ", notes));
    }

    /** Shows one of our instances, under its own settings if it has any. */
    void showExample(Instance instance, List<Point> positions) {
        Settings own = carriedSettings();
        show(new Session(Run.fresh(instance, Bundled.settingsFor(instance, own)), 0), positions, List.of());
        userSettings.keepDuringExample(own);
    }

    /** The settings that the next instance opens with. */
    Settings carriedSettings() {
        return userSettings.carried();
    }

    private void save(Instance instance, Runnable then) {
        Optional<Instance.Unservable> fault = instance.unservable();
        if (fault.isPresent()) {
            model.messages.error("Not saved, because the file would not open again: "
                    + fault.get().reason() + ".");
            return;
        }
        Optional<Instance> edits = model.editing.unsaved.get();
        dialogs.fileToSave("Save the instance", instance.name(), InstanceFiles.WRITABLE)
                .ifPresent(file ->
                        jobs.run("Saving " + Folders.name(file), () -> InstanceFiles.write(instance, file), notes -> {
                            if (model.editing.unsaved.get().equals(edits)) {
                                model.editing.unsaved.set(Optional.empty());
                            }
                            model.messages.tell(("Saved as " + file + ". " + String.join(" ", notes)).strip());
                            then.run();
                        }));
    }

    private void layOut() {
        Instance instance = model.session().instance();
        MapLayout layout = model.appearance.layout.get();
        jobs.run("Laying out the map", () -> layout.place(instance), positions -> {
            if (model.session().instance().equals(instance) && model.appearance.layout.get() == layout) {
                model.place(positions);
            }
        });
    }
}
