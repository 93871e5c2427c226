package deadhead.ui.controller;

import deadhead.io.text.InputException;
import deadhead.solver.common.Monitor;
import deadhead.ui.model.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/** Runs long work off the JavaFX thread, where it shows in the window and can be cancelled. */
final class Jobs {
    private final Messages messages;
    private final List<Runnable> afterAlone = new ArrayList<>();
    private @Nullable Task<?> alone;

    Jobs(Messages messages) {
        this.messages = messages;
    }

    <T> void run(String title, Callable<T> work, Consumer<T> then) {
        start(
                new Task<T>() {
                    {
                        updateTitle(title);
                    }

                    @Override
                    protected T call() throws Exception {
                        return work.call();
                    }
                },
                then);
    }

    /** As {@link #run}, but it cancels the previous job that was run alone, whose result is no longer wanted. */
    <T> void runAlone(String title, Callable<T> work, Consumer<T> then) {
        if (alone != null) {
            alone.cancel();
        }
        afterAlone.clear();
        run(title, work, result -> {
            List<Runnable> waiting = List.copyOf(afterAlone);
            afterAlone.clear();
            then.accept(result);
            waiting.forEach(Runnable::run);
        });
        alone = messages.jobs.get(messages.jobs.size() - 1);
    }

    boolean isRunningAlone() {
        return messages.jobs.contains(alone);
    }

    /** Keeps the action until the job that runs alone has succeeded. It is forgotten if that job does not. */
    void afterAlone(Runnable action) {
        afterAlone.add(action);
    }

    /** For solver work inside a job: it gives up when the job is cancelled. */
    static Monitor untilInterrupted() {
        return Monitor.silent(Thread.currentThread()::isInterrupted);
    }

    /** A failure becomes a notice, and changes nothing else. */
    <T> void start(Task<T> task, Consumer<T> then) {
        task.setOnSucceeded(event -> {
            messages.jobs.remove(task);
            then.accept(task.getValue());
        });
        task.setOnCancelled(event -> messages.jobs.remove(task));
        task.setOnFailed(event -> {
            messages.jobs.remove(task);
            Throwable cause = task.getException();
            String why = cause instanceof OutOfMemoryError
                    ? "there is not enough memory"
                    : String.valueOf(cause.getMessage());
            messages.error(
                    cause instanceof InputException refusal
                            ? (why + " " + String.join(" ", refusal.notes())).strip()
                            : task.getTitle() + " failed: " + why + ".");
        });
        messages.jobs.add(task);
        Thread thread = new Thread(task, "deadhead-job");
        thread.setDaemon(true);
        thread.start();
    }
}
