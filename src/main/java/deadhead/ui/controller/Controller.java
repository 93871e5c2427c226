package deadhead.ui.controller;

import deadhead.ui.model.Workbench;

/** The model and the controllers that change it, as the views get them. */
public final class Controller {
    public final Workbench model;
    public final Dialogs dialogs;
    public final Transport transport;
    public final Documents documents;
    public final Coach coach;
    public final Comparer comparer;
    public final Editor editor;
    public final Tutor tutor;

    public Controller(Workbench model, Dialogs dialogs) {
        this.model = model;
        this.dialogs = dialogs;
        Jobs jobs = new Jobs(model);
        transport = new Transport(model);
        documents = new Documents(model, jobs, dialogs);
        coach = new Coach(model, transport, jobs);
        comparer = new Comparer(model);
        editor = new Editor(model, documents);
        tutor = new Tutor(model, transport, coach, documents, jobs);
    }

    /** Called once a frame. */
    public void pulse() {
        transport.pulse();
        comparer.pulse();
        tutor.pulse();
    }
}
