package deadhead.ui.controller;

import deadhead.ui.model.Workbench;
import java.nio.file.Path;

/** The model and the controllers that change it, as the views get them. */
public final class Controller {
    public final Workbench model;
    public final Dialogs dialogs;
    public final Transport transport;
    public final UserSettings userSettings;
    public final Documents documents;
    public final Coach coach;
    public final Comparer comparer;
    public final Editor editor;
    public final Tutor tutor;
    public final Library library;
    public final Habits habits;
    public final Opener opener;
    public final Exporter exporter;

    /** Preferences and downloads are kept in {@code userFolder}. */
    public Controller(Workbench model, Dialogs dialogs, Path userFolder) {
        this.model = model;
        this.dialogs = dialogs;
        Jobs jobs = new Jobs(model);
        transport = new Transport(model);
        userSettings = new UserSettings(model, transport);
        documents = new Documents(model, jobs, dialogs, userSettings);
        coach = new Coach(model, transport, userSettings, jobs);
        comparer = new Comparer(model);
        editor = new Editor(model, documents);
        tutor = new Tutor(model, transport, coach, documents, userSettings, jobs);
        library = new Library(model, jobs, dialogs, userFolder);
        habits = new Habits(model, userFolder);
        opener = new Opener(model, jobs, dialogs, documents, habits, tutor);
        exporter = new Exporter(model, jobs, dialogs);
    }

    /** Called once a frame. */
    public void pulse() {
        transport.pulse();
        comparer.pulse();
        tutor.pulse();
    }
}
