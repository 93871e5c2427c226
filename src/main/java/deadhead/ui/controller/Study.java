package deadhead.ui.controller;

import static java.util.Objects.requireNonNull;

import deadhead.solver.study.ConvergenceSolver;
import deadhead.solver.study.LadderSolver;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.trace.study.Convergence;
import deadhead.trace.study.Ladder;
import deadhead.ui.model.Detail;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.study.ConvergenceSlides;
import deadhead.walkthrough.study.LadderSlides;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/** Shows frames that are about the open instance and not about its run, while they fill in. The next step puts them away. */
public final class Study {
    private static final double SECONDS = 20;

    private final Workbench model;
    private final Jobs jobs;
    private final String activity;
    private final Function<Run, Walkthrough> empty;
    private final Work work;

    /** The instance and the settings that the frames are of. */
    private @Nullable Run subject;

    private @Nullable Task<?> job;
    private @Nullable Walkthrough frames;

    private Study(Workbench model, Jobs jobs, String activity, Function<Run, Walkthrough> empty, Work work) {
        this.empty = empty;
        this.model = model;
        this.jobs = jobs;
        this.activity = activity;
        this.work = work;
        model.sessionProperty().addListener((property, old, next) -> {
            if (job != null && !wanted().equals(subject)) {
                job.cancel();
            }
        });
    }

    static Study ladder(Workbench model, Jobs jobs) {
        return new Study(
                model,
                jobs,
                "Solving the relaxations",
                run -> LadderSlides.of(
                        Ladder.empty(run.instance(), run.settings().pricing().ng())),
                (run, cancelled, grown) -> LadderSolver.solve(
                        run.instance(), run.settings(), cancelled, more -> grown.accept(LadderSlides.of(more))));
    }

    static Study convergence(Workbench model, Jobs jobs) {
        return new Study(
                model,
                jobs,
                "Running column generation",
                run -> ConvergenceSlides.of(run.instance(), Map.of()),
                (run, cancelled, grown) -> {
                    Map<Convergence.Method, Convergence> known = new EnumMap<>(Convergence.Method.class);
                    for (Convergence.Method method : Convergence.Method.values()) {
                        known.put(method, ConvergenceSolver.solve(run.instance(), run.settings(), method, cancelled));
                        grown.accept(ConvergenceSlides.of(run.instance(), known));
                    }
                });
    }

    public void show() {
        model.pace.playing.set(false);
        model.session().pause();
        model.mode.set(Mode.WATCH);

        model.follow();
        if (job == null || job.isCancelled() || !wanted().equals(subject)) {
            start(wanted());
        }
        model.detail.showInstead(requireNonNull(frames), 0);
    }

    private Run wanted() {
        Settings open = model.session().settings();
        return Run.fresh(model.session().instance(), Settings.textbook().with(draft -> {
            draft.fleet = open.fleet();
            draft.ng = open.pricing().ng();
            draft.timeLimit = SECONDS;
        }));
    }

    private void start(Run run) {
        subject = run;
        frames = empty.apply(run);
        Task<Run> task = new Task<>() {
            {
                updateTitle(activity);
            }

            @Override
            protected Run call() {
                work.fill(run, this::isCancelled, more -> Platform.runLater(() -> grown(this, more)));
                return run;
            }
        };
        job = task;
        jobs.start(task, done -> {});
    }

    /** What a cancelled job still reports is no result. */
    private void grown(Task<?> by, Walkthrough more) {
        Detail.Shown now = model.detail.shown();
        if (by.equals(job) && !by.isCancelled()) {
            if (requireNonNull(frames).equals(now.walkthrough())) {
                model.detail.showInstead(more, now.frame());
                model.detail.choose(now.pane());
            }
            frames = more;
        }
    }

    /** Runs in the background. */
    private interface Work {
        void fill(Run run, BooleanSupplier cancelled, Consumer<Walkthrough> grown);
    }
}
