package deadhead.ui.controller;

import deadhead.trace.study.Convergence;
import deadhead.trace.study.Ladder;
import deadhead.ui.model.Workbench;
import java.nio.file.Path;
import java.util.Map;

/** The model and the controllers that change it, as the views get them. */
public final class Controller {
    public final Workbench model;
    public final Dialogs dialogs;
    public final Playback playback;
    public final UserSettings userSettings;
    public final Documents documents;
    public final LearnerChoices choices;
    public final Comparer comparer;
    public final TownFinder finder;
    public final Editor editor;
    public final Examiner examiner;
    public final LessonPlayer lessons;
    public final LessonRecorder recorder;
    public final Practice practice;
    public final HomeworkWriter homework;
    public final Library library;
    public final PreferenceStore preferences;
    public final Opener opener;
    public final Exporter exporter;
    public final LabRunner lab;
    public final Study<Ladder> ladder;
    public final Study<Map<Convergence.Method, Convergence>> convergence;

    private final CuePlayer cues;

    /** Preferences and downloads are kept in {@code userFolder}. */
    public Controller(Workbench model, Dialogs dialogs, Path userFolder) {
        this.model = model;
        this.dialogs = dialogs;
        Jobs jobs = new Jobs(model.messages);
        playback = new Playback(model, jobs);
        userSettings = new UserSettings(model, playback);
        documents = new Documents(model, jobs, dialogs, userSettings);
        choices = new LearnerChoices(model, playback, userSettings, jobs);
        comparer = new Comparer(model);
        finder = new TownFinder(model, documents, comparer, jobs);
        editor = new Editor(model, documents);
        examiner = new Examiner(model);
        ladder = Study.ladder(model, jobs);
        convergence = Study.convergence(model, jobs);
        cues = new CuePlayer(model, playback, choices, ladder, convergence);
        lessons = new LessonPlayer(model, playback, cues, examiner, documents, userSettings, jobs);
        recorder = new LessonRecorder(model, cues, lessons, documents, jobs, dialogs, userFolder);
        practice = new Practice(model, examiner, documents, userSettings, jobs, dialogs);
        homework = new HomeworkWriter(model, jobs, dialogs);
        library = new Library(model.library, model.messages, jobs, dialogs, userFolder);
        preferences = new PreferenceStore(model.appearance, model.library.recent, userFolder);
        opener = new Opener(model, jobs, dialogs, documents, preferences, lessons);
        exporter = new Exporter(model, jobs, dialogs);

        lab = new LabRunner(model, jobs, dialogs, documents, playback, userSettings);
    }

    /** Called once a frame. */
    public void pulse() {
        playback.pulse();
        comparer.pulse();
        cues.pulse();
        lessons.pulse();
    }
}
