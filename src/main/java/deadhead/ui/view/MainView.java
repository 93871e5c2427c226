package deadhead.ui.view;

import deadhead.figure.Layer;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Appearance;
import deadhead.ui.model.Workbench;
import java.io.File;
import java.util.List;
import java.util.Locale;
import javafx.collections.SetChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;

/** The window's content: map and explanation on the left, tree and inspector on the right, the timeline below. */
public final class MainView extends BorderPane {
    private final Controller controller;
    private final Workbench model;
    private final RunActions actions;
    private final MapView map;
    private final SearchTreeView tree;

    public MainView(Controller controller) {
        this.controller = controller;
        model = controller.model;
        actions = new RunActions(controller);
        map = new MapView(model);
        tree = new SearchTreeView(model.appearance, model::focus, model::select);
        tree.setId("tree");
        Controls.onFocus(model, focus -> tree.update());
        Controls.follow(tree::reset, model.sessionProperty());
        SplitPane left = split(Orientation.VERTICAL, 0.71, mapPanel(), new ExplanationView(model, actions));
        SplitPane right = split(Orientation.VERTICAL, 0.58, treePanel(), new InspectorView(model));
        StackPane drawers = new StackPane(right, Controls.shownWhile(new SettingsView(controller), model.settingsOpen));
        right.visibleProperty().bind(model.settingsOpen.not());
        setTop(new VBox(
                new MenusView(controller, actions, this), new ToolbarView(controller, actions), new NoticeView(model)));
        setCenter(Controls.styled(split(Orientation.HORIZONTAL, 0.52, left, drawers), "workspace"));
        setBottom(Controls.styled(new TimelineView(controller), "timeline"));
        acceptDrops();
    }

    /** Puts this view in the stage, at that size. */
    public void install(Stage stage, double width, double height) {
        Scene scene = new Scene(this, width, height);
        Keys.install(scene, actions, this::fit);
        Theme.apply(scene, model.appearance);
        Controls.follow(
                () -> {
                    // Text grows with the window, though less than in proportion, so that a larger one also shows more.
                    double room = Math.max(1, Math.min(scene.getWidth() / 1280, scene.getHeight() / 720));
                    model.appearance.textSize.set(Math.round(
                            Appearance.NORMAL_TEXT * Math.pow(room, 0.75) * model.appearance.magnification.get()));
                },
                scene.widthProperty(),
                scene.heightProperty(),
                model.appearance.magnification);
        Controls.onFocus(
                model,
                focus -> stage.setTitle(focus.state().instance().name() + " ("
                        + focus.state().settings().preset().name().toLowerCase(Locale.ROOT) + ") – Deadhead"));
        stage.setScene(scene);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> lookup("#step").requestFocus());
    }

    void fit() {
        map.fit();
        tree.fit();
    }

    void quit() {
        getScene().getWindow().fireEvent(new WindowEvent(getScene().getWindow(), WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    private Node mapPanel() {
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
                Controls.iconButton(
                        "fit-map",
                        Feather.MAXIMIZE,
                        "Fit the map (F). Scroll to zoom; drag to pan or to move a vertex.",
                        map::fit));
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

    private Node treePanel() {
        ToggleButton byBound = Controls.toggle(
                "by-bound", "By bound", "Put each node at the height of its bound, with the cutoff as a line.");
        byBound.selectedProperty().bindBidirectional(model.appearance.treeByBound);
        Node panel = Controls.panel(
                "SEARCH TREE",
                tree,
                byBound,
                Controls.iconButton(
                        "fit-tree",
                        Feather.MAXIMIZE,
                        "Fit the tree (F). Double-click a node to collapse or expand it.",
                        tree::fit));
        HBox.setHgrow(panel, Priority.ALWAYS);
        HBox both = new HBox(panel, Controls.styled(Controls.panel("QUEUE", new QueueView(model)), "queue"));
        both.setMinSize(0, 0);
        return both;
    }

    private void acceptDrops() {
        setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(!files.isEmpty());
            files.stream().findFirst().ifPresent(file -> controller.documents.open(file.toPath()));
        });
    }

    private static SplitPane split(Orientation orientation, double divider, Node first, Node second) {
        SplitPane pane = new SplitPane(first, second);
        pane.setOrientation(orientation);
        pane.setDividerPositions(divider);
        pane.setMinSize(0, 0);
        return pane;
    }
}
