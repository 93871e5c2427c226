package deadhead.ui.view.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import deadhead.explain.ChangeTable;
import deadhead.explain.CutTable;
import deadhead.explain.MasterTable;
import deadhead.explain.NodeTables;
import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.figure.plots.ConvergencePlot;
import deadhead.trace.Event;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Selection;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.Pages;
import deadhead.ui.view.common.PlotView;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The pseudocode, and five tabs of tables and plots for the selected node. Only the tab in front is kept up to date. */
public final class InspectorView extends StackPane {
    /** In ems. With the button that enlarges them. The name of the node takes the rest of their line. */
    private static final double TABS_WIDTH = 30.5;

    private final Workbench model;
    private final TabPane tabs = Controls.styled(new TabPane(), Styles.DENSE);
    private final Label moment = Controls.styled(new Label(), "inspector-moment");

    private final Map<Tab, Runnable> updates = new HashMap<>();
    /** The tabs that have something to say of the best routes too. */
    private final Set<Tab> forRoutes;

    InspectorView(Controller controller) {
        model = controller.model;
        tabs.setId("inspector");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinSize(0, 0);
        setMinSize(0, 0);
        moment.setId("inspector-moment");
        moment.maxWidthProperty()
                .bind(widthProperty()
                        .subtract(model.appearance.textSize.multiply(TABS_WIDTH))
                        .map(room -> Math.max(0, room.doubleValue())));
        BooleanProperty enlarged = model.appearance.inspectorEnlarged;
        Button enlarge = Controls.iconButton(
                "enlarge-inspector",
                Feather.CHEVRONS_UP,
                "Let the inspector take the tree's place too, or give it back",
                () -> enlarged.set(!enlarged.get()));
        Controls.follow(
                () -> enlarge.setGraphic(new FontIcon(enlarged.get() ? Feather.CHEVRONS_DOWN : Feather.CHEVRONS_UP)),
                enlarged);
        HBox corner = new HBox(Controls.shownWhile(moment, model.appearance.presenting.not()), enlarge);
        corner.setAlignment(Pos.CENTER_RIGHT);
        corner.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().addAll(tabs, corner);
        setAlignment(Pos.TOP_RIGHT);
        PseudocodeView pseudocode = new PseudocodeView(controller);
        Tab steps = tab(
                "Steps",
                "Where the run is in the algorithm. Click a line to run until it.",
                pseudocode,
                pseudocode::redraw);
        Tab edges = tableTab(
                "Edges", "Each edge's deadheading zₑ, bounds and duals, the fractional ones first.", NodeTables::edges);
        Tab cuts = cutsTab();
        Tab routes = routesTab();
        branchingTab();
        nodeTab();
        forRoutes = Set.of(steps, edges, routes);
        Controls.onFocus(model, focus -> {
            Selection selection = focus.selection();
            Tab home = selection instanceof Selection.OfCut
                    ? cuts
                    : selection instanceof Selection.OfRoute
                            ? routes
                            : selection instanceof Selection.OfEdge ? edges : null;
            if (home != null && !isFocusWithin()) {
                tabs.getSelectionModel().select(home);
            }
        });
        Controls.onShown(model, this::update);
        tabs.getSelectionModel().selectedItemProperty().addListener((property, old, tab) -> {
            model.detail.tab.set(tab.getText().toLowerCase(Locale.ROOT));
            update();
        });
        model.detail.tab.addListener((property, old, name) -> tabs.getTabs().stream()
                .filter(tab -> tab.getText().equalsIgnoreCase(name))
                .forEach(tabs.getSelectionModel()::select));
    }

    /** The table in front, in the order shown; the edges' while a plot is in front. */
    public Table table() {
        return tabs.getSelectionModel().getSelectedItem().getContent().lookup(".table-view")
                        instanceof InspectorTable view
                ? view.table()
                : tables().edges();
    }

    private void update() {
        boolean pinned = !model.focus().isFollowing() && !model.showsBestRoutes();
        moment.setText(Notation.moment(model.shown()) + (pinned ? ", pinned" : ""));
        Tab tab = tabs.getSelectionModel().getSelectedItem();
        if (model.showsBestRoutes() && !forRoutes.contains(tab)) {
            tab.setContent(Controls.paragraph(
                    "The best routes are a solution, not a node, so they have no LP. Pick a node in the tree.",
                    "no-node",
                    Styles.TEXT_MUTED));
        } else {
            requireNonNull(updates.get(tab)).run();
        }
    }

    private NodeTables tables() {
        return new NodeTables(model.state(), model.shown());
    }

    private Tab tab(String title, String help, Node content, Runnable update) {
        Tab tab = new Tab(title);
        tab.setId(title.toLowerCase(Locale.ROOT) + "-tab");
        tab.setTooltip(Controls.tooltip(help));
        // The content joins the scene when the tab first comes to the front, which lets the window appear sooner.
        updates.put(tab, () -> {
            tab.setContent(content);
            update.run();
        });
        tabs.getTabs().add(tab);
        return tab;
    }

    private Tab tableTab(String title, String help, Function<NodeTables, Table> table) {
        InspectorTable view = new InspectorTable(title.toLowerCase(Locale.ROOT), model);
        return tab(title, help, view, () -> view.show(table.apply(tables())));
    }

    private Tab cutsTab() {
        InspectorTable view = new InspectorTable("cuts", model);
        return tab("Cuts", "The cuts of this node. Pick one to see it on the map.", view, () -> {
            Table whole = tables().cuts();
            view.show(CutTable.of(model.state(), model.shown(), whole), whole);
        });
    }

    private Tab routesTab() {
        InspectorTable view = new InspectorTable("routes", model);

        ToggleButton drive = Controls.toggle(
                "drive", "Drive", "Send a vehicle along the selected route, or along all that are shown.");
        drive.setGraphic(new FontIcon(Feather.TRUCK));
        drive.selectedProperty().bindBidirectional(model.appearance.driving);
        drive.setOnAction(event -> {
            if (drive.isSelected()
                    && model.scene().routes().isEmpty()
                    && !view.getItems().isEmpty()) {
                model.select(view.getItems().get(0).selection());
            }
        });
        return tab(
                "Routes",
                "The routes in use and their weights λ. Pick one to see it on the map.",
                new BorderPane(
                        view,
                        Controls.styled(
                                Controls.row(
                                        Controls.styled(
                                                new Label("Pick a route to see it on the map."), Styles.TEXT_MUTED),
                                        Controls.spacer(),
                                        drive),
                                "panel-header"),
                        null,
                        null,
                        null),
                () -> {
                    view.show(tables().routes());
                    drive.setDisable(view.getItems().isEmpty());
                });
    }

    private void branchingTab() {
        InspectorTable candidates = new InspectorTable("candidates", model);
        InspectorTable fixings = new InspectorTable("fixings", model);
        Pages pages = new Pages();
        pages.add(
                "Candidates",
                "What strong branching tried, and its choice.",
                candidates,
                () -> candidates.show(tables().candidates()));
        pages.add(
                "Fixing",
                "What reduced cost fixing changed, and why.",
                fixings,
                () -> fixings.show(tables().fixings()));
        tab("Branching", "The candidates for branching, and reduced cost fixing.", pages, pages::update);
    }

    private void nodeTab() {
        Label constraints = Controls.paragraph("", "constraints");
        constraints.setId("constraints");
        PlotView plot = new PlotView(
                model.appearance,
                "The master's value and the proven bound over the iterations at this node.",
                page -> ConvergencePlot.draw(
                        model.state().instance(), model.focus().node(), page));
        Pages pages = new Pages();
        pages.add(
                "Progress",
                "The constraints from the root, and how the LP converged.",
                new BorderPane(plot, constraints, null, null, null),
                () -> {
                    NodeState node = model.focus().node();
                    Notation say = new Notation(model.state().instance());
                    constraints.setText(
                            node.id() == Event.ROOT
                                    ? "The root has no branching constraints."
                                    : "Node " + node.id() + ":  "
                                            + node.restrictions().branches().stream()
                                                    .map(say::constraint)
                                                    .collect(joining(",  ")));
                    plot.redraw();
                });
        InspectorTable changes = new InspectorTable("changes", model);
        pages.add(
                "What changed",
                "This node against its parent: which zₑ moved, and which routes and cuts came and went.",
                changes,
                () -> changes.show(ChangeTable.of(model.state(), model.focus().node())));
        InspectorTable master = new InspectorTable("master", model);
        pages.add(
                "Master",
                "The restricted master as a table: its routes, the edges they cover, and the duals.",
                master,
                () -> master.show(MasterTable.of(model.state(), model.focus().node())));
        tab("Node", "The node's constraints, its progress, its changes and its master.", pages, pages::update);
    }
}
