package deadhead.ui.view.run;

import static java.util.Objects.requireNonNull;

import deadhead.figure.formulas.FormulationFigure;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Detail;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.FigureView;
import deadhead.ui.view.common.PlotView;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** The pane that follows the phase of the run: the tree and the queue, a step's walkthrough, or the formulation. */
public final class DetailView extends BorderPane {
    public final FigureView walkthrough;
    public final FigureView formulation;

    private final Workbench model;
    private final HBox header = Controls.styled(Controls.row(), "panel-header");
    private final Map<Detail.Pane, ToggleButton> buttons = new EnumMap<>(Detail.Pane.class);

    DetailView(Controller controller, Node tree, Node queue, Node... treeTools) {
        model = controller.model;
        walkthrough = new WalkthroughView(controller);
        formulation = new PlotView(
                model.appearance,
                "The master's rows and their duals, with this node's numbers.",
                page -> FormulationFigure.draw(
                        model.state(), model.shown(), model.focus().selection(), page));
        formulation.setId("formulation");
        formulation.setLeastPage(580, 270);
        walkthrough.setLeastPage(580, 270);
        button(Detail.Pane.TREE, "Search tree", "The nodes so far, and the queue.");
        button(Detail.Pane.WALKTHROUGH, "", "How this step found its result.");
        button(
                Detail.Pane.FORMULATION,
                "Formulation",
                "The master's rows and their duals. Pick an edge, a cut or a route to fill in its numbers.");
        header.getChildren()
                .addAll(
                        Controls.spacer(),
                        Controls.shownWhile(Controls.row(treeTools), inFront(Detail.Pane.TREE)),
                        Controls.shownWhile(new FrameButtons(controller), inFront(Detail.Pane.WALKTHROUGH)));
        StackPane panes = new StackPane(
                Controls.shownWhile(tree, inFront(Detail.Pane.TREE)),
                Controls.shownWhile(walkthrough, inFront(Detail.Pane.WALKTHROUGH)),
                Controls.shownWhile(formulation, inFront(Detail.Pane.FORMULATION)));
        BorderPane main =
                new BorderPane(panes, Controls.shownWhile(header, model.appearance.presenting.not()), null, null, null);
        Stream.of(this, main, panes, header).forEach(region -> region.setMinWidth(0));
        setMinHeight(0);
        setCenter(main);
        setRight(Controls.shownWhile(queue, inFront(Detail.Pane.TREE)));
        Controls.onShown(model, this::update);
    }

    private void update() {
        Detail.Shown shown = model.detail.shown();
        buttons.forEach((pane, button) -> button.setSelected(pane == shown.pane()));
        ToggleButton named = requireNonNull(buttons.get(Detail.Pane.WALKTHROUGH));
        named.setText(shown.walkthrough() == null ? "" : shown.walkthrough().title());
        named.setVisible(shown.walkthrough() != null);
        Stream.of(walkthrough, formulation).filter(Node::isVisible).forEach(FigureView::redraw);
    }

    private void button(Detail.Pane pane, String text, String help) {
        ToggleButton button = Controls.toggle(pane.name().toLowerCase(Locale.ROOT) + "-pane", text, help);
        button.managedProperty().bind(button.visibleProperty());
        button.setOnAction(event -> {
            model.detail.choose(pane);
            update();
        });
        buttons.put(pane, button);
        header.getChildren()
                .add(pane == Detail.Pane.FORMULATION ? 1 : header.getChildren().size(), button);
    }

    private ObservableValue<Boolean> inFront(Detail.Pane pane) {
        return model.detail.shownProperty().map(shown -> shown.pane() == pane);
    }
}
