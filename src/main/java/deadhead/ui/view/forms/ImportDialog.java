package deadhead.ui.view.forms;

import atlantafx.base.theme.Styles;
import deadhead.explain.Notation;
import deadhead.figure.map.MapFigure;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.Projection;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.io.loading.Overrides;
import deadhead.io.text.Folders;
import deadhead.model.Edge;
import deadhead.model.Edits;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Vertex;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.state.Selection;
import deadhead.ui.controller.ImportRequest;
import deadhead.ui.controller.ImportRequest.Draft;
import deadhead.ui.model.Appearance;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.ZoomableView;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows the graph that a file holds and how it was read, and asks for what the file lacks. */
public final class ImportDialog extends Dialog<Overrides> {
    private final ImportRequest request;
    private final ReadingFields fields;
    private final Preview map;
    private final TextField capacity =
            Controls.explained(new TextField(), "What one vehicle can carry, in the units of the demand");
    private final TextField depot = Controls.explained(
            new TextField(), "The name of the vertex where routes start and end; or click it on the map");
    private final Label size = Controls.paragraph("", Styles.TEXT_BOLD);
    private final Label totals = Controls.paragraph("", "help");
    private final Label notes = Controls.paragraph("", "help");
    private final Label problem = Controls.paragraph("", Styles.DANGER);

    /** The reading that the fields ask for; null while it is being made, or if there is none. */
    private final ObjectProperty<@Nullable Draft> current = new SimpleObjectProperty<>();

    /** The last reading that could be made. */
    private Draft shown;

    public ImportDialog(ImportRequest request, Appearance appearance) {
        this.request = request;
        shown = request.draft();
        double em = appearance.textSize.get();
        fields = new ReadingFields(request.given(), 15 * em, this::readAgain);
        map = new Preview(appearance);
        map.setPrefSize(40 * em, 24 * em);
        capacity.setId("import-capacity");
        capacity.setPrefWidth(15 * em);
        capacity.setPromptText("what one vehicle carries");
        if (!shown.preview().lacksCapacity()) {
            capacity.setText(instance().units().demand(instance().capacity()).toPlainString());
        }
        depot.setId("import-depot");
        depot.setPrefWidth(15 * em);
        size.setId("import-size");
        show(shown);
        problem.setText(request.problem());
        Controls.follow(map::redraw, depot.textProperty());
        getDialogPane().setContent(content(em));
        ButtonType open = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(open, ButtonType.CANCEL);
        getDialogPane()
                .lookupButton(open)
                .disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> current.get() == null
                                || !capacity.getText().strip().matches("\\d{1,13}([.,]\\d{1,6})?")
                                || depotIndex() < 0,
                        current,
                        capacity.textProperty(),
                        depot.textProperty()));
        setResultConverter(button -> open.equals(button) ? answers() : null);
        setOnShown(event -> Platform.runLater(capacity::requestFocus));
    }

    /** The fields stand beside the map, and the notes below. Both scroll, so that the dialog fits a small screen. */
    private BorderPane content(double em) {
        VBox form = Controls.styled(
                new VBox(
                        size,
                        Controls.labelled("Vehicle capacity", capacity),
                        totals,
                        Controls.labelled("Depot", depot),
                        Controls.paragraph("Click a vertex on the map, or type its name.", "help")),
                "form");
        form.getChildren().addAll(fields.rows());
        ScrollPane side = Controls.scrolling(form);
        side.setPrefSize(27 * em, 27 * em);
        ScrollPane account = Controls.scrolling(Controls.styled(
                new VBox(Controls.shownWhile(problem, problem.textProperty().isNotEmpty()), notes), "form"));
        account.setPrefSize(67 * em, 9 * em);
        account.setMinHeight(Region.USE_PREF_SIZE);
        return new BorderPane(map, null, side, account, null);
    }

    /** The depot is left out, since it may not be a vertex in the new reading. */
    private void readAgain() {
        current.set(null);
        request.reader()
                .read(
                        fields.applyTo(request.given())
                                .withVehicles(request.given().capacity(), null),
                        this::show,
                        problem::setText);
    }

    private void show(Draft draft) {
        shown = draft;
        Instance instance = instance();
        Notation say = new Notation(instance);
        size.setText("%d vertices and %s, %d required."
                .formatted(
                        instance.vertices().size(),
                        Notation.count(instance.edges().size(), "edge"),
                        instance.requiredEdges().size()));
        totals.setText("The demands add up to %s, and the largest is %s."
                .formatted(
                        say.load(instance.totalDemand()),
                        say.load(instance.edges().stream()
                                .mapToLong(Edge::demand)
                                .max()
                                .orElse(0))));
        notes.setText(String.join("\n", draft.preview().loaded().notesWithoutOptions()));
        problem.setText("");
        fields.show(draft.preview().loaded().reading());
        if (depotIndex() < 0) {
            depot.setText(instance.vertexName(instance.depot()));
        }
        current.set(draft);
        map.redraw();
    }

    private Instance instance() {
        return shown.preview().loaded().instance();
    }

    private int depotIndex() {
        return instance().vertices().stream()
                .map(Vertex::name)
                .toList()
                .indexOf(depot.getText().strip());
    }

    /** Import accepts every column as shown, also those that were only guessed. */
    private Overrides answers() {
        Overrides chosen = fields.applyTo(request.given());
        return chosen.withReading(shown.preview().loaded().reading().columns(), chosen.oppositeEdges())
                .withVehicles(
                        new BigDecimal(capacity.getText().strip().replace(',', '.')),
                        depot.getText().strip());
    }

    /** The graph, on which a click chooses the depot. */
    private final class Preview extends ZoomableView {
        Preview(Appearance appearance) {
            super(appearance, "Preview of the graph.");
            setId("import-map");
        }

        @Override
        protected Figure draw(Page page) {
            MapScene scene = new MapScene(
                    new Edits(instance()).setDepot(Math.max(0, depotIndex())),
                    Folders.name(request.file()),
                    null,
                    Restrictions.NONE,
                    List.of(),
                    List.of(),
                    List.of(),
                    null,
                    Set.of(),
                    false);
            return MapFigure.draw(
                    scene,
                    shown.positions(),
                    Projection.fitting(shown.positions(), page, zoom()),
                    page,
                    OptionalDouble.empty());
        }

        @Override
        protected void clicked(@Nullable Selection selection, Point at, int clicks) {
            Projection projection = Projection.fitting(shown.positions(), page(), zoom());
            IntStream.range(0, shown.positions().size())
                    .boxed()
                    .min(Comparator.comparingDouble(vertex ->
                            projection.toPage(shown.positions().get(vertex)).distance(at)))
                    .ifPresent(nearest -> depot.setText(instance().vertexName(nearest)));
        }

        @Override
        protected String describe(Selection selection) {
            return selection instanceof Selection.OfVertex vertex ? instance().vertexName(vertex.id()) : "";
        }
    }
}
