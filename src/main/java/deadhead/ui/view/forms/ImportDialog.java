package deadhead.ui.view.forms;

import atlantafx.base.theme.Styles;
import deadhead.explain.Notation;
import deadhead.figure.map.MapScene;
import deadhead.io.loading.Adjustments;
import deadhead.io.loading.ConnectedComponent;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.Size;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Vertex;
import deadhead.trace.branching.Restrictions;
import deadhead.ui.controller.ImportRequest;
import deadhead.ui.controller.ImportRequest.Draft;
import deadhead.ui.model.Appearance;
import deadhead.ui.view.common.Controls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Shows the graph that a file holds and how it was read, and asks for what the file lacks. */
public final class ImportDialog extends Dialog<Overrides> {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);

    private final ImportRequest request;
    private final ReadingFields fields;
    private final VehicleFields fleet;
    private final ImportMap map;
    private final TextField depot = Controls.explained(
            new TextField(), "The name of the vertex where routes start and end; or click it on the map");
    private final CheckBox reachableOnly =
            Controls.explained(new CheckBox(), "The map is in pieces, and routes can serve only the depot's piece");
    private final Button serveAll = Controls.button(
            "import-serve-all", "Serve all", "Undo the choice of streets", () -> leaveUnserved(Set.of()), Styles.SMALL);
    private final Label size = Controls.paragraph("", Styles.TEXT_BOLD);
    private final Label advice = Controls.paragraph("");
    private final Label notes = Controls.paragraph("", "help");
    private final Label problem = Controls.paragraph("", Styles.DANGER);

    /** The last reading that could be made. */
    private Draft shown;

    /** False while the reading that the fields ask for is being made, or if there is none. */
    private boolean current = true;

    private Set<Integer> unserved;
    private int depotIndex;

    public ImportDialog(ImportRequest request, Appearance appearance) {
        this.request = request;
        shown = request.draft();
        depotIndex = whole().depot();
        Adjustments given = request.given().adjustments();
        unserved = given.unserved();
        double em = appearance.textSize.get();
        fields = new ReadingFields(request.given(), 14 * em, this::readAgain);
        fleet = new VehicleFields(
                shown.preview().lacksCapacity()
                        ? ""
                        : whole().units().demand(whole().capacity()).toPlainString(),
                given.vehicles(),
                14 * em,
                this::update);
        map = new ImportMap(
                appearance,
                MapScene.plain(whole(), "", List.of()),
                shown.positions(),
                vertex -> depot.setText(whole().vertexName(vertex)),
                this::choose);
        map.setPrefSize(44 * em, 24 * em);
        depot.setId("import-depot");
        depot.setPrefWidth(14 * em);
        reachableOnly.setId("import-reachable");
        reachableOnly.setSelected(true);
        size.setId("import-size");
        advice.setId("import-advice");
        notes.setId("import-notes");
        getDialogPane().setContent(content(em));
        getDialogPane().getButtonTypes().addAll(IMPORT, ButtonType.CANCEL);
        show(shown);
        problem.setText(request.problem());
        Controls.follow(this::update, depot.textProperty(), reachableOnly.selectedProperty());
        setResultConverter(button -> IMPORT.equals(button) ? answers() : null);
        setOnShown(event -> Platform.runLater(fleet::focus));
    }

    /** The fields stand beside the map, and the notes below. Both scroll, so that the dialog fits a small screen. */
    private BorderPane content(double em) {
        VBox form = Controls.styled(new VBox(size, advice, Controls.labelled("Depot", depot), reachableOnly), "form");
        form.getChildren().addAll(fleet.rows());
        form.getChildren().addAll(fields.rows());
        ScrollPane side = Controls.scrolling(form);
        side.setPrefSize(27 * em, 33 * em);
        Label help = Controls.paragraph(
                "Click the depot. Drag a box over the streets to serve, or with Shift over those not to."
                        + " Scroll to zoom, and drag with the right button to move.",
                "help");
        help.setPrefWidth(36 * em);
        serveAll.setMinWidth(Region.USE_PREF_SIZE);
        ScrollPane account = Controls.scrolling(Controls.styled(
                new VBox(Controls.shownWhile(problem, problem.textProperty().isNotEmpty()), notes), "form"));
        account.setPrefSize(71 * em, 7.5 * em);
        account.setMinHeight(Region.USE_PREF_SIZE);
        Node tools = Controls.styled(new VBox(Controls.row(help, Controls.spacer(), serveAll)), "form");
        return new BorderPane(new BorderPane(map, null, null, tools, null), null, side, account, null);
    }

    /** The depot is left out, since it may not be a vertex in the new reading. */
    private void readAgain() {
        current = false;
        update();
        request.reader()
                .read(
                        fields.applyTo(request.given())
                                .withVehicles(request.given().capacity(), null),
                        this::show,
                        problem::setText);
    }

    private void show(Draft draft) {
        // The chosen streets go by their positions, which mean nothing in another graph.
        if (!ends(draft).equals(ends(shown))) {
            unserved = Set.of();
        }
        shown = draft;
        current = true;
        depotIndex = whole().depot();
        problem.setText("");
        fields.show(draft.preview());
        if (typedDepot() < 0) {
            depot.setText(whole().vertexName(depotIndex));
        }
        update();
    }

    /** The first box picks the streets to serve, and each later one adds to them. */
    private void choose(Set<Integer> boxed, boolean remove) {
        List<Integer> required = whole().requiredEdges().stream().map(Edge::id).toList();
        if (required.stream().anyMatch(boxed::contains)) {
            leaveUnserved(required.stream()
                    .filter(edge ->
                            boxed.contains(edge) ? remove : unserved.contains(edge) || (unserved.isEmpty() && !remove))
                    .collect(Collectors.toSet()));
        }
    }

    private void leaveUnserved(Set<Integer> edges) {
        unserved = edges;
        update();
    }

    /** Shows what Import would open. */
    private void update() {
        int typed = typedDepot();
        depotIndex = typed < 0 ? depotIndex : typed;
        Loaded all = shown.preview().loaded().withDepot(depotIndex);
        ConnectedComponent component =
                ConnectedComponent.ofDepot(new Adjustments(unserved, /* reachableOnly= */ false, 0)
                        .apply(all)
                        .instance());
        List<Integer> cutOff = component.outside().stream()
                .filter(Edge::required)
                .map(Edge::id)
                .toList();
        boolean disconnected =
                ConnectedComponent.ofDepot(all.instance()).outside().stream().anyMatch(Edge::required)
                        || request.given().adjustments().reachableOnly();
        reachableOnly.setText(
                "Drop %s".formatted(Notation.count(component.outside().size(), "unreachable edge")));
        reachableOnly.setVisible(disconnected);
        reachableOnly.setManaged(disconnected);
        serveAll.setVisible(!unserved.isEmpty());
        Loaded result = adjustments().apply(all);
        describe(result);
        map.show(scene(component, cutOff), shown.positions());
        getDialogPane()
                .lookupButton(IMPORT)
                .setDisable(!current
                        || typed < 0
                        || (fleet.capacity() == null && fleet.vehicles() == 0)
                        || (!cutOff.isEmpty() && !reachableOnly.isSelected()));
    }

    private void describe(Loaded result) {
        Instance instance = result.instance();
        size.setText("%d vertices and %s, %d required."
                .formatted(
                        instance.vertices().size(),
                        Notation.count(instance.edges().size(), "edge"),
                        instance.requiredEdges().size()));
        advice.setText(Size.advice(instance));
        fleet.show(instance);
        // What the user's own choices did comes first, where it is seen without scrolling.
        List<String> lines = new ArrayList<>(result.notesWithoutOptions());
        Collections.rotate(lines, -shown.preview().loaded().notes().size());
        notes.setText(String.join("\n", lines));
    }

    /** The whole graph, with the other components marked as dropped, or else as a fault. */
    private MapScene scene(ConnectedComponent component, List<Integer> cutOff) {
        MapScene.Emphasis apart = adjustments().reachableOnly()
                ? MapScene.Emphasis.aside(
                        "dropped", component.outside().stream().map(Edge::id).toList())
                : MapScene.Emphasis.alerting("cannot be reached", cutOff);
        return new MapScene(
                component.whole(),
                "",
                null,
                Restrictions.NONE,
                List.of(),
                List.of(),
                apart.edges().isEmpty() ? List.of() : List.of(apart),
                null,
                Set.of(),
                /* costs= */ false);
    }

    private Adjustments adjustments() {
        return new Adjustments(unserved, reachableOnly.isVisible() && reachableOnly.isSelected(), fleet.vehicles());
    }

    private Instance whole() {
        return shown.preview().loaded().instance();
    }

    private static List<String> ends(Draft draft) {
        Instance instance = draft.preview().loaded().instance();
        return instance.edges().stream().map(edge -> instance.ends(edge.id())).toList();
    }

    private int typedDepot() {
        return whole().vertices().stream()
                .map(Vertex::name)
                .toList()
                .indexOf(depot.getText().strip());
    }

    /** Import accepts every column as shown, also those that were only guessed. */
    private Overrides answers() {
        Overrides chosen = fields.applyTo(request.given());
        return chosen.withReading(shown.preview().loaded().reading().columns(), chosen.oppositeEdges())
                .withVehicles(fleet.capacity(), depot.getText().strip())
                .with(adjustments());
    }
}
