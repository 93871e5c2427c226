package deadhead.ui.controller;

import deadhead.ui.model.Workbench;

/** The model and the controllers that change it, as the views get them. */
public final class Controller {
    public final Workbench model;
    public final Transport transport;
    public final Documents documents;

    public Controller(Workbench model, Dialogs dialogs) {
        this.model = model;
        Jobs jobs = new Jobs(model);
        transport = new Transport(model);
        documents = new Documents(model, jobs, dialogs);
    }
}
