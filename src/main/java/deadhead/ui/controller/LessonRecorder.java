package deadhead.ui.controller;

import deadhead.io.text.Folders;
import deadhead.lesson.Ask;
import deadhead.lesson.LessonWebPage;
import deadhead.lesson.RecordedLesson;
import deadhead.lesson.RecordedLesson.Page;
import deadhead.lesson.RecordedLessonFiles;
import deadhead.lesson.Snapshot;
import deadhead.question.Kind;
import deadhead.question.Topic;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Recording;
import deadhead.ui.model.Workbench;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Learn › Record a lesson: each page is what the window shows, with the teacher's words and perhaps a question. */
public final class LessonRecorder {
    private static final RecordedLesson BLANK = new RecordedLesson("My lesson", List.of());

    private final Workbench model;
    private final Recording recording;
    private final CuePlayer cues;
    private final LessonPlayer player;
    private final Documents documents;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final LessonDraft draft;

    /** Where the lesson was last read or saved. */
    private @Nullable Path file;

    LessonRecorder(
            Workbench model,
            CuePlayer cues,
            LessonPlayer player,
            Documents documents,
            Jobs jobs,
            Dialogs dialogs,
            Path userFolder) {
        this.model = model;
        this.cues = cues;
        this.player = player;
        this.documents = documents;
        this.jobs = jobs;
        this.dialogs = dialogs;
        recording = model.recording;
        draft = new LessonDraft(userFolder, model.messages);
    }

    /** Begins a new lesson, or takes up the one that was left unsaved when Deadhead last ended. */
    public void begin() {
        afterSecuring(() -> openUnlessOneIsLeft(BLANK, null));
    }

    public void chooseAndEdit() {
        afterSecuring(() -> dialogs.fileToOpen("Edit a recorded lesson")
                .ifPresent(chosen -> jobs.run(
                        "Opening " + Folders.name(chosen),
                        () -> RecordedLessonFiles.read(chosen),
                        lesson -> openUnlessOneIsLeft(lesson, chosen))));
    }

    public void close() {
        afterSecuring(() -> {});
    }

    /** Closes the lesson, once it is saved or given up, and then does that. */
    public void afterSecuring(Runnable action) {
        Runnable closed = () -> {
            if (recording.lesson.get().isPresent()) {
                draft.drop();
            }
            recording.unsaved.set(false);
            recording.lesson.set(Optional.empty());
            action.run();
        };
        if (!recording.unsaved.get()) {
            closed.run();
            return;
        }
        dialogs.saveFirst("the lesson “" + lesson().title() + "”").ifPresent(save -> {
            if (save) {
                save(closed);
            } else {
                closed.run();
            }
        });
    }

    /** After the page that is being edited. */
    public void addPage() {
        int at = recording.page.get() + 1;
        Page page = new Page(snapshot(), "", null);
        change(lesson().with(pages -> pages.add(at, page)));
        recording.page.set(at);
    }

    /** Gives the page what the window shows now, and keeps its words. */
    public void retake() {
        Snapshot now = snapshot();
        edit(page -> new Page(now, page.text(), page.question()));
    }

    public void edit(UnaryOperator<Page> change) {
        recording
                .currentPage()
                .ifPresent(page -> change(lesson().with(pages -> pages.set(recording.page.get(), change.apply(page)))));
    }

    public void rename(String title) {
        change(new RecordedLesson(title, lesson().pages()));
    }

    public void move(int by) {
        int from = recording.page.get();
        if (from + by >= 0 && from + by < lesson().pages().size()) {
            change(lesson().with(pages -> Collections.swap(pages, from, from + by)));
            recording.page.set(from + by);
        }
    }

    /** A page with any words in it goes only once the teacher has agreed. */
    public void remove() {
        int at = recording.page.get();
        recording
                .currentPage()
                .filter(page -> (page.text().isBlank() && page.question() == null)
                        || dialogs.mayRemove("Remove page " + (at + 1) + ", with its text?"))
                .ifPresent(page -> {
                    change(lesson().with(pages -> pages.remove(at)));
                    show(Math.min(at, lesson().pages().size() - 1));
                });
    }

    /** Edits that page, and brings the window back to its moment. */
    public void show(int index) {
        recording.page.set(index);
        recording.currentPage().map(Page::snapshot).ifPresent(snapshot -> {
            Runnable restore = () -> {
                cues.clearDisplays();
                cues.play(snapshot.cues(), () -> {}, model.messages::error);
            };
            if (snapshot.isPartOf(model.session().run())) {
                restore.run();
            } else {
                documents.afterSecuringRun(() -> {
                    documents.markKept(snapshot.moment().run());
                    restore.run();
                });
            }
        });
    }

    /** The kinds of our questions that the page's moment gives. */
    public List<Kind> kindsOnOffer() {
        return recording.currentPage().map(page -> page.snapshot().state()).stream()
                .flatMap(state -> Arrays.stream(Kind.values())
                        .filter(kind -> kind.topic != Topic.EXAM
                                && new Ask.OfKind(kind).find(state).isPresent()))
                .toList();
    }

    public String whereOtherKindsAre() {
        return recording
                        .currentPage()
                        .filter(page -> Kind.canBeAskedOf(page.snapshot().state()))
                        .isPresent()
                ? "Try other steps too: ours need numbers that suit paper"
                : "Ours need whole costs, and the textbook preset's rules";
    }

    /** Plays it as a student would get it, from the page that is being edited. */
    public void preview() {
        int first = recording.page.get();
        jobs.run("Preparing the lesson", lesson()::toPlay, lesson -> player.start(lesson, first, () -> show(first)));
    }

    public void save() {
        save(() -> {});
    }

    public void export() {
        RecordedLesson lesson = lesson();
        dialogs.fileToSave("Export the lesson as a web page", lesson.title(), List.of("html"))
                .ifPresent(page -> jobs.run(
                        "Writing " + Folders.name(page),
                        () -> {
                            LessonWebPage.write(lesson, page);
                            return page;
                        },
                        written -> model.messages.tell("Exported as " + written + ".")));
    }

    private void save(Runnable then) {
        RecordedLesson lesson = lesson();
        Optional.ofNullable(file)
                .or(() -> dialogs.fileToSave("Save the lesson", lesson.title(), List.of(RecordedLesson.EXTENSION)))
                .ifPresent(chosen -> jobs.run(
                        "Saving " + Folders.name(chosen),
                        () -> {
                            RecordedLessonFiles.write(lesson, chosen);
                            return chosen;
                        },
                        written -> {
                            model.messages.tell("Saved as " + written + ".");
                            if (recording.lesson.get().equals(Optional.of(lesson))) {
                                file = written;
                                recording.unsaved.set(false);
                                draft.drop();
                                then.run();
                            }
                        }));
    }

    /** There is one spare copy, and a new lesson would overwrite it. */
    private void openUnlessOneIsLeft(RecordedLesson wanted, @Nullable Path from) {
        jobs.run("Looking for an unsaved lesson", draft::read, left -> {
            open(left.orElse(wanted), left.isPresent() ? null : from);
            recording.unsaved.set(left.isPresent());
            left.ifPresent(any ->
                    model.messages.tell("This lesson was left unsaved the last time. Save it or close it first."));
        });
    }

    private void open(RecordedLesson lesson, @Nullable Path from) {
        model.learning.lesson.set(Optional.empty());
        model.mode.set(Mode.WATCH);
        file = from;
        recording.page.set(-1);
        recording.lesson.set(Optional.of(lesson));
        show(Math.min(0, lesson.pages().size() - 1));
    }

    private Snapshot snapshot() {
        model.pace.playing.set(false);
        model.session().pause();
        documents.markKept(model.session().run());
        return cues.snapshot();
    }

    private void change(RecordedLesson changed) {
        recording.lesson.set(Optional.of(changed));
        recording.unsaved.set(true);
        draft.keep(changed);
    }

    private RecordedLesson lesson() {
        return recording.lesson.get().orElseThrow();
    }
}
