package deadhead.ui.controller;

import deadhead.io.text.Folders;
import deadhead.lab.FolderLab;
import deadhead.lab.Lab;
import deadhead.trace.Event;
import deadhead.trace.Reply;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Notice;
import deadhead.ui.model.Workbench;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;

/** Opens a student's folder, so that each new run uses its parts, and reads it again after an edit. */
public final class LabRunner {
    private final Workbench model;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Documents documents;
    private final Playback playback;
    private final UserSettings userSettings;

    LabRunner(
            Workbench model,
            Jobs jobs,
            Dialogs dialogs,
            Documents documents,
            Playback playback,
            UserSettings userSettings) {
        this.model = model;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.documents = documents;
        this.playback = playback;
        this.userSettings = userSettings;
        model.learning.lab.addListener((property, old, next) -> old.ifPresent(Lab::close));
    }

    public void chooseAndOpen() {
        dialogs.folder("Open a lab: the folder that the command lab new wrote")
                .ifPresent(folder -> open(folder, Optional.empty()));
    }

    /** Begins the run again. If an answer is on screen, it goes on to that part's first answer at the same node. */
    public void reload() {
        Optional<Predicate<Event>> back = model.state()
                .last()
                .flatMap(last -> Reply.in(last)
                        .map(reply -> event -> event.node() == last.node()
                                && Reply.in(event)
                                        .filter(again -> again.part() == reply.part())
                                        .isPresent()));
        model.learning.lab.get().flatMap(Lab::folder).ifPresent(folder -> open(folder, back));
    }

    public void nextAnswer() {
        model.follow();
        playback.runUntil(event -> Reply.in(event).isPresent());
    }

    public void close() {
        documents.afterSecuringRun(() -> {
            model.learning.lab.set(Optional.empty());
            model.messages.clear();
            if (model.session().usesLab()) {
                userSettings.restart();
            }
        });
    }

    /** The run begins again with these parts. */
    public void use(Lab lab) {
        model.learning.lesson.set(Optional.empty());
        model.learning.practice.set(Optional.empty());
        model.mode.set(Mode.WATCH);
        model.learning.lab.set(Optional.of(lab));
        userSettings.restart();
        model.messages.notice.set(
                lab.faults().isEmpty() ? Notice.NONE : new Notice(String.join(" ", lab.faults()), true));
    }

    private void open(Path folder, Optional<Predicate<Event>> until) {
        jobs.runAlone(
                "Compiling " + Folders.name(folder),
                () -> FolderLab.open(folder),
                lab -> documents.afterSecuringRun(() -> {
                    use(lab);
                    until.ifPresent(playback::runUntil);
                }));
    }
}
