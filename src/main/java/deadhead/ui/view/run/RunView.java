package deadhead.ui.view.run;

import deadhead.figure.map.Layer;
import deadhead.layout.MapLayout;
import deadhead.layout.TidyTree;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.collections.SetChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;

/** The open run: map and explanation on the left, tree and inspector on the right, the timeline below. */
public final class RunView extends BorderPane {
    public final MapView map;
    public final SearchTreeView tree;
    public final DetailView detail;
    public final TimelineView timeline;
    public final InspectorView inspector;

    private final Workbench model;
    private final BorderPane mapPanel;

    private final Node explanation;

    private final Label arithmetic = Controls.paragraph("", "arithmetic", "beside-lesson");
    private final Label stepSize = Controls.styled(new Label(), "step-size");
    private final BoundsView bounds;

    public RunView(Controller controller, RunActions actions) {
        model = controller.model;
        map = new MapView(controller);
        tree = new SearchTreeView(
                model.appearance, model::focus, () -> model.shown().id(), model::select, controller.choices::pick);
        tree.setId("tree");
        Controls.onShown(model, tree::update);
        Controls.follow(tree::reset, model.sessionProperty());
        mapPanel = mapPanel();
        detail = detail(controller);
        explanation = new ExplanationView(model, actions);
        inspector = new InspectorView(controller);
        arithmetic.setId("lesson-arithmetic");
        arithmetic.setMaxWidth(Double.MAX_VALUE);
        Controls.shownWhile(arithmetic, arithmetic.textProperty().isNotEmpty());
        Runnable sum = () -> arithmetic.setText(
                model.learning.lessonSpeaks.get()
                        ? String.join("\n", model.explanation().arithmetic())
                        : "");
        Controls.onShown(model, sum);
        Controls.follow(sum, model.learning.lessonSpeaks);
        stepSize.setId("step-size");
        stepSize.visibleProperty().bind(model.learning.lessonSpeaks.not());
        stepSize.textProperty()
                .bind(model.pace.stepSize.map(size -> "by " + size.name().toLowerCase(Locale.ROOT)));
        timeline = Controls.styled(new TimelineView(controller), "timeline");
        Controls.shownWhile(mapPanel.getTop(), model.appearance.presenting.not());
        bounds = new BoundsView(model);

        Controls.follow(
                this::arrange,
                model.appearance.presenting,
                model.appearance.inspectorEnlarged,
                model.learning.lessonSpeaks,
                model.detail.shownProperty().map(shown -> model.detail.isApart()));
        Controls.follow(
                () -> setBottom(
                        model.learning.lesson.get().isPresent() || model.appearance.presenting.get() ? null : timeline),
                model.appearance.presenting,
                model.learning.lesson);
    }

    /**
     * A presentation has no toolbar. The bounds stand over the tree, and the words run across the whole width. While a lesson
     * speaks, only the narration's arithmetic is left, under the map.
     */
    private void arrange() {
        boolean narrating = !model.learning.lessonSpeaks.get();
        BorderPane mapAndSums = new BorderPane(mapPanel, null, null, arithmetic, null);
        mapAndSums.setMinSize(0, 0);
        Node content;
        if (model.appearance.presenting.get()) {
            Node pane = model.appearance.inspectorEnlarged.get() && !model.detail.isApart() ? inspector : detail;
            BorderPane search = new BorderPane(
                    pane,
                    Controls.styled(Controls.row(stepSize, Controls.spacer(), bounds), "standing"),
                    null,
                    null,
                    null);
            search.setMinSize(0, 0);
            Node pictures = Controls.split(Orientation.HORIZONTAL, 0.48, mapAndSums, search);
            content = narrating ? Controls.split(Orientation.VERTICAL, 0.73, pictures, explanation) : pictures;
        } else {
            Node left = narrating ? Controls.split(Orientation.VERTICAL, 0.7, mapAndSums, explanation) : mapAndSums;
            content = Controls.split(Orientation.HORIZONTAL, 0.52, left, rightColumn());
        }
        setCenter(Controls.styled(content, "workspace"));
    }

    /** Frames that are apart from the run have no use for its tables. */
    private Node rightColumn() {
        if (model.detail.isApart()) {
            return detail;
        }
        return model.appearance.inspectorEnlarged.get()
                ? inspector
                : Controls.split(Orientation.VERTICAL, 0.58, detail, inspector);
    }

    private BorderPane mapPanel() {
        ToggleButton best = layer(
                Layer.BEST_ROUTES,
                "Best routes",
                "Show the best real routes found so far, in place of the selected node.");
        Controls.onFocus(model, focus -> best.setDisable(focus.state().best() == null));
        return Controls.panel(
                "MAP",
                map,
                layer(Layer.DEADHEADING, "Deadheading zₑ", "Show how often each edge is crossed without being served."),
                layer(Layer.CUTS, "Cuts", "Shade cuts that were just separated."),
                layer(Layer.ROUTES, "Routes", "Show all the routes that this node's master uses."),
                layer(Layer.COSTS, "Costs", "Label each edge with its cost, and its demand in brackets."),
                best,
                spread(),
                Controls.iconButton(
                        "fit-map",
                        Feather.MAXIMIZE,
                        "Fit the map (F). Scroll to zoom; drag to pan or to move a vertex.",
                        map::fit));
    }

    /** Only a street map has this button. */
    private ToggleButton spread() {
        ToggleButton spread = Controls.toggle(
                "spread-map",
                "Spread",
                "Give the dense centre more room, and the outskirts less. The map is then not to scale.");
        ObjectProperty<MapLayout> layout = model.appearance.layout;
        Controls.follow(() -> spread.setSelected(layout.get() == MapLayout.SPREAD), layout);
        spread.setOnAction(event -> layout.set(spread.isSelected() ? MapLayout.SPREAD : MapLayout.AUTOMATIC));
        return Controls.shownWhile(
                spread,
                Controls.when(model, focus -> focus.state().instance().isStreetMap())
                        .flatMap(map -> spread.selectedProperty().map(on -> map || on)));
    }

    private ToggleButton layer(Layer layer, String text, String help) {
        ToggleButton toggle = Controls.toggle("layer-" + layer.name().toLowerCase(Locale.ROOT), text, help);
        toggle.setSelected(model.appearance.layers.contains(layer));
        model.appearance.layers.addListener(
                (SetChangeListener<Layer>) change -> toggle.setSelected(model.appearance.layers.contains(layer)));
        toggle.setOnAction(event -> {
            model.appearance.show(layer, toggle.isSelected());
            model.select(null);
        });
        return toggle;
    }

    private DetailView detail(Controller controller) {
        ToggleButton byBound = Controls.toggle(
                "by-bound", "By bound", "Put each node at the height of its bound, with the cutoff as a line.");
        byBound.selectedProperty().bindBidirectional(model.appearance.treeByBound);
        ToggleButton expand = Controls.toggle(
                "expand",
                "All nodes",
                "Show every node. Otherwise a large tree collapses its finished and its deepest subtrees.");
        expand.selectedProperty().bindBidirectional(model.appearance.treeExpanded);
        return new DetailView(
                controller,
                tree,
                Controls.styled(Controls.panel("QUEUE", new QueueView(controller)), "queue"),
                Controls.shownWhile(
                        expand,
                        Controls.when(model, focus -> focus.state().nodes().size() > TidyTree.SMALL)),
                byBound,
                Controls.iconButton(
                        "fit-tree",
                        Feather.MAXIMIZE,
                        "Fit the tree (F). Double-click a node to collapse or expand it.",
                        tree::fit));
    }
}
