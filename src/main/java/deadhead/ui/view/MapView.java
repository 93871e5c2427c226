package deadhead.ui.view;

import deadhead.explain.Explanation;
import deadhead.explain.Subjects;
import deadhead.figure.Figure;
import deadhead.figure.MapFigure;
import deadhead.figure.MapScene;
import deadhead.figure.Page;
import deadhead.figure.Projection;
import deadhead.model.Point;
import deadhead.trace.Subject;
import deadhead.ui.controller.Coach;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Workbench;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The street network, with the selected node's z, cuts and routes. */
final class MapView extends ZoomableView {
    private static final double STEPS_PER_SECOND = 1.4;

    private final Workbench model;
    private final Coach coach;

    /** The positions that the view is fitted to. Dragging a vertex leaves them, or the map would slide under the pointer. */
    private List<Point> framed;

    private boolean movingVertex;
    private long departure;

    MapView(Controller controller) {
        super(controller.model.appearance, "Map of the streets. The Edges, Cuts and Routes tabs list what it shows.");
        model = controller.model;
        coach = controller.coach;

        setId("map");
        framed = model.positions();
        model.positionsProperty().addListener((property, old, placed) -> {
            if (!movingVertex) {
                fit();
            }
        });

        model.driving.addListener((property, old, driving) -> {
            departure = System.nanoTime();
            redraw();
        });
        Controls.onShown(model, () -> {
            hideTooltip();
            redraw();
        });
    }

    @Override
    Figure draw(Page page) {
        MapScene scene = model.scene();
        OptionalDouble driven = OptionalDouble.empty();
        if (model.driving.get() && !scene.routes().isEmpty()) {
            // Each lap ends with a short rest at the depot, full.
            int longest = scene.routes().stream()
                    .mapToInt(route -> route.steps().size())
                    .max()
                    .orElse(1);
            driven = OptionalDouble.of(
                    Math.min(1, ((System.nanoTime() - departure) / 1e9 * STEPS_PER_SECOND % (longest + 2)) / longest));
            redraw();
        }
        return MapFigure.draw(scene, model.positions(), projection(), page, driven);
    }

    @Override
    void fit() {
        framed = model.positions();
        super.fit();
    }

    @Override
    void clicked(@Nullable Subject subject, Point at, int clicks) {
        coach.pick(subject);
    }

    @Override
    boolean dragged(Subject subject, Point to) {
        if (subject instanceof Subject.OfVertex vertex) {
            movingVertex = true;
            model.moveVertex(vertex.id(), projection().toWorld(to));
            movingVertex = false;
        }
        return subject instanceof Subject.OfVertex;
    }

    @Override
    String describe(Subject subject) {
        Explanation explanation = new Subjects(model.state(), model.shown()).explain(subject);
        return explanation.title() + "\n" + explanation.text();
    }

    private Projection projection() {
        return Projection.fitting(framed, page(), zoom());
    }
}
