package deadhead.ui.controller;

import static java.util.Objects.requireNonNull;

import deadhead.model.Instance;
import deadhead.solver.study.ConvergenceSolver;
import deadhead.solver.study.LadderSolver;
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
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/**
 * Shows frames that are about the open instance and not about its run, while they fill in. The next step puts them away.
 *
 * @param <T> what is known so far
 */
public final class Study<T> {

    private final Workbench model;
    private final Jobs jobs;
    private final String activity;
    private final Work<T> work;
    private final BiFunction<Instance, T, Walkthrough> slides;

    /** The instance and the settings that the frames are of. */
    private @Nullable Run subject;

    private @Nullable Task<?> job;
    private @Nullable T known;
    private @Nullable Walkthrough frames;
    private boolean complete;

    private Study(
            Workbench model, Jobs jobs, String activity, Work<T> work, BiFunction<Instance, T, Walkthrough> slides) {
        this.model = model;
        this.jobs = jobs;
        this.activity = activity;
        this.work = work;
        this.slides = slides;
        model.sessionProperty().addListener((property, old, next) -> {
            if (job != null && !wanted().equals(subject)) {
                job.cancel();
            }
        });
    }

    static Study<Ladder> ladder(Workbench model, Jobs jobs) {
        Work<Ladder> work = new Work<>(
                run -> Ladder.empty(run.instance(), run.settings().pricing().ng()),
                (run, cancelled, grown) -> LadderSolver.solve(run.instance(), run.settings(), cancelled, grown));
        return new Study<>(model, jobs, "Solving the relaxations", work, (instance, ladder) -> LadderSlides.of(ladder));
    }

    static Study<Map<Convergence.Method, Convergence>> convergence(Workbench model, Jobs jobs) {
        Work<Map<Convergence.Method, Convergence>> work = new Work<>(run -> Map.of(), (run, cancelled, grown) -> {
            Map<Convergence.Method, Convergence> runs = new EnumMap<>(Convergence.Method.class);
            for (Convergence.Method method : Convergence.Method.values()) {
                runs.put(method, ConvergenceSolver.solve(run.instance(), run.settings(), method, cancelled));
                grown.accept(Map.copyOf(runs));
            }
        });
        return new Study<>(model, jobs, "Running column generation", work, ConvergenceSlides::of);
    }

    public void show() {
        model.pace.playing.set(false);
        model.session().pause();
        model.mode.set(Mode.WATCH);
        model.follow();
        if (job == null || (job.isDone() && !complete) || !wanted().equals(subject)) {
            start(wanted());
        }
        model.detail.showInstead(requireNonNull(frames), 0);
    }

    boolean isShown() {
        return frames != null && model.detail.shown().inEffect().equals(Optional.of(frames));
    }

    /** All that there is to know of the open instance. Empty until then. */
    Optional<T> result() {
        return complete && wanted().equals(subject) ? Optional.ofNullable(known) : Optional.empty();
    }

    private Run wanted() {
        return Run.fresh(model.session().instance(), model.session().settings().forStudy());
    }

    private void start(Run run) {
        subject = run;
        complete = false;
        frames = slides.apply(run.instance(), work.nothingYet().apply(run));
        Task<Run> task = new Task<>() {
            {
                updateTitle(activity);
            }

            @Override
            protected Run call() {
                work.filling().fill(run, this::isCancelled, more -> Platform.runLater(() -> grown(this, more)));
                return run;
            }
        };
        job = task;
        jobs.start(task, done -> complete |= task.equals(job));
    }

    /** What a cancelled job still reports is no result. */
    private void grown(Task<?> by, T more) {
        Detail.Shown now = model.detail.shown();
        if (by.equals(job) && !by.isCancelled()) {
            boolean inView = requireNonNull(frames).equals(now.walkthrough());
            known = more;
            frames = slides.apply(requireNonNull(subject).instance(), more);
            if (inView) {
                model.detail.showInstead(frames, now.frame());
                model.detail.choose(now.pane());
            }
        }
    }

    private record Work<T>(Function<Run, T> nothingYet, Filling<T> filling) {}

    /** Runs in the background. */
    private interface Filling<T> {
        void fill(Run run, BooleanSupplier cancelled, Consumer<T> grown);
    }
}
