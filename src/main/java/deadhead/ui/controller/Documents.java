package deadhead.ui.controller;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Size;
import deadhead.io.runs.RunFiles;
import deadhead.io.runs.SavedRun;
import deadhead.io.text.Folders;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.solver.large.LargeMap;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.LoadLimits;
import deadhead.trace.state.Run;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ChangeListener;
import org.jspecify.annotations.Nullable;

/** Saves instances and runs, and sees to it that no edits and no choices of the learner are dropped unasked. */
public final class Documents {
    private final Workbench model;
    private final UserSettings userSettings;
    private final Jobs jobs;
    private final Dialogs dialogs;

    /** The latest run that can be had again, from a file or a lesson. Its events are left out, as they follow from the rest. */
    private @Nullable Run kept;

    private final ChangeListener<MapLayout> layingOut = (property, old, layout) -> layOut();

    Documents(Workbench model, Jobs jobs, Dialogs dialogs, UserSettings userSettings) {
        this.model = model;
        this.userSettings = userSettings;
        this.jobs = jobs;
        this.dialogs = dialogs;
        model.appearance.layout.addListener(layingOut);
        model.learning.lesson.addListener((property, old, page) -> {
            if (page.isEmpty()) {
                kept = withoutEvents(model.session().run());
            }
        });
    }

    /** Saves the run as far as it is known, which may be past the moment shown. */
    public void saveRun() {
        saveRun(() -> {});
    }

    private void saveRun(Runnable then) {
        SavedRun saved = new SavedRun(
                model.session().run(), model.positions(), model.state().position());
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
                            kept = withoutEvents(saved.run());
                            model.messages.tell("Saved as " + written + ".");
                            then.run();
                        }));
    }

    /** Saves the instance on screen, as {@link Workbench#instanceAsDrawn} places it. */
    public void saveInstance() {
        save(model.mode.get() == Mode.EDIT ? model.editing.instance() : model.instanceAsDrawn(), () -> {});
    }

    /** Does something that would drop the run and the instance, once the user has saved their work or given it up. */
    public void afterSecuringEdits(Runnable action) {
        afterSecuringRun(() -> afterSecuringInstance(action));
    }

    /** The same for something that drops only the run. A lesson makes its own choices, which it can make again. */
    public void afterSecuringRun(Runnable action) {
        Run run = withoutEvents(model.session().run());
        if (run.moves().isEmpty()
                || run.equals(kept)
                || model.learning.lesson.get().isPresent()) {
            action.run();
            return;
        }
        dialogs.saveRunFirst(run.instance().name(), run.moves().size()).ifPresent(save -> {
            if (save) {
                saveRun(action);
            } else {
                action.run();
            }
        });
    }

    /** The same for something that drops only the edits of the instance. */
    void afterSecuringInstance(Runnable action) {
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
        model.learning.practice.set(Optional.empty());
        model.open(session, positions);
        kept = withoutEvents(session.run());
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

    /** The chapter runs column generation to its very end, which with fine loads is very far. So such a map gets quicker settings. */
    void showImported(Instance instance, Settings settings, List<Point> positions, List<String> notes) {
        boolean slow = !settings.accelerated()
                && !instance.isSmall()
                && LoadLimits.areFine(instance)
                && LargeMap.whyNoSearch(instance).isEmpty();
        boolean replaced = slow && userSettings.areTheDefault(settings);
        // Routes from columns slow the root down, but they are what matters where no proof is in reach.
        Settings quick =
                Settings.exact().with(draft -> draft.routesFromColumns = Size.of(instance) == Size.GOOD_ROUTES);
        String advice = replaced
                ? "This map runs under the exact preset, since the textbook preset could take minutes for the root."
                : "The textbook preset can take minutes for the root here. Exact, in the settings, is far quicker.";
        show(
                model.begin(Run.fresh(instance, replaced ? quick : settings)),
                positions,
                Stream.concat(slow ? Stream.of(advice) : Stream.empty(), notes.stream())
                        .toList());
        if (replaced) {
            userSettings.keepForNextInstance(settings);
        }
    }

    /** For a run that a lesson holds. */
    void markKept(Run run) {
        kept = withoutEvents(run);
    }

    /** Makes the Spread button agree with positions that came from a file, and leaves them as they are. */
    void markSpread(boolean spread) {
        ObjectProperty<MapLayout> layout = model.appearance.layout;
        if (spread != (layout.get() == MapLayout.SPREAD)) {
            layout.removeListener(layingOut);
            layout.set(spread ? MapLayout.SPREAD : MapLayout.AUTOMATIC);
            layout.addListener(layingOut);
        }
    }

    /** Shows one of our instances. */
    void showExample(Instance instance, List<Point> positions) {
        Settings own = carriedSettings();
        show(model.begin(Run.fresh(instance, own)), positions, List.of());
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

    private static Run withoutEvents(Run run) {
        return new Run(run.instance(), run.settings(), run.given(), run.moves(), List.of());
    }
}
