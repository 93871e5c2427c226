package deadhead.ui.view.common;

import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.model.Point;
import deadhead.ui.model.Appearance;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Affine;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Shows a figure on a canvas no larger than the view, and redraws it at most once a frame. */
public abstract class FigureView extends Region {
    /** A figure with more marks takes longer than a frame or two to draw. */
    private static final int MANY_MARKS = 4000;

    protected final Appearance appearance;
    private final Affine moved = new Affine();
    private final PauseTransition settling = new PauseTransition(Duration.millis(180));

    private final Canvas canvas = new Canvas();
    private @Nullable Figure figure;
    private Point leastPage = new Point(0, 0);

    private final AnimationTimer nextFrame = new AnimationTimer() {
        @Override
        public void handle(long now) {
            stop();
            paint();
        }
    };

    protected FigureView(Appearance appearance, String description) {
        this.appearance = appearance;
        canvas.setManaged(false);
        canvas.getTransforms().add(moved);
        settling.setOnFinished(event -> redraw());
        getChildren().add(canvas);
        getStyleClass().add("figure");
        setMinSize(0, 0);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(description);
        // Nothing is painted outside the scene, so a view that comes back has to catch up.
        Controls.follow(
                this::redraw, appearance.dark, appearance.textSize, widthProperty(), heightProperty(), sceneProperty());
    }

    /** The picture as it should be now. To animate, call {@link #redraw} from here. */
    protected abstract Figure draw(Page page);

    public final void redraw() {
        nextFrame.start();
    }

    /**
     * Redraws after a pan or zoom, which has scaled the page and put its top left corner there. A large figure's pixels are
     * moved at once, and it is drawn anew when the pointer rests.
     */
    protected final void redrawMoved(double across, double down, Point corner) {
        if (figure == null || figure.marks().size() < MANY_MARKS) {
            redraw();
            return;
        }
        moved.prependScale(across, down);
        moved.prependTranslation(corner.x() * scale(), corner.y() * scale());
        setClip(new Rectangle(getWidth(), getHeight()));
        settling.playFromStart();
    }

    /** The picture on screen. */
    public final Figure figure() {
        return figure == null ? draw(page()) : figure;
    }

    public final Page page() {
        return new Page(Math.max(1, getWidth()) / scale(), Math.max(1, getHeight()) / scale(), appearance.palette());
    }

    public final double scale() {
        double wanted = appearance.textSize.get() / Appearance.NORMAL_TEXT;
        return getWidth() * getHeight() == 0
                ? wanted
                : Math.min(wanted, Math.min(getWidth() / leastPage.x(), getHeight() / leastPage.y()));
    }

    /** For a picture that is laid out like a page of text: in a smaller view it shrinks, and loses nothing. */
    public final void setLeastPage(double width, double height) {
        leastPage = new Point(width, height);
    }

    protected final Point onPage(double x, double y) {
        return new Point(x / scale(), y / scale());
    }

    protected final Point onPage(MouseEvent event) {
        return onPage(event.getX(), event.getY());
    }

    private void paint() {
        if (getScene() != null && getWidth() > 0 && getHeight() > 0) {
            // The border that shows keyboard focus lies under the canvas's edge, so the canvas leaves it free.
            canvas.setWidth(getWidth());
            canvas.setHeight(Math.max(0, getHeight() - 2));
            moved.setToIdentity();
            setClip(null);
            figure = draw(page());
            canvas.getGraphicsContext2D().setTransform(1, 0, 0, 1, 0, 0);
            canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
            CanvasPainter.paint(figure, canvas.getGraphicsContext2D(), scale());
        }
    }
}
