package deadhead.ui.controller;

import static java.util.Objects.requireNonNull;

import deadhead.layout.MapLayout;
import deadhead.lesson.Ask;
import deadhead.lesson.Cue;
import deadhead.lesson.Lesson;
import deadhead.lesson.Moment;
import deadhead.model.Point;
import deadhead.question.Key;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.trace.state.Selection;
import deadhead.ui.model.Detail;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.LessonPage;
import deadhead.ui.model.LessonPage.Stage;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Plays a lesson against the live solver. The learner may wander through the run between pages, so each page
 * remembers where the run stood, and the lesson goes on from there.
 */
public final class LessonPlayer {
    private final Workbench model;
    private final Playback playback;
    private final CuePlayer player;
    private final Examiner examiner;
    private final Documents documents;
    private final UserSettings userSettings;
    private final Jobs jobs;

    /** Where each page so far began. */
    private final List<Bookmark> beginnings = new ArrayList<>();

    private @Nullable Lesson lesson;
    private @Nullable Bookmark here;
    private Runnable afterClosing = () -> {};

    LessonPlayer(
            Workbench model,
            Playback playback,
            CuePlayer player,
            Examiner examiner,
            Documents documents,
            UserSettings userSettings,
            Jobs jobs) {
        this.model = model;
        this.playback = playback;
        this.player = player;
        this.examiner = examiner;
        this.documents = documents;
        this.userSettings = userSettings;
        this.jobs = jobs;
        model.learning.lesson.addListener((property, old, page) -> {
            if (page.isEmpty()) {
                player.stop();
                model.learning.lessonSpeaks.set(false);
                examiner.dismiss();
                player.clearDisplays();
                model.learning.ownSet.clear();
            }
        });
    }

    public void start(Lesson chosen) {
        start(chosen, 0, () -> {});
    }

    /** At a later page only if the pages do not build on each other, as recorded ones do not. */
    void start(Lesson chosen, int firstPage, Runnable afterClosing) {
        documents.afterSecuringEdits(() ->
                jobs.run("Opening the lesson", () -> MapLayout.AUTOMATIC.place(chosen.instance()), positions -> {
                    Settings own = documents.carriedSettings();
                    model.learning.lab.set(Optional.empty());
                    documents.show(
                            new Session(Run.fresh(chosen.instance(), chosen.settings()), 0), positions, List.of());
                    userSettings.keep(own);
                    model.drawers.open.set(Drawer.NONE);
                    lesson = chosen;
                    this.afterClosing = afterClosing;
                    beginnings.clear();
                    beginnings.addAll(Collections.nCopies(firstPage, bookmark()));
                    turnTo(bookmark());
                }));
    }

    public void close() {
        model.learning.lesson.set(Optional.empty());
        afterClosing.run();
    }

    /** Goes back to the page if the learner has looked around. On the last page, it ends the lesson. */
    public void next() {
        model.learning
                .lesson
                .get()
                .filter(page -> page.stage() != Stage.RUNNING)
                .ifPresent(page -> {
                    if (!model.learning.lessonSpeaks.get()) {
                        turnTo(beginnings.remove(beginnings.size() - 1));
                    } else if (page.stage() == Stage.ASKING) {
                        answer("");
                    } else if (page.number() < page.count()) {
                        turnTo(requireNonNull(here));
                    } else {
                        close();
                    }
                });
    }

    public void previous() {
        if (beginnings.size() > 1) {
            beginnings.remove(beginnings.size() - 1);
            turnTo(beginnings.remove(beginnings.size() - 1));
        }
    }

    /** An empty answer skips the question, and still shows its outcome. */
    public void answer(String answer) {
        Ask.Written question = (Ask.Written) requireNonNull(slide().question());
        LessonPage asked = model.learning.lesson.get().orElseThrow();
        if (!isAsLeft() || !question.cues().isEmpty()) {
            restore(requireNonNull(here));
            model.select(requireNonNull(here).view.selection);
        }
        Moment before = player.moment();
        perform(question.cues(), asked.text(), () -> {
            Key.Mark mark = question.key(before, player.moment()).mark(answer.isEmpty() ? List.of() : List.of(answer));
            show(
                    Stage.READING,
                    question.explanation().isBlank() ? asked.text() : fill(question.explanation()),
                    asked.question(),
                    List.of(),
                    mark.verdict(),
                    mark.right());
        });
    }

    void pulse() {
        model.learning.lessonSpeaks.set(model.learning.lesson.get().isPresent() && (player.isPlaying() || isAsLeft()));
    }

    private boolean isAsLeft() {
        Bookmark left = requireNonNull(here);
        return left.session.equals(model.session()) && left.view.equals(view());
    }

    private View view() {
        Detail.Shown shown = model.detail.shown();
        return new View(model.state().position(), model.focus().selection(), shown.frame(), model.detail.isApart());
    }

    private void turnTo(Bookmark start) {
        beginnings.add(start);
        examiner.dismiss();
        player.clearDisplays();
        restore(start);
        Lesson.Slide slide = slide();
        perform(slide.cues(), "", () -> {
            Moment now = player.moment();
            String text = fill(slide.text());
            if (slide.question() instanceof Ask.Written question) {
                show(Stage.ASKING, text, fill(question.text()), question.options(now), "", /* right= */ false);
                return;
            }
            show(Stage.READING, text, "", List.of(), "", /* right= */ false);
            if (slide.question() instanceof Ask.OfKind ask) {
                examiner.ask(
                        model.learning.lesson.get().orElseThrow().heading(), text, ask.at(now.state()), mark -> next());
            }
        });
    }

    private void perform(List<Cue> script, String meanwhile, Runnable then) {
        show(Stage.RUNNING, meanwhile, "", List.of(), "", /* right= */ false);
        player.play(
                script,
                () -> {
                    here = bookmark();
                    then.run();
                },
                why -> {
                    close();
                    model.messages.error("The lesson cannot go on at page " + beginnings.size() + ": " + why + ".");
                });
        model.learning.lessonSpeaks.set(true);
    }

    private void restore(Bookmark mark) {
        if (!mark.session.equals(model.session())
                || !mark.run.moves().equals(model.session().run().moves())) {
            model.open(new Session(mark.run, mark.view.position), mark.positions);
        }
        playback.goTo(mark.view.position);
        model.follow();
        model.learning.ownSet.clear();
        model.learning.ownSet.addAll(mark.set);
    }

    private void show(Stage stage, String text, String question, List<String> options, String verdict, boolean right) {
        Lesson playing = requireNonNull(lesson);
        model.learning.lesson.set(Optional.of(new LessonPage(
                playing.title(),
                beginnings.size(),
                playing.slides().size(),
                stage,
                text,
                question,
                options,
                verdict,
                right)));
    }

    private String fill(String text) {
        return requireNonNull(lesson).fill(text, player.moment());
    }

    private Lesson.Slide slide() {
        return requireNonNull(lesson).slides().get(beginnings.size() - 1);
    }

    private Bookmark bookmark() {
        return new Bookmark(
                model.session(), model.session().run(), model.positions(), List.copyOf(model.learning.ownSet), view());
    }

    private record Bookmark(Session session, Run run, List<Point> positions, List<Integer> set, View view) {}

    /** What the learner changes by looking around. */
    private record View(int position, @Nullable Selection selection, int frame, boolean apart) {}
}
