package deadhead.ui.view;

import atlantafx.base.theme.Styles;
import deadhead.explain.Notation;
import deadhead.figure.Figure;
import deadhead.figure.MapFigure;
import deadhead.figure.MapScene;
import deadhead.figure.Page;
import deadhead.figure.Projection;
import deadhead.io.Folders;
import deadhead.io.IncompleteInput;
import deadhead.io.Overrides;
import deadhead.model.Edge;
import deadhead.model.Edits;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Vertex;
import deadhead.trace.Restrictions;
import deadhead.trace.Subject;
import deadhead.ui.controller.ImportRequest;
import deadhead.ui.model.Appearance;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows the graph that a file holds, and asks only for what the file lacks. */
final class ImportDialog extends Dialog<Overrides> {
    private static final String AS_COST = "the same as the cost";

    private final ImportRequest request;
    private final Instance preview;
    private final TextField capacity =
            Controls.explained(new TextField(), "What one vehicle can carry, in the units of the demand");
    private final TextField depot = Controls.explained(
            new TextField(), "The name of the vertex where routes start and end; or click it on the map");
    private final ChoiceBox<String> cost;
    private final ChoiceBox<String> demand;

    ImportDialog(ImportRequest request, Appearance appearance) {
        this.request = request;
        IncompleteInput.Gaps gaps = request.gaps();
        Overrides given = request.given();
        preview = gaps.preview().instance();
        capacity.setId("import-capacity");
        capacity.setText(given.capacity() == null ? "" : given.capacity().toPlainString());
        depot.setId("import-depot");
        depot.setText(Objects.requireNonNullElse(given.depot(), preview.vertexName(preview.depot())));
        cost = Controls.choice("The column that holds each edge's cost", gaps.costChoices(), title -> title);
        cost.setValue(Objects.requireNonNullElse(
                given.costColumn(),
                gaps.costChoices().isEmpty() ? "" : gaps.costChoices().get(0)));
        demand = Controls.choice(
                "The column that holds each edge's demand",
                Stream.concat(Stream.of(AS_COST), gaps.demandChoices().stream()).toList(),
                title -> title);
        demand.setValue(Objects.requireNonNullElse(given.demandColumn(), AS_COST));
        Preview map = new Preview(appearance);
        Controls.follow(map::redraw, depot.textProperty());
        double em = appearance.textSize.get();
        map.setPrefSize(42 * em, 28 * em);
        VBox form = form(gaps);
        form.setPrefWidth(24 * em);
        getDialogPane().setContent(new BorderPane(map, null, form, null, null));
        ButtonType open = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(open, ButtonType.CANCEL);
        getDialogPane()
                .lookupButton(open)
                .disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> (gaps.capacity() && !capacity.getText().strip().matches("\\d{1,13}([.,]\\d{1,6})?"))
                                || depotIndex() < 0,
                        capacity.textProperty(),
                        depot.textProperty()));
        setResultConverter(button -> open.equals(button) ? answers() : null);

        setOnShown(event -> Platform.runLater(capacity::requestFocus));
    }

    private VBox form(IncompleteInput.Gaps gaps) {
        Notation say = new Notation(preview);
        VBox form = Controls.styled(
                new VBox(Controls.paragraph(
                        "%d vertices and %s, %d required."
                                .formatted(
                                        preview.vertices().size(),
                                        Notation.count(preview.edges().size(), "edge"),
                                        preview.requiredEdges().size()),
                        Styles.TEXT_BOLD)),
                "form");
        gaps.preview().notes().forEach(note -> form.getChildren().add(Controls.paragraph(note, "help")));
        if (!gaps.costChoices().isEmpty()) {
            form.getChildren().add(Controls.labelled("Cost", cost));
        }
        if (!gaps.demandChoices().isEmpty()) {
            form.getChildren().add(Controls.labelled("Demand", demand));
        }
        if (gaps.capacity()) {
            Label totals = Controls.paragraph(
                    "The demands add up to %s, and the largest is %s."
                            .formatted(
                                    say.load(preview.totalDemand()),
                                    say.load(preview.edges().stream()
                                            .mapToLong(Edge::demand)
                                            .max()
                                            .orElse(0))),
                    "help");
            totals.visibleProperty()
                    .bind(demand.valueProperty()
                            .isEqualTo(AS_COST)
                            .and(cost.getSelectionModel()
                                    .selectedIndexProperty()
                                    .lessThan(1)));
            form.getChildren().addAll(Controls.labelled("Capacity", capacity), totals);
        }
        if (gaps.depot()) {
            form.getChildren()
                    .addAll(
                            Controls.labelled("Depot", depot),
                            Controls.paragraph("Click a vertex on the map, or type its name.", "help"));
        }
        form.getChildren().add(Controls.paragraph(request.problem(), Styles.DANGER));
        return form;
    }

    private int depotIndex() {
        return preview.vertices().stream()
                .map(Vertex::name)
                .toList()
                .indexOf(depot.getText().strip());
    }

    private Overrides answers() {
        IncompleteInput.Gaps gaps = request.gaps();
        Overrides given = request.given();
        return new Overrides(
                gaps.capacity() ? new BigDecimal(capacity.getText().strip().replace(',', '.')) : given.capacity(),
                gaps.depot() ? depot.getText().strip() : given.depot(),
                gaps.costChoices().isEmpty() ? given.costColumn() : cost.getValue(),
                demand.getValue().equals(AS_COST) ? null : demand.getValue(),
                given.nodeList());
    }

    /** The graph, on which a click chooses the depot. */
    private final class Preview extends ZoomableView {
        Preview(Appearance appearance) {
            super(appearance, "Preview of the graph.");
            setId("import-map");
        }

        @Override
        Figure draw(Page page) {
            Instance shown = new Edits(preview).setDepot(Math.max(0, depotIndex()));
            MapScene scene = new MapScene(
                    shown,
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
                    request.positions(),
                    Projection.fitting(request.positions(), page, zoom()),
                    page,
                    OptionalDouble.empty());
        }

        @Override
        void clicked(@Nullable Subject subject, Point at, int clicks) {
            Projection projection = Projection.fitting(request.positions(), page(), zoom());
            if (request.gaps().depot()) {
                IntStream.range(0, preview.vertices().size())
                        .boxed()
                        .min(Comparator.comparingDouble(vertex -> projection
                                .toPage(request.positions().get(vertex))
                                .distance(at)))
                        .ifPresent(nearest -> depot.setText(preview.vertexName(nearest)));
            }
        }

        @Override
        String describe(Subject subject) {
            return subject instanceof Subject.OfVertex vertex ? preview.vertexName(vertex.id()) : "";
        }
    }
}
