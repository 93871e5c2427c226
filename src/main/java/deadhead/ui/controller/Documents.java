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
import deadhead.trace.Settings;
import deadhead.ui.model.Notice;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import javafx.concurrent.Task;

/** Opens instances. The run on screen is replaced only once the new one is ready. */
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
        dialogs.fileToOpen("Open an instance").ifPresent(this::open);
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

    private void load(String name, Callable<Loaded> source, Function<Units, Settings> settings) {
        record Ready(Loaded loaded, List<Point> positions) {}
        MapLayout layout = model.appearance.layout.get();
        List.copyOf(model.jobs).stream()
                .filter(job -> job.getTitle().startsWith("Opening"))
                .forEach(Task::cancel);
        jobs.run(
                "Opening " + name,
                () -> {
                    Loaded loaded = source.call();
                    return new Ready(loaded, layout.place(loaded.instance()));
                },
                ready -> {
                    Instance instance = ready.loaded().instance();
                    model.open(new Session(instance, settings.apply(instance.units()), null), ready.positions());
                    model.notice.set(new Notice(String.join(" ", ready.loaded().notes()), false));
                });
    }

    /** An upper bound and a fleet belong to one instance, and would mislead on the next. */
    private Settings carriedSettings() {
        return model.session().settings().with(draft -> {
            draft.upperBound = Double.POSITIVE_INFINITY;
            draft.fleet = Fleet.FREE;
        });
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
