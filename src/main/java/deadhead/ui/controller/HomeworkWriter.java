package deadhead.ui.controller;

import deadhead.explain.Notation;
import deadhead.homework.HomeworkFolder;
import deadhead.io.text.InputException;
import deadhead.ui.model.Workbench;
import javafx.concurrent.Task;

/** Learn › Write homework: asks what and where, and writes it in the background. */
public final class HomeworkWriter {
    private final Workbench model;
    private final Jobs jobs;
    private final Dialogs dialogs;

    HomeworkWriter(Workbench model, Jobs jobs, Dialogs dialogs) {
        this.model = model;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    public void chooseAndWrite() {
        dialogs.homework(model.instanceAsDrawn())
                .ifPresent(assignment -> dialogs.folder("The folder for the homework")
                        .map(path -> new HomeworkFolder(path, assignment))
                        .ifPresent(folder -> jobs.run("Looking in the folder", folder::inTheWay, files -> {
                            if (files.isEmpty()
                                    || dialogs.mayReplace("This folder already has %s. Replace what is there?"
                                            .formatted(Notation.list(files)))) {
                                write(folder, !files.isEmpty());
                            }
                        })));
    }

    private void write(HomeworkFolder folder, boolean replace) {
        int sheets = folder.assignment().sheets();
        jobs.start(
                new Task<String>() {
                    {
                        updateTitle("Writing the homework");
                    }

                    @Override
                    protected String call() throws InputException {
                        return folder.write(
                                replace,
                                done -> {
                                    updateProgress(done, sheets);
                                    updateMessage("%d of %d sheets".formatted(done, sheets));
                                },
                                Thread.currentThread()::isInterrupted);
                    }
                },
                model.messages::tell);
    }
}
