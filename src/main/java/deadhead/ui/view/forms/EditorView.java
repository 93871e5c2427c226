package deadhead.ui.view.forms;

import atlantafx.base.theme.Styles;
import deadhead.explain.Notation;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.trace.state.Selection;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Editor;
import deadhead.ui.model.EditedInstance;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Action;
import deadhead.ui.view.common.Controls;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The editor: tools on top, the map, and a form for the instance and for what is selected. */
public final class EditorView extends BorderPane {
    public final Action undo;
    public final Action redo;

    private final Workbench model;
    private final EditedInstance editing;
    private final Editor editor;
    private final EditorMap map;
    private final VBox fields = Controls.styled(new VBox(), "fields");

    public EditorView(Controller controller) {
        model = controller.model;
        editing = model.editing;
        editor = controller.editor;
        map = new EditorMap(controller);
        undo = Action.of("undo", "Undo", "Undo the last edit", editing::undo)
                .key(KeyCode.Z, KeyCombination.SHORTCUT_DOWN)
                .when(whileEditing(editing::canUndo));
        redo = Action.of("redo", "Redo", "Make that edit again", editing::redo)
                .key(KeyCode.Z, KeyCombination.SHORTCUT_DOWN, KeyCombination.SHIFT_DOWN)
                .when(whileEditing(editing::canRedo));
        setTop(Controls.styled(
                Controls.row(
                        tool(EditedInstance.Tool.SELECT, "Select", Feather.MOUSE_POINTER, "Select and move"),
                        tool(EditedInstance.Tool.ADD_VERTEX, "Vertex", Feather.PLUS_CIRCLE, "Add vertices"),
                        tool(
                                EditedInstance.Tool.ADD_EDGE,
                                "Edge",
                                Feather.GIT_COMMIT,
                                "Add edges; the same vertex twice makes a loop"),
                        tool(EditedInstance.Tool.DELETE, "Delete", Feather.TRASH_2, "Delete vertices and edges"),
                        undo.button("Undo", Feather.CORNER_UP_LEFT),
                        redo.button("Redo", Feather.CORNER_UP_RIGHT),
                        Controls.button(
                                "blank-town",
                                "Blank town",
                                "Clear the map down to a depot; Undo brings it back",
                                editor::blank),
                        Controls.spacer(),
                        Controls.button("leave-editor", "Close", "Go back to the open run", editor::leave),
                        Controls.button(
                                "save-instance",
                                "Save…",
                                "Save the instance, with its coordinates",
                                controller.documents::saveInstance),
                        Controls.button(
                                "solve-edited",
                                "Solve it",
                                "Open this instance, ready to step",
                                editor::solve,
                                Styles.ACCENT)),
                "toolbar"));
        setCenter(map);
        setRight(Controls.styled(Controls.scrolling(form()), "editor-form"));
        map.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
                editor.deleteSelected();
            }
        });
        Controls.follow(this::showSelection, editing.selected);
    }

    public void fit() {
        map.fit();
    }

    private ObservableValue<Boolean> whileEditing(BooleanSupplier condition) {
        return Bindings.createBooleanBinding(
                () -> model.mode.get() == Mode.EDIT && condition.getAsBoolean(),
                model.mode,
                editing.instanceProperty());
    }

    private ToggleButton tool(EditedInstance.Tool tool, String text, Ikon icon, String help) {
        ToggleButton button =
                Controls.styled(Controls.explained(new ToggleButton(text, new FontIcon(icon)), help), "chip");
        button.setId("tool-" + text.toLowerCase(Locale.ROOT));
        Controls.follow(() -> button.setSelected(editing.tool.get() == tool), editing.tool);
        button.setOnAction(event -> {
            button.setSelected(true);
            editing.selected.set(Optional.empty());
            editing.tool.set(tool);
        });
        return button;
    }

    private Node form() {
        TextField name = field("name", "The instance's name", editor::setName);
        TextField capacity = field("capacity", "What one vehicle can carry", editor::setCapacity);
        Label totals = Controls.paragraph("", "help");
        Controls.follow(
                () -> {
                    Instance instance = editing.instance();
                    Notation say = new Notation(instance);
                    name.setText(instance.name());
                    capacity.setText(say.load(instance.capacity()));
                    totals.setText(instance.unservable()
                            .map(fault -> Notation.capitalised(fault.reason()) + ".")
                            .orElse("%s with demand %s: at least %s."
                                    .formatted(
                                            Notation.count(
                                                    instance.requiredEdges().size(), "required edge"),
                                            say.load(instance.totalDemand()),
                                            Notation.count(instance.vehiclesFor(instance.totalDemand()), "vehicle"))));
                },
                editing.instanceProperty());
        Spinner<Integer> columns = spinner("Corners from west to east", 2, 20, 4);
        Spinner<Integer> rows = spinner("Corners from north to south", 2, 20, 3);
        Spinner<Integer> vehicles = spinner("About how many vehicles the demand fills", 1, 50, 3);
        TextField seed = Controls.explained(
                new TextField(), "The number in a random town's name. With the same sizes, it gives that town again.");
        seed.setId("town-seed");
        seed.setPromptText("any");
        seed.setPrefColumnCount(6);
        Button generate = Controls.button(
                "generate",
                "Generate a town",
                "Replace the map by a new random town; Undo brings it back",
                () -> editor.generate(
                        columns.getValue(),
                        rows.getValue(),
                        vehicles.getValue(),
                        seed.getText().isBlank()
                                ? ThreadLocalRandom.current().nextInt(1, 10_000)
                                : Long.parseLong(seed.getText().strip())));
        generate.disableProperty()
                .bind(seed.textProperty().map(typed -> !typed.strip().matches("\\d{0,18}")));
        return Controls.styled(
                new VBox(
                        Controls.heading("INSTANCE"),
                        Controls.labelled("Name", name),
                        Controls.labelled("Capacity", capacity),
                        totals,
                        fields,
                        Controls.heading("RANDOM TOWN"),
                        Controls.labelled("Columns", columns),
                        Controls.labelled("Rows", rows),
                        Controls.labelled("Vehicles", vehicles),
                        Controls.labelled("Seed", seed),
                        generate),
                "form");
    }

    private void showSelection() {
        Instance instance = editing.instance();
        Selection selection = editing.selected.get().orElse(null);
        Button delete =
                Controls.button("delete-selected", "Delete", "Delete it (Delete)", editor::deleteSelected, "compact");
        if (selection instanceof Selection.OfEdge selected) {
            fields.getChildren().setAll(edgeFields(instance.edge(selected.id())));
            fields.getChildren().add(delete);
        } else if (selection instanceof Selection.OfVertex vertex) {
            fields.getChildren()
                    .setAll(
                            Controls.heading("VERTEX " + new Notation(instance).vertex(vertex.id())),
                            Controls.row(
                                    Controls.button(
                                            "make-depot",
                                            "Make it the depot",
                                            "Vehicles start and end here",
                                            () -> editor.setDepot(vertex.id()),
                                            "compact"),
                                    delete));
        } else {
            fields.getChildren()
                    .setAll(
                            Controls.heading("SELECTION"),
                            Controls.paragraph(
                                    "Click an edge for its cost and demand, or a vertex to make it the depot.",
                                    "help"));
        }
    }

    private List<Node> edgeFields(Edge edge) {
        Notation say = new Notation(editing.instance());
        CheckBox required = Controls.explained(new CheckBox("Required"), "Whether the edge must be served");
        required.setId("edit-required");
        required.setSelected(edge.required());
        StringProperty costText = new SimpleStringProperty(say.cost((double) edge.cost()));
        StringProperty demandText = new SimpleStringProperty(say.load(edge.demand()));
        Consumer<String> commit = typed -> {
            // A field also commits as it loses the focus, by which time its edge may have been deleted.
            if (editing.selected.get().equals(Optional.of(new Selection.OfEdge(edge.id())))) {
                editor.setEdge(edge.id(), costText.get(), demandText.get(), required.isSelected());
            }
        };
        TextField cost = field("cost", "Paid each time the edge is crossed", commit);
        TextField demand = field("demand", "What serving the edge adds to a vehicle's load", commit);
        cost.textProperty().bindBidirectional(costText);
        demand.textProperty().bindBidirectional(demandText);
        demand.disableProperty().bind(required.selectedProperty().not());
        required.setOnAction(event -> commit.accept(""));
        return List.of(
                Controls.heading("EDGE " + say.edge(edge.id())),
                Controls.labelled("Cost", cost),
                Controls.labelled("Demand", demand),
                required);
    }

    /** It commits on Enter, and when the focus leaves it. */
    private static TextField field(String id, String help, Consumer<String> commit) {
        TextField field = Controls.explained(new TextField(), help);
        field.setId("edit-" + id);
        field.setPrefColumnCount(9);
        field.setOnAction(event -> commit.accept(field.getText()));
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit.accept(field.getText());
            }
        });
        return field;
    }

    private static Spinner<Integer> spinner(String help, int least, int most, int usual) {
        return Controls.explained(new Spinner<>(least, most, usual), help);
    }
}
