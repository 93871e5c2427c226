package deadhead.ui.controller;

import deadhead.io.Folders;
import deadhead.io.InstanceFiles;
import deadhead.io.Loaded;
import deadhead.io.Overrides;
import deadhead.layout.MapLayout;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Units;
import deadhead.trace.Run;
import deadhead.trace.Settings;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Notice;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** Opens and saves instances. What is on screen is replaced only once the new one is ready, and edits are secured. */
public final class Documents {
    private final Workbench model;
    private final Jobs jobs;
    private final Dialogs dialogs;

    Documents(Workbench model, Jobs jobs, Dialogs dialogs) {
        this.model = model;
        this.jobs = jobs;
        this.dialogs = dialogs;
        model.appearance.layout.addListener((property, old, layout) -> layOut());
    }

    public void chooseAndOpen() {
        dialogs.fileToOpen("Open an instance or a run").ifPresent(this::open);
    }

    public void open(Path file) {
        open(file, Overrides.NONE, units -> carriedSettings());
    }

    public void open(Path file, Overrides overrides, Function<Units, Settings> settings) {
        load(Folders.name(file), () -> InstanceFiles.read(file, overrides), settings);
    }

    public void open(Instance instance) {
        load(instance.name(), () -> new Loaded(instance, List.of()), units -> carriedSettings());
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

    /** Puts a new run on screen, in place of whatever was going on. */
    void show(Session session, List<Point> positions, List<String> notes) {
        model.lesson.set(Optional.empty());
        model.mode.set(Mode.WATCH);
        model.unsaved.set(Optional.empty());
        model.open(session, positions);
        model.notice.set(new Notice(String.join(" ", notes), false));
    }

    /** An upper bound and a fleet belong to one instance, and a lesson's settings to that lesson. */
    Settings carriedSettings() {
        Settings settings = model.lesson.get().isPresent()
                ? Settings.textbook()
                : model.session().settings();
        return settings.with(draft -> {
            draft.upperBound = Double.POSITIVE_INFINITY;
            draft.fleet = Fleet.FREE;
        });
    }

    private void load(String name, Callable<Loaded> source, Function<Units, Settings> settings) {
        record Ready(Loaded loaded, List<Point> positions) {}
        MapLayout layout = model.appearance.layout.get();
        jobs.runAlone(
                "Opening " + name,
                () -> {
                    Loaded loaded = source.call();
                    return new Ready(loaded, layout.place(loaded.instance()));
                },
                ready -> afterSecuringEdits(() -> {
                    Instance instance = ready.loaded().instance();
                    show(
                            new Session(Run.fresh(instance, settings.apply(instance.units())), 0),
                            ready.positions(),
                            ready.loaded().notes());
                }));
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
        dialogs.fileToSave("Save the instance", instance.name(), List.of("dat"))
                .ifPresent(file -> jobs.run(
                        "Saving " + Folders.name(file),
                        () -> {
                            InstanceFiles.write(instance, file);
                            return file;
                        },
                        saved -> {
                            if (model.unsaved.get().equals(edits)) {
                                model.unsaved.set(Optional.empty());
                            }
                            model.notice.set(new Notice("Saved as " + saved + ".", false));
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
