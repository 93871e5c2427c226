package deadhead.ui;

import deadhead.explain.Glossary;
import deadhead.explain.Narrator;
import deadhead.io.library.Bundled;
import deadhead.io.library.Published;
import deadhead.io.text.Json;
import deadhead.lesson.LessonFiles;
import deadhead.model.Instance;
import deadhead.solver.Solver;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Loads on the second core what the window is about to need. The results are thrown away; only the classes stay. */
final class WarmUp {
    private WarmUp() {}

    /** While JavaFX starts. */
    static void firstScreen() {
        inBackground(() -> {
            Instance first = Bundled.first();
            Json.read("", "{}".getBytes(StandardCharsets.UTF_8));
            Published.of(first);
            return Glossary.link(
                    new Narrator(Run.fresh(first, Settings.textbook()).end())
                            .now()
                            .text());
        });
    }

    /** While the user looks at the first screen. */
    static void firstSteps() {
        inBackground(() -> {
            Solver.solve(Bundled.first(), Settings.textbook().with(draft -> draft.nodeLimit = 3), event -> {});
            return LessonFiles.bundled();
        });
    }

    /** A failure here is dropped, since it comes again where it can be reported. */
    private static void inBackground(Callable<?> work) {
        Thread thread = new Thread(new FutureTask<>(work), "deadhead-warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
