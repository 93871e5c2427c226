package deadhead.ui.controller;

import deadhead.question.Exercise;
import deadhead.question.ExerciseSet;
import deadhead.question.Topic;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Mode;
import deadhead.ui.model.PracticeRound;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Learn › Practise: a fresh town, a question of each kind in the chosen topics, and a score. */
public final class Practice {
    private final Workbench model;
    private final Examiner examiner;
    private final Documents documents;
    private final UserSettings userSettings;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private Set<Topic> topics = EnumSet.allOf(Topic.class);

    Practice(
            Workbench model,
            Examiner examiner,
            Documents documents,
            UserSettings userSettings,
            Jobs jobs,
            Dialogs dialogs) {
        this.model = model;
        this.examiner = examiner;
        this.documents = documents;
        this.userSettings = userSettings;
        this.jobs = jobs;
        this.dialogs = dialogs;
        model.learning.practice.addListener((property, old, round) -> {
            if (round.isEmpty()) {
                examiner.dismiss();
            }
        });
    }

    public void chooseAndStart() {
        dialogs.topics(topics)
                .ifPresent(chosen -> start(chosen, ThreadLocalRandom.current().nextLong()));
    }

    /** Another round on the same topics. */
    public void again() {
        start(topics, ThreadLocalRandom.current().nextLong());
    }

    public void start(Set<Topic> chosen, long seed) {
        topics = chosen;
        documents.afterSecuringEdits(() -> jobs.runAlone(
                "Looking for a town with fair questions",
                () -> ExerciseSet.generate("practice-town", chosen, seed, Thread.currentThread()::isInterrupted)
                        .partByPart(),
                set -> {
                    Settings own = documents.carriedSettings();
                    model.learning.lab.set(Optional.empty());
                    documents.show(new Session(Run.fresh(set.town(), own), 0), set.positions(), List.of());
                    userSettings.keep(own);
                    model.drawers.open.set(Drawer.NONE);
                    goOn(new PracticeRound(set, List.of()));
                }));
    }

    /** Brings back the window's own panes, at the step that the question was about. */
    public void showInTheRun() {
        Exercise exercise = model.learning.practice.get().orElseThrow().current();
        model.open(new Session(exercise.run(), exercise.answeredAt()), model.positions());
        model.mode.set(Mode.WATCH);
    }

    public void backToTheQuestion() {
        documents.afterSecuringRun(() -> {
            open(model.learning.practice.get().orElseThrow().current());
            model.mode.set(Mode.QUESTION);
        });
    }

    /** The town stays open, under the user's own settings. */
    public void close() {
        model.learning.practice.set(Optional.empty());
        model.mode.set(Mode.WATCH);
        documents.afterSecuringRun(userSettings::restart);
    }

    private void goOn(PracticeRound round) {
        examiner.dismiss();
        model.learning.practice.set(Optional.of(round));
        if (!round.isOver()) {
            Exercise exercise = round.current();
            open(exercise);
            examiner.ask(
                    "%s: %s   %d / %d"
                            .formatted(
                                    exercise.kind().topic.title,
                                    exercise.kind().title,
                                    round.marks().size() + 1,
                                    round.set().exercises().size()),
                    "",
                    exercise.question(),
                    mark -> goOn(round.after(mark.right())));
        }
    }

    private void open(Exercise exercise) {
        model.open(new Session(exercise.run(), exercise.position()), model.positions());
    }
}
