package deadhead.ui.controller;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Caveats;
import deadhead.explain.Notation;
import deadhead.io.FileKind;
import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.IncompleteInput;
import deadhead.io.loading.IncompleteInput.Preview;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.Size;
import deadhead.io.runs.RunFiles;
import deadhead.io.runs.SavedRun;
import deadhead.io.solutions.SolutionFiles;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.layout.MapLayout;
import deadhead.lesson.Lesson;
import deadhead.lesson.LessonFiles;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Solution;
import deadhead.model.Units;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.ui.controller.ImportRequest.Draft;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens whatever file the user picks or drops. What is on screen is replaced only once the new thing is ready. */
public final class Opener {
    private final Workbench model;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Documents documents;
    private final PreferenceStore preferences;
    private final LessonPlayer lessons;
    /** The instance that was read last, for the ids by which a solution may name its vertices. */
    private volatile @Nullable Loaded lastRead;

    Opener(
            Workbench model,
            Jobs jobs,
            Dialogs dialogs,
            Documents documents,
            PreferenceStore preferences,
            LessonPlayer lessons) {
        this.model = model;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.documents = documents;
        this.preferences = preferences;
        this.lessons = lessons;
    }

    public void chooseAndOpen() {
        dialogs.fileToOpen("Open an instance, a run, a solution or a lesson").ifPresent(this::open);
    }

    public void open(Path file) {
        open(file, Overrides.NONE, units -> documents.carriedSettings());
    }

    /** The work in the background ends with what is left to do on the JavaFX thread. */
    public void open(Path file, Overrides overrides, Function<Units, Settings> settings) {
        MapLayout layout = model.appearance.layout.get();
        Session session = model.session();
        jobs.runAlone(
                "Opening " + Folders.name(file),
                () -> switch (FileKind.of(file)) {
                    case INSTANCE -> instance(file, overrides, settings, layout, null);
                    case RUN -> run(file, RunFiles.read(file));
                    case SOLUTION -> solution(file, session);
                    case LESSON -> lesson(LessonFiles.read(file));
                },
                Runnable::run);
    }

    public void open(Instance instance) {
        MapLayout layout = model.appearance.layout.get();
        jobs.runAlone(
                "Opening " + instance.name(),
                () -> layout.place(instance),
                positions -> documents.afterSecuringEdits(() -> documents.showExample(instance, positions)));
    }

    /** While something is being opened, the action is meant for that. It then waits, and lapses if nothing opens. */
    public void onceOpen(Runnable action) {
        Session before = model.session();
        if (jobs.isRunningAlone()) {
            jobs.afterAlone(() -> {
                if (!model.session().equals(before)) {
                    action.run();
                }
            });
        } else {
            action.run();
        }
    }

    public void chooseSolution() {
        Session session = model.session();
        dialogs.fileToOpen("Check a solution of " + session.instance().name())
                .ifPresent(file ->
                        jobs.runAlone("Checking " + Folders.name(file), () -> solution(file, session), Runnable::run));
    }

    private Runnable instance(
            Path file,
            Overrides overrides,
            Function<Units, Settings> settings,
            MapLayout layout,
            @Nullable ImportRequest asked)
            throws InputException {
        try {
            Loaded loaded = InstanceFiles.read(file, overrides);
            lastRead = loaded;
            Instance instance = loaded.instance();
            if (asked == null && loaded.reading().doubtful()) {
                return ask(request(file, InstanceFiles.preview(file, overrides), overrides, layout), settings, layout);
            }
            List<Point> positions = layout.place(instance);
            // Whoever has answered the dialog has read the notes there.
            List<String> notes = asked == null ? notes(loaded) : List.of();
            return () -> documents.afterSecuringEdits(() -> {
                documents.showImported(instance, settings.apply(instance.units()), positions, notes);
                preferences.opened(file);
            });
        } catch (IncompleteInput incomplete) {
            return ask(request(file, incomplete.preview(), overrides, layout), settings, layout);
        } catch (InputException e) {
            if (asked == null) {
                throw e;
            }
            Draft draft = draft(InstanceFiles.preview(file, overrides), layout);
            return ask(
                    new ImportRequest(file, draft, overrides, e.withoutFolderOrAdvice(file), asked.reader()),
                    settings,
                    layout);
        }
    }

    private static List<String> notes(Loaded loaded) {
        Instance instance = loaded.instance();
        Stream<String> warning =
                Size.of(instance) == Size.GOOD_ROUTES ? Stream.of(Size.advice(instance)) : Stream.empty();
        return Stream.concat(warning, loaded.notesWithoutOptions().stream()).toList();
    }

    private ImportRequest request(Path file, Preview preview, Overrides given, MapLayout layout) {
        ImportRequest.Reader reader = (overrides, then, otherwise) -> jobs.<Runnable>runAlone(
                "Reading " + Folders.name(file),
                () -> {
                    try {
                        Draft draft = draft(InstanceFiles.preview(file, overrides), layout);
                        return () -> then.accept(draft);
                    } catch (InputException e) {
                        return () -> otherwise.accept(e.withoutFolderOrAdvice(file));
                    }
                },
                Runnable::run);
        return new ImportRequest(file, draft(preview, layout), given, "", reader);
    }

    private static Draft draft(Preview preview, MapLayout layout) {
        return new Draft(preview, layout.place(preview.loaded().instance()));
    }

    private Runnable ask(ImportRequest request, Function<Units, Settings> settings, MapLayout layout) {
        return () -> dialogs.complete(request)
                .ifPresent(answers -> jobs.runAlone(
                        "Importing " + Folders.name(request.file()),
                        () -> instance(request.file(), answers, settings, layout, request),
                        Runnable::run));
    }

    private Runnable run(Path file, SavedRun saved) {
        // Taking in a long run's events is itself long work.
        Session session = new Session(saved.run(), saved.position());
        String note = saved.position() == 0
                ? "This is a saved run. Step replays it, and the timeline goes to any moment of it."
                : "This run is where it was saved. Home goes to its start.";
        boolean spread = MapLayout.isSpread(session.instance(), saved.layout());
        return () -> documents.afterSecuringEdits(() -> {
            documents.show(session, saved.layout(), List.of(note));
            documents.markSpread(spread);
            preferences.opened(file);
        });
    }

    private Runnable lesson(Lesson lesson) {
        return () -> lessons.start(lesson);
    }

    /** Routes that pass the checker start a new run of the same instance. */
    private Runnable solution(Path file, Session session) throws InputException {
        Instance instance = session.instance();
        Loaded read = lastRead;
        List<String> ids = read != null && read.instance().equals(instance) ? read.vertexIds() : List.of();
        SolutionFiles.Checked checked =
                SolutionFiles.check(instance, ids, session.settings().fleet(), file);
        List<String> faults = checked.faults();
        String notes = checked.notes().stream().map(note -> " " + note).collect(joining());
        return () -> {
            if (!faults.isEmpty()) {
                String more = faults.size() > 4
                        ? " There are " + (faults.size() - 4) + " more faults, which the command check lists."
                        : "";
                model.messages.error("%s does not solve %s. %s%s"
                        .formatted(
                                Folders.name(file),
                                instance.name(),
                                String.join(" ", faults.subList(0, Math.min(4, faults.size()))),
                                more + notes));
            } else if (model.session().instance().equals(instance)) {
                documents.afterSecuringRun(() -> startFrom(checked.solution(), file, notes));
            }
        };
    }

    private void startFrom(Solution routes, Path file, String notes) {
        Instance instance = model.session().instance();
        // Ending a lesson or a mode first gives the user's own settings back.
        model.learning.lesson.set(Optional.empty());
        model.mode.set(Mode.WATCH);
        model.open(
                model.begin(
                        Run.fresh(instance, model.session().chosenSettings()).startingFrom(routes)),
                model.positions());
        model.session().seek(Milestone.ROUTES);
        String verdict = "%s holds, at cost %s."
                .formatted(Folders.name(file), new Notation(instance).cost((double) routes.cost()));
        model.messages.tell(Caveats.after(verdict, instance) + " This run starts from it." + notes);
    }
}
