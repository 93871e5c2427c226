package deadhead.ui.model;

import deadhead.walkthrough.frames.Walkthrough;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** What the tree's pane shows. It follows the phase of the run, until the user asks for something else. */
public final class Detail {
    /** The name of the inspector's tab in front, in lower case. */
    public final StringProperty tab = new SimpleStringProperty("steps");

    private final ReadOnlyObjectWrapper<Shown> shown = new ReadOnlyObjectWrapper<>(new Shown(Pane.TREE, null, 0));
    /** The pane that the user keeps in front, whatever the step; null to follow the phase. */
    private @Nullable Pane kept;

    private boolean fromFirstFrame;

    /** The step's own, which frames that are apart may have displaced. */
    private Optional<Walkthrough> ofTheStep = Optional.empty();

    public Shown shown() {
        return shown.get();
    }

    public ReadOnlyObjectProperty<Shown> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    /** Whether the next walkthrough begins before its answer, as it should when the user steps into it. */
    public void beginAtFirstFrame(boolean first) {
        fromFirstFrame = first;
    }

    /** The formulation stays in front, and so does the tree if it was preferred to a walkthrough. */
    public void choose(Pane pane) {
        Walkthrough walkthrough = shown().walkthrough;
        boolean overruled = walkthrough != null && walkthrough.comesToFront();
        kept = pane == Pane.FORMULATION || (pane == Pane.TREE && overruled) ? pane : null;
        shown.set(new Shown(
                pane == Pane.WALKTHROUGH && walkthrough == null ? Pane.TREE : pane, walkthrough, shown().frame));
    }

    /** Brings the walkthrough to the front, at the nearest frame that it has. */
    public void goToFrame(int frame) {
        Walkthrough walkthrough = shown().walkthrough;
        if (walkthrough != null) {
            kept = null;
            // The size can be dear to find, and the steps' own frames are always there.
            int nearest =
                    frame < walkthrough.stepFrames() ? Math.max(0, frame) : Math.min(walkthrough.size() - 1, frame);
            shown.set(new Shown(Pane.WALKTHROUGH, walkthrough, nearest));
        }
    }

    /** Brings frames to the front that belong to no step, until the next one. */
    public void showInstead(Walkthrough other, int frame) {
        shown.set(new Shown(Pane.WALKTHROUGH, other, frame));
    }

    /** Whether a frame is in front that is not the step's own. */
    public boolean isLookingCloser() {
        return shown().pane == Pane.WALKTHROUGH
                && shown().walkthrough != null
                && (isApart() || shown().frame >= shown().walkthrough.stepFrames());
    }

    public boolean isApart() {
        return shown().inEffect().filter(Walkthrough::isApart).isPresent();
    }

    /** Moves by one frame, if that stays among those that are steps of the run. */
    public boolean step(int direction) {
        Shown now = shown();
        int steps = now.inEffect().map(Walkthrough::stepFrames).orElse(0);
        int next = now.frame + direction;
        boolean within = now.frame < steps && next >= 0 && next < steps;
        if (within) {
            shown.set(new Shown(now.pane, now.walkthrough, next));
        }
        return within;
    }

    /** Follows the phase again, with the step's answer in view. */
    public void reset() {
        kept = null;
        fromFirstFrame = false;
        show(ofTheStep);
    }

    /** Leaves the pane as it is, so that it does not flicker. */
    void clear() {
        ofTheStep = Optional.empty();
        shown.set(new Shown(shown().pane, null, 0));
    }

    void show(Optional<Walkthrough> next) {
        ofTheStep = next;
        Pane following = next.filter(Walkthrough::comesToFront).isPresent() ? Pane.WALKTHROUGH : Pane.TREE;
        int frame = fromFirstFrame ? 0 : next.map(Walkthrough::stepFrames).orElse(1) - 1;
        shown.set(new Shown(Objects.requireNonNullElse(kept, following), next.orElse(null), frame));
    }

    /** What can be in front. */
    public enum Pane {
        TREE,
        WALKTHROUGH,
        FORMULATION
    }

    /** The pane in front, and the current step's walkthrough if it has one. */
    public record Shown(Pane pane, @Nullable Walkthrough walkthrough, int frame) {
        /** The walkthrough, if the map and the words go by its frame. */
        public Optional<Walkthrough> inEffect() {
            return Optional.ofNullable(walkthrough).filter(it -> pane == Pane.WALKTHROUGH || it.comesToFront());
        }
    }
}
