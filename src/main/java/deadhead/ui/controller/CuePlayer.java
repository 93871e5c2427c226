package deadhead.ui.controller;

import deadhead.explain.CutWords;
import deadhead.figure.map.Layer;
import deadhead.io.runs.SavedRun;
import deadhead.layout.MapLayout;
import deadhead.lesson.Cue;
import deadhead.lesson.Moment;
import deadhead.lesson.Snapshot;
import deadhead.model.EdgeValues;
import deadhead.trace.Event;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Run;
import deadhead.trace.state.Selection;
import deadhead.trace.study.Convergence;
import deadhead.trace.study.Ladder;
import deadhead.ui.model.Detail;
import deadhead.ui.model.Focus;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.study.LadderSlides;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does to the run and the window what a lesson's cues say. */
final class CuePlayer {
    private final Workbench model;
    private final Playback playback;
    private final LearnerChoices choices;
    private final Study<Ladder> ladder;
    private final Study<Map<Convergence.Method, Convergence>> convergence;

    private final Deque<Cue> queue = new ArrayDeque<>();
    private @Nullable Runnable then;
    private Consumer<String> failed = why -> {};

    /** The cue for which something is being worked out. */
    private @Nullable Cue awaited;

    private Ladder.@Nullable Solved rung;
    private @Nullable Convergence plot;

    CuePlayer(
            Workbench model,
            Playback playback,
            LearnerChoices choices,
            Study<Ladder> ladder,
            Study<Map<Convergence.Method, Convergence>> convergence) {
        this.model = model;
        this.playback = playback;
        this.choices = choices;
        this.ladder = ladder;
        this.convergence = convergence;
    }

    /** In place of any cues that are left. If one cannot be followed, {@code failed} gets a clause that says why. */
    void play(List<Cue> cues, Runnable then, Consumer<String> failed) {
        stop();
        queue.addAll(cues);
        this.then = then;
        this.failed = failed;
    }

    void stop() {
        queue.clear();
        then = null;
    }

    boolean isPlaying() {
        return then != null;
    }

    /** Gives the next cue once the solver has finished with the last. */
    void pulse() {
        try {
            while (then != null && !model.session().isBusy()) {
                if (queue.isEmpty()) {
                    Runnable done = then;
                    then = null;
                    done.run();
                } else if (mustWait(queue.element())) {
                    return;
                } else {
                    give(queue.remove());
                }
            }
        } catch (NoSuchElementException e) {
            stop();
            failed.accept(String.valueOf(e.getMessage()));
        }
    }

    /** What the window shows now. */
    Snapshot snapshot() {
        Focus focus = model.focus();
        Detail.Shown shown = model.detail.shown();
        Snapshot.Pane beside =
                switch (shown.pane()) {
                    case TREE -> model.appearance.treeByBound.get() ? Snapshot.Pane.TREE_BY_BOUND : Snapshot.Pane.TREE;
                    case WALKTHROUGH -> Snapshot.Pane.WALKTHROUGH;
                    case FORMULATION -> Snapshot.Pane.FORMULATION;
                };
        Snapshot.Pane ofTheRun = model.appearance.inspectorEnlarged.get() ? Snapshot.Pane.TABLE : beside;
        return new Snapshot(
                new SavedRun(
                        model.session().run(), model.positions(), model.state().position()),
                focus.pinned(),
                Snapshot.nameOf(focus.selection(), focus.state(), focus.node()),
                Set.copyOf(model.appearance.layers),
                ladder.isShown() ? Snapshot.Pane.LADDER : convergence.isShown() ? Snapshot.Pane.CONVERGENCE : ofTheRun,
                shown.frame(),
                model.detail.tab.get(),
                List.copyOf(model.learning.ownSet));
    }

    Moment moment() {
        OptionalInt edge = model.focus().selection() instanceof Selection.OfEdge picked
                ? OptionalInt.of(picked.id())
                : OptionalInt.empty();
        return new Moment(model.state(), List.copyOf(model.learning.ownSet), edge, rung, plot);
    }

    /** Whether the cue must wait for frames, which are then being worked out in the background. */
    private boolean mustWait(Cue cue) {
        Optional<Runnable> work = workFor(cue);
        if (work.isEmpty()) {
            awaited = null;
        } else if (!cue.equals(awaited)) {
            awaited = cue;
            work.get().run();
        } else if (model.messages.jobs.isEmpty()) {
            awaited = null;
            throw new NoSuchElementException("its frames were not worked out");
        }
        return work.isPresent();
    }

    private Optional<Runnable> workFor(Cue cue) {
        Walkthrough walkthrough = model.detail.shown().walkthrough();
        if (cue instanceof Cue.Frame && walkthrough != null && !walkthrough.isComplete()) {
            return Optional.of(() -> playback.onceComplete(walkthrough, () -> {}));
        }
        Study<?> study = cue instanceof Cue.ShowRung ? ladder : cue instanceof Cue.Plot ? convergence : null;
        return study == null || study.result().isPresent() ? Optional.empty() : Optional.of(study::show);
    }

    private void give(Cue cue) {
        if (cue instanceof Cue.Until until) {
            playback.advance(until.milestone());
        } else if (cue instanceof Cue.Restart restart) {
            model.open(
                    new Session(Run.fresh(restart.instance(), restart.settings()), 0),
                    restart.instance().equals(model.session().instance())
                            ? model.positions()
                            : MapLayout.AUTOMATIC.place(restart.instance()));
        } else if (cue instanceof Cue.Restore restore) {
            restore(restore.snapshot());
        } else if (cue instanceof Cue.ShowRung show) {
            ladder.show();
            model.detail.goToFrame(LadderSlides.frameOf(show.rung()));
            rung = ladder.result().flatMap(known -> known.solved(show.rung())).orElse(null);
        } else if (cue instanceof Cue.Plot show) {
            convergence.show();
            model.detail.goToFrame(List.of(Convergence.Method.values()).indexOf(show.method()));
            plot = convergence.result().orElseThrow().get(show.method());
        } else if (cue instanceof Cue.PointAt point) {
            model.learning.ownSet.clear();
            model.learning.ownSet.addAll(point.vertices());
        } else if (cue instanceof Cue.AddCut add) {
            addCut(add.family());
        } else if (cue instanceof Cue.Show show) {
            show(show.display());
        } else if (cue instanceof Cue.PickEdge pick) {
            model.select(new Selection.OfEdge(pick.edge()));
        } else if (cue instanceof Cue.PickFirst pick) {
            model.select(first(pick.cut()).orElseThrow(() -> new NoSuchElementException("there is nothing to pick")));
        } else if (cue instanceof Cue.Frame frame) {
            model.detail.goToFrame(frame(frame.where()));
        } else {
            model.detail.tab.set(((Cue.Tab) cue).name());
        }
    }

    void clearDisplays() {
        model.appearance.layers.retainAll(Layer.usual());
        model.appearance.layers.addAll(Layer.usual());
        model.appearance.driving.set(false);
        model.appearance.treeByBound.set(false);
        model.appearance.inspectorEnlarged.set(false);
        awaited = null;
        model.detail.reset();
        if (model.mode.get() != Mode.EDIT) {
            model.mode.set(Mode.WATCH);
        }
    }

    private void restore(Snapshot snapshot) {
        SavedRun moment = snapshot.moment();
        if (snapshot.isPartOf(model.session().run())) {
            model.place(moment.layout());
            playback.goTo(moment.position());
        } else {
            model.open(new Session(moment.run(), moment.position()), moment.layout());
        }
        model.follow();
        if (snapshot.node() != Event.NO_NODE) {
            model.select(new Selection.OfNode(snapshot.node()));
        }
        model.select(snapshot.selection(model.state()).orElse(null));
        model.appearance.layers.retainAll(snapshot.layers());
        model.appearance.layers.addAll(snapshot.layers());
    }

    private void addCut(Family family) {
        if (!choices.canAdd(family)) {
            throw new NoSuchElementException("its " + CutWords.family(family) + " cut is not violated");
        }
        model.mode.set(Mode.WATCH);
        choices.add(family);
    }

    private void show(Cue.Display display) {
        if (display == Cue.Display.FORMULATION || display == Cue.Display.TREE) {
            model.appearance.inspectorEnlarged.set(false);
        }
        switch (display) {
            case COSTS -> model.appearance.show(Layer.COSTS, true);
            case ROUTES -> model.appearance.show(Layer.ROUTES, true);
            case DRIVING -> model.appearance.driving.set(true);
            case ARITHMETIC -> model.mode.set(Mode.CUT);
            case FORMULATION -> model.detail.choose(Detail.Pane.FORMULATION);
            case TREE -> model.detail.choose(Detail.Pane.TREE);
            case TABLE -> model.appearance.inspectorEnlarged.set(true);
            case BOUNDS -> model.appearance.treeByBound.set(true);
        }
    }

    private Optional<Selection> first(boolean cut) {
        return Stream.ofNullable(model.shown().relaxation())
                .<Selection>flatMap(solution -> cut
                        ? solution.cuts().stream()
                                .filter(row -> row.dual() > EdgeValues.TOLERANCE)
                                .map(row -> new Selection.OfCut(row.cut()))
                        : solution.used().stream().map(share -> new Selection.OfRoute(share.route())))
                .findFirst();
    }

    private int frame(String where) {
        Walkthrough walkthrough = Optional.ofNullable(model.detail.shown().walkthrough())
                .orElseThrow(() -> new NoSuchElementException("this step has no walkthrough"));
        if (where.matches("\\d{1,9}")) {
            return Integer.parseInt(where) - 1;
        }
        return where.equals("last")
                ? walkthrough.size() - 1
                : walkthrough.sections().stream()
                        .filter(section ->
                                section.name().toLowerCase(Locale.ROOT).contains(where.toLowerCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow(
                                () -> new NoSuchElementException("the walkthrough has no section \"" + where + "\""))
                        .frame();
    }
}
