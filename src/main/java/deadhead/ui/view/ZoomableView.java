package deadhead.ui.view;

import deadhead.figure.Zoom;
import deadhead.model.Point;
import deadhead.trace.Subject;
import deadhead.ui.model.Appearance;
import javafx.animation.PauseTransition;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** A figure that zooms at the pointer, pans by dragging, and explains what the pointer rests on. */
abstract class ZoomableView extends FigureView {
    private final Tooltip tooltip = Controls.tooltip("");
    private final PauseTransition rest = new PauseTransition(Duration.millis(600));
    private Zoom zoom = Zoom.FIT;
    private Point pointer = new Point(0, 0);
    private @Nullable Subject grabbed;

    ZoomableView(Appearance appearance, String description) {
        super(appearance, description);
        setFocusTraversable(true);
        setOnScroll(event -> zoomAt(onPage(event.getX(), event.getY()), Math.exp(event.getDeltaY() / 250)));
        setOnZoom(event -> zoomAt(onPage(event.getX(), event.getY()), event.getZoomFactor()));
        setOnMousePressed(event -> {
            hideTooltip();
            requestFocus();
            pointer = onPage(event);
            grabbed = figure().at(pointer).orElse(null);
        });
        setOnMouseDragged(event -> {
            if (!event.isStillSincePress()) {
                if (grabbed == null || !dragged(grabbed, onPage(event))) {
                    zoom = zoom.panned(onPage(event).minus(pointer));
                }
                pointer = onPage(event);
                redraw();
            }
        });
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                clicked(grabbed, onPage(event), event.getClickCount());
            }
        });
        setOnMouseMoved(this::hover);
        setOnMouseExited(event -> hideTooltip());
        addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if ("+=-".contains(event.getCharacter()) && !event.isShortcutDown()) {
                zoomAt(
                        onPage(getWidth() / 2, getHeight() / 2),
                        event.getCharacter().equals("-") ? 0.8 : 1.25);
            }
        });
    }

    abstract void clicked(@Nullable Subject subject, Point at, int clicks);

    /** The text of the subject's tooltip; empty for none. */
    abstract String describe(Subject subject);

    /** True when the view moves the subject itself, so that the drag does not pan. */
    boolean dragged(Subject subject, Point to) {
        return false;
    }

    final Zoom zoom() {
        return zoom;
    }

    void fit() {
        zoom = Zoom.FIT;
        redraw();
    }

    private void zoomAt(Point centre, double factor) {
        hideTooltip();
        zoom = zoom.at(centre, factor);
        redraw();
    }

    private void hover(MouseEvent event) {
        hideTooltip();
        Point at = onPage(event);
        setCursor(figure().at(at).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        rest.setOnFinished(finished -> figure().at(at)
                .map(this::describe)
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> {
                    tooltip.setText(text);
                    tooltip.setConsumeAutoHidingEvents(false);
                    tooltip.setAutoHide(true);
                    tooltip.show(this, event.getScreenX() + 16, event.getScreenY() + 16);
                }));
        rest.playFromStart();
    }

    final void hideTooltip() {
        rest.stop();
        tooltip.hide();
    }
}
