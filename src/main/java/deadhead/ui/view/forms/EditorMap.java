package deadhead.ui.view.forms;

import deadhead.figure.map.MapFigure;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.Projection;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Zoom;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.state.Selection;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Editor;
import deadhead.ui.model.EditedInstance;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.ZoomableView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The map of the instance being edited. */
final class EditorMap extends ZoomableView {
    private final EditedInstance editing;
    private final Editor editor;
    private List<Point> framed;
    private boolean dragging;

    EditorMap(Controller controller) {
        super(controller.model.appearance, "Map of the instance being edited.");
        editing = controller.model.editing;
        editor = controller.editor;
        framed = editing.positions();
        setId("editor-map");
        Controls.follow(this::redraw, editing.selected, editing.tool);
        editing.instanceProperty().addListener((property, old, next) -> {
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
    protected Figure draw(Page page) {
        List<MapScene.Emphasis> emphases = new ArrayList<>();
        Instance instance = editing.instance();
        instance.unservable()
                .ifPresent(
                        fault -> emphases.add(MapScene.Emphasis.alerting("cannot be served", List.of(fault.edge()))));
        editing.selected
                .get()
                .ifPresent(selection -> emphases.add(
                        selection instanceof Selection.OfEdge edge
                                ? MapScene.Emphasis.ofEdges("selected", List.of(edge.id()))
                                : MapScene.Emphasis.ofVertices(
                                        "selected", List.of(((Selection.OfVertex) selection).id()))));
        String hint =
                switch (editing.tool.get()) {
                    case SELECT -> "Click an edge or a vertex to change it. Drag a vertex to move it.";
                    case ADD_VERTEX -> "Click where the new vertex goes.";
                    case ADD_EDGE ->
                        editing.selected.get().orElse(null) instanceof Selection.OfVertex
                                ? "Now click the edge's other end."
                                : "Click one end of the new edge.";
                    case DELETE -> "Click an edge or a vertex to delete it.";
                };
        return MapFigure.draw(
                MapScene.plain(instance, hint, emphases),
                editing.positions(),
                projection(),
                page,
                OptionalDouble.empty());
    }

    @Override
    public void fit() {
        framed = editing.positions();
        super.fit();
    }

    @Override
    protected void clicked(@Nullable Selection selection, Point at, int clicks) {
        editor.click(selection, projection().toWorld(at));
    }

    @Override
    protected boolean dragged(Selection selection, Point to) {
        if (selection instanceof Selection.OfVertex vertex) {
            editor.drag(vertex.id(), projection().toWorld(to), !dragging);
            dragging = true;
        }
        return dragging;
    }

    @Override
    protected String describe(Selection selection) {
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
