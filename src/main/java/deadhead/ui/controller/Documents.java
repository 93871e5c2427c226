package deadhead.ui.controller;

import deadhead.io.Folders;
import deadhead.io.InstanceFiles;
import deadhead.io.RunFiles;
import deadhead.io.SavedRun;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.Settings;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Notice;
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
                            model.unsaved.set(model.unsaved
                                    .get()
                                    .filter(edited -> !edited.equals(saved.run().instance())));
                            model.notice.set(new Notice("Saved as " + written + ".", false));
                        }));
    }

    /** Saves the instance on screen, with its vertices where they are now. */
    public void saveInstance() {
        save(
                model.mode.get() == Mode.EDIT
                        ? model.blueprint.instance()
                        : model.session().instance().placedAt(model.positions()),
                () -> {});
    }

    /** Does something that would drop unsaved edits, once the user has saved them or given them up. */
    public void afterSecuringEdits(Runnable action) {
        Optional<Instance> unsaved = model.unsaved.get();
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
        model.lesson.set(Optional.empty());
        model.open(session, positions);
        model.mode.set(Mode.WATCH);
    }

    /** Shows what the user has opened, with the notes on how it was read. */
    void show(Session session, List<Point> positions, List<String> notes) {
        replaceRun(session, positions);
        if (model.drawer.get() == Drawer.LIBRARY) {
            model.drawer.set(Drawer.NONE);
        }
        model.unsaved.set(Optional.empty());
        model.notice.set(new Notice(String.join(" ", notes), false));
    }

    /** The settings that the next instance opens with. */
    Settings carriedSettings() {
        return userSettings.own().forAnotherInstance();
    }

    private void save(Instance instance, Runnable then) {
        Optional<Instance.Unservable> fault = instance.unservable();
        if (fault.isPresent()) {
            model.notice.set(new Notice(
                    "Not saved, because the file would not open again: "
                            + fault.get().reason() + ".",
                    true));
            return;
        }
        Optional<Instance> edits = model.unsaved.get();
        dialogs.fileToSave("Save the instance", instance.name(), InstanceFiles.WRITABLE)
                .ifPresent(file ->
                        jobs.run("Saving " + Folders.name(file), () -> InstanceFiles.write(instance, file), notes -> {
                            if (model.unsaved.get().equals(edits)) {
                                model.unsaved.set(Optional.empty());
                            }
                            model.notice.set(
                                    new Notice(("Saved as " + file + ". " + String.join(" ", notes)).strip(), false));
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
