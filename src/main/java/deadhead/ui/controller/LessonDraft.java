package deadhead.ui.controller;

import deadhead.io.text.InputException;
import deadhead.lesson.RecordedLesson;
import deadhead.lesson.RecordedLessonFiles;
import deadhead.ui.model.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** A copy of the unsaved lesson in the user's folder, so that not even a crash loses it. */
final class LessonDraft {
    private static final long DELAY_MILLISECONDS = 1000;

    private final Path file;
    private final Messages messages;
    private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor(job -> {
        Thread thread = new Thread(job, "deadhead-draft");
        thread.setDaemon(true);
        return thread;
    });

    private @Nullable Future<?> pending;

    LessonDraft(Path userFolder, Messages messages) {
        file = userFolder.resolve("unsaved." + RecordedLesson.EXTENSION);
        this.messages = messages;
    }

    Optional<RecordedLesson> read() throws InputException {
        try {
            return Files.exists(file) ? Optional.of(RecordedLessonFiles.read(file)) : Optional.empty();
        } catch (InputException e) {
            throw new InputException(
                    file.toString(), "this copy of an unsaved lesson cannot be read; move it away to record another");
        }
    }

    /** It is written once the typing pauses. */
    void keep(RecordedLesson lesson) {
        cancel();
        pending = writer.schedule(() -> write(lesson), DELAY_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    void drop() {
        cancel();
        try {
            delete();
        } catch (IOException e) {
            messages.error(String.valueOf(InputException.of(file, e).getMessage()));
        }
    }

    private void cancel() {
        if (pending != null) {
            pending.cancel(false);
        }
    }

    private synchronized void delete() throws IOException {
        Files.deleteIfExists(file);
    }

    private synchronized void write(RecordedLesson lesson) {
        try {
            Files.createDirectories(file.getParent());
            RecordedLessonFiles.write(lesson, file);
        } catch (IOException | InputException e) {
            Platform.runLater(() ->
                    messages.error("No spare copy of the lesson could be written to " + file + ", so save it soon."));
        }
    }
}
