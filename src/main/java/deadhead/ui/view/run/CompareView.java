package deadhead.ui.view.run;

import atlantafx.base.theme.Styles;
import deadhead.explain.Departures;
import deadhead.explain.Notation;
import deadhead.explain.RunEffort;
import deadhead.figure.ComparisonFigure;
import deadhead.figure.plots.RacePlot;
import deadhead.figure.shapes.Figure;
import deadhead.trace.Event;
import deadhead.trace.state.Selection;
import deadhead.ui.controller.Comparer;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.ComparedRun;
import deadhead.ui.model.Focus;
import deadhead.ui.model.Score;
import deadhead.ui.model.Session;
import deadhead.ui.model.Variant;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.PlotView;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Two runs of one instance side by side: their trees and maps, their bounds in one plot, and their efforts. */
public final class CompareView extends BorderPane {
    private static final double LEAST_MAP_WIDTH = 430;

    private final Workbench model;
    private final Comparer comparer;
    private final HBox sides = new HBox();
    private final Label verdict = Controls.paragraph("", "score");
    private final PlotView plot;
    private final PlotView effort;

    public CompareView(Controller controller) {
        model = controller.model;
        comparer = controller.comparer;
        plot = new PlotView(
                model.appearance,
                "The bounds of both runs against the nodes solved.",
                page -> RacePlot.draw(
                        model.session().instance(),
                        shown().stream().map(ComparisonFigure.Side::runner).toList(),
                        Score.of(model.learning.compared)
                                .map(score -> OptionalInt.of(score.checkpoint()))
                                .orElse(OptionalInt.empty()),
                        page));
        plot.setId("race");
        effort = new PlotView(
                model.appearance, "The effort of both runs.", page -> ComparisonFigure.effort(shown(), page));
        effort.setId("effort");
        Tooltip.install(
                effort,
                Controls.tooltip(
                        "A probe is one child that strong branching has tried. LPs, pricings and labels include those of the probes, and are counted when a run ends."));
        Label title = Controls.styled(new Label(), "story-title");
        title.textProperty()
                .bind(model.sessionProperty()
                        .map(session -> "Two runs of " + session.instance().name()));
        setTop(Controls.styled(
                Controls.row(
                        title,
                        Controls.spacer(),
                        Controls.button("both-start", "Start", "Take both back to the start (Home)", comparer::toStart),
                        Controls.button("both-back", "Back", "Go back one node (Left)", comparer::back),
                        Controls.button(
                                "both-step",
                                "Step both",
                                "Let each solve one more node (Right)",
                                comparer::step,
                                Styles.ACCENT),
                        Controls.button(
                                "both-run",
                                "Run or pause",
                                "Run both to the end, or pause them (Space)",
                                comparer::runOrPause),
                        Controls.button("close-comparison", "Close", "Go back to the open run (Esc)", comparer::close)),
                "toolbar"));
        verdict.setId("score");
        verdict.setMaxWidth(Double.MAX_VALUE);
        BorderPane runs = new BorderPane(Controls.split(
                Orientation.VERTICAL, 0.74, sides, Controls.split(Orientation.HORIZONTAL, 0.74, plot, effort)));
        runs.setTop(Controls.shownWhile(verdict, verdict.textProperty().isNotEmpty()));
        setCenter(runs);
        sides.setMinSize(0, 0);
        model.learning.compared.addListener((ListChangeListener<ComparedRun>) change -> sides.getChildren()
                .setAll(IntStream.range(0, model.learning.compared.size())
                        .mapToObj(this::side)
                        .toList()));
    }

    /** Both sides in one picture, for an export. */
    public Figure figure() {
        return ComparisonFigure.pair(shown(), model.positions(), model.appearance.palette());
    }

    private List<ComparisonFigure.Side> shown() {
        return model.learning.compared.stream().map(ComparedRun::side).toList();
    }

    private Node side(int index) {
        ComparedRun run = model.learning.compared.get(index);
        Session session = run.session();
        Label summary = Controls.paragraph("");
        summary.setId("summary-" + index);
        Consumer<@Nullable Selection> pick =
                selection -> run.picked().set(selection instanceof Selection.OfNode node ? node.id() : Event.NO_NODE);
        SearchTreeView tree = new SearchTreeView(
                model.appearance,
                () -> new Focus(session.state(), run.node().id(), null),
                () -> run.node().id(),
                pick,
                pick);
        tree.setId("tree-" + index);
        PlotView map = new PlotView(
                model.appearance,
                "The map of the picked node.",
                page -> run.side().map(model.positions(), page));
        map.setId("map-" + index);
        map.setLeastPage(LEAST_MAP_WIDTH, 0.6 * LEAST_MAP_WIDTH);

        Runnable update = () -> {
            summary.setText((new RunEffort(session.state()).summary(session.isBusy() ? "Running" : "Paused") + " "
                            + session.failureProperty().get())
                    .strip());
            verdict.setText(Score.of(model.learning.compared)
                    .map(score -> score.inBound() + "\n" + score.inNodes())
                    .orElse(""));
            tree.update();
            Stream.of(map, plot, effort).forEach(PlotView::redraw);
        };
        session.stateProperty().addListener(changed -> update.run());
        Controls.follow(update, session.busyProperty(), session.failureProperty(), run.picked());

        Node header = Controls.styled(new VBox(choice(index), summary), "story", "contender-header");
        BorderPane side = Controls.styled(
                new BorderPane(Controls.split(Orientation.HORIZONTAL, 0.42, tree, map), header, null, null, null),
                "contender");
        side.setPrefWidth(1);
        side.setMinSize(0, 0);
        HBox.setHgrow(side, Priority.ALWAYS);
        return side;
    }

    private Node choice(int index) {
        ComparedRun run = model.learning.compared.get(index);
        ChoiceBox<Variant> variant = Controls.choice(
                "The settings of this side",
                comparer.choicesFor(index),
                each -> each == run.variant() ? run.name() : each.label());
        variant.setValue(run.variant());
        variant.setOnAction(event -> comparer.change(index, variant.getValue()));
        Button edit = Controls.iconButton(
                "side-settings-" + index,
                Feather.SLIDERS,
                "Give this side any settings",
                () -> comparer.editSettings(index));
        edit.setDisable(run.variant() == Variant.YOURS);
        Label settings = Controls.styled(new Label(settings(index)), "help");
        settings.setTooltip(Controls.tooltip(settings.getText()));
        PlotView key = new PlotView(
                model.appearance, "The line of this side in the plot below.", page -> RacePlot.key(index, page));
        return Controls.row(Controls.styled(key, "contender-key"), variant, edit, settings);
    }

    /** The line may be cut short, so what the other side lacks comes first. */
    private String settings(int index) {
        List<String> shared = departures(1 - index);
        List<String> own = departures(index).stream()
                .sorted(Comparator.comparing(shared::contains))
                .toList();
        return Departures.words(
                        model.learning.compared.get(index).session().settings().preset())
                + (own.isEmpty() ? "" : ", but " + String.join(", ", own));
    }

    private List<String> departures(int index) {
        Session session = model.learning.compared.get(index).session();
        return Departures.of(session.settings(), new Notation(session.instance()));
    }
}
