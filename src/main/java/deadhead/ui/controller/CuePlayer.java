package deadhead.ui.controller;

import deadhead.explain.CutWords;
import deadhead.figure.map.Layer;
import deadhead.lesson.Cue;
import deadhead.model.EdgeValues;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Selection;
import deadhead.ui.model.Detail;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does to the run and the window what a lesson's cues say. A cue that cannot be followed throws NoSuchElementException. */
final class CuePlayer {
    private final Workbench model;
    private final Playback playback;
    private final LearnerChoices choices;
    private @Nullable Walkthrough awaited;

    CuePlayer(Workbench model, Playback playback, LearnerChoices choices) {
        this.model = model;
        this.playback = playback;
        this.choices = choices;
    }

    /** Whether the cue must wait for frames, which are then being worked out in the background. */
    boolean waitsForFrames(Cue cue) {
        Walkthrough walkthrough = model.detail.shown().walkthrough();
        if (!(cue instanceof Cue.Frame) || walkthrough == null || walkthrough.isComplete()) {
            return false;
        }
        if (!walkthrough.equals(awaited)) {
            awaited = walkthrough;
            playback.onceComplete(walkthrough, () -> {});
        } else if (model.messages.jobs.isEmpty()) {
            awaited = null;
            throw new NoSuchElementException("the frames of this step were not worked out");
        }
        return true;
    }

    void give(Cue cue) {
        if (cue instanceof Cue.Until until) {
            playback.advance(until.milestone());
        } else if (cue instanceof Cue.Restart restart) {
            playback.restart(restart.settings());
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
        model.detail.reset();
        if (model.mode.get() != Mode.EDIT) {
            model.mode.set(Mode.WATCH);
        }
    }

    private void addCut(Family family) {
        if (!choices.canAdd(family)) {
            throw new NoSuchElementException("its " + CutWords.family(family) + " cut is not violated");
        }
        model.mode.set(Mode.WATCH);
        choices.add(family);
    }

    private void show(Cue.Display display) {
        switch (display) {
            case COSTS -> model.appearance.show(Layer.COSTS, true);
            case ROUTES -> model.appearance.show(Layer.ROUTES, true);
            case DRIVING -> model.appearance.driving.set(true);
            case ARITHMETIC -> model.mode.set(Mode.CUT);
            case FORMULATION -> model.detail.choose(Detail.Pane.FORMULATION);
            case TREE -> model.detail.choose(Detail.Pane.TREE);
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
