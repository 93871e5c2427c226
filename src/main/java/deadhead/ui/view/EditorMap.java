package deadhead.ui.view;

import deadhead.figure.Figure;
import deadhead.figure.MapFigure;
import deadhead.figure.MapScene;
import deadhead.figure.Page;
import deadhead.figure.Projection;
import deadhead.figure.Zoom;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.Subject;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Editor;
import deadhead.ui.model.Blueprint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The map of the instance being edited. */
final class EditorMap extends ZoomableView {
    private final Blueprint blueprint;
    private final Editor editor;
    private List<Point> framed;
    private boolean dragging;

    EditorMap(Controller controller) {
        super(controller.model.appearance, "Map of the instance being edited.");
        blueprint = controller.model.blueprint;
        editor = controller.editor;
        framed = blueprint.positions();
        setId("editor-map");
        Controls.follow(this::redraw, blueprint.selected, blueprint.tool);
        blueprint.instanceProperty().addListener((property, old, next) -> {
            // An edit must not move the map under the pointer, but a whole new town must come into view.
            if (Collections.disjoint(old.vertices(), next.vertices())
                    || !old.name().equals(next.name())) {
                fit();
            }
            redraw();
        });
        Controls.follow(this::fit, controller.model.mode);
        addEventHandler(MouseEvent.MOUSE_RELEASED, event -> dragging = false);
    }

    @Override
    Figure draw(Page page) {
        List<MapScene.Emphasis> emphases = new ArrayList<>();
        Instance instance = blueprint.instance();
        instance.unservable()
                .ifPresent(fault -> emphases.add(
                        new MapScene.Emphasis("cannot be served", List.of(fault.edge()), List.of(), true)));
        blueprint
                .selected
                .get()
                .ifPresent(subject -> emphases.add(
                        subject instanceof Subject.OfEdge edge
                                ? MapScene.Emphasis.ofEdges("selected", List.of(edge.id()))
                                : MapScene.Emphasis.ofVertices(
                                        "selected", List.of(((Subject.OfVertex) subject).id()))));
        String hint =
                switch (blueprint.tool.get()) {
                    case SELECT -> "Click an edge or a vertex to change it. Drag a vertex to move it.";
                    case ADD_VERTEX -> "Click where the new vertex goes.";
                    case ADD_EDGE ->
                        blueprint.selected.get().orElse(null) instanceof Subject.OfVertex
                                ? "Now click the edge's other end."
                                : "Click one end of the new edge.";
                    case DELETE -> "Click an edge or a vertex to delete it.";
                };
        return MapFigure.draw(
                MapScene.plain(instance, hint, emphases),
                blueprint.positions(),
                projection(),
                page,
                OptionalDouble.empty());
    }

    @Override
    void fit() {
        framed = blueprint.positions();
        super.fit();
    }

    @Override
    void clicked(@Nullable Subject subject, Point at, int clicks) {
        editor.click(subject, projection().toWorld(at));
    }

    @Override
    boolean dragged(Subject subject, Point to) {
        if (subject instanceof Subject.OfVertex vertex) {
            editor.drag(vertex.id(), projection().toWorld(to), !dragging);
            dragging = true;
        }
        return dragging;
    }

    @Override
    String describe(Subject subject) {
        return "";
    }

    /** A little smaller than fits, which leaves room to build at the edge of town. */
    private Projection projection() {
        Projection fitted = Projection.fitting(framed, page(), Zoom.FIT.at(page().centre(), 0.85, zoomLimit()));
        return new Projection(
                fitted.scale() * zoom().factor(),
                fitted.origin().times(zoom().factor()).plus(zoom().shift()));
    }
}
