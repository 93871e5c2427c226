package deadhead.ui.view.run;

import atlantafx.base.theme.Styles;
import deadhead.explain.Departures;
import deadhead.explain.Notation;
import deadhead.figure.plots.RacePlot;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Priced;
import deadhead.trace.state.SearchState;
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
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Two runs of one instance side by side: their trees, and their bounds in one plot. */
public final class CompareView extends BorderPane {
    private final Workbench model;
    private final Comparer comparer;
    private final HBox sides = new HBox();
    private final Label verdict = Controls.paragraph("", "score");
    public final PlotView plot;

    public CompareView(Controller controller) {
        model = controller.model;
        comparer = controller.comparer;
        plot = new PlotView(
                model.appearance,
                "The bounds of both runs against the nodes solved.",
                page -> RacePlot.draw(
                        model.session().instance(),
                        model.learning.compared.stream()
                                .map(side -> new RacePlot.Runner(side.variant().label(), side.afterEachNode()))
                                .toList(),
                        Score.of(model.learning.compared)
                                .map(score -> OptionalInt.of(score.checkpoint()))
                                .orElse(OptionalInt.empty()),
                        page));
        plot.setId("race");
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
        BorderPane runs = new BorderPane(Controls.split(Orientation.VERTICAL, 0.7, sides, plot));
        runs.setTop(Controls.shownWhile(verdict, verdict.textProperty().isNotEmpty()));
        setCenter(runs);
        sides.setMinSize(0, 0);
        model.learning.compared.addListener((ListChangeListener<ComparedRun>) change -> sides.getChildren()
                .setAll(IntStream.range(0, model.learning.compared.size())
                        .mapToObj(this::side)
                        .toList()));
    }

    private Node side(int index) {
        Session session = model.learning.compared.get(index).session();
        ChoiceBox<Variant> variant =
                Controls.choice("The settings of this side", comparer.choicesFor(index), Variant::label);
        variant.setValue(model.learning.compared.get(index).variant());
        variant.setOnAction(event -> comparer.change(index, variant.getValue()));
        Label settings = Controls.styled(new Label(settings(session)), "help");
        settings.setTooltip(Controls.tooltip(settings.getText()));
        PlotView key = new PlotView(
                model.appearance, "The line of this side in the plot below.", page -> RacePlot.key(index, page));
        key.getStyleClass().add("contender-key");
        Label summary = Controls.paragraph("");
        summary.setId("summary-" + index);
        SearchTreeView tree = new SearchTreeView(
                model.appearance,
                () -> new Focus(session.state(), Event.NO_NODE, null),
                () -> session.state().current().id(),
                selection -> {},
                selection -> {});
        Runnable update = () -> {
            summary.setText(summary(session));
            verdict.setText(Score.of(model.learning.compared)
                    .map(score -> score.inBound() + "\n" + score.inNodes())
                    .orElse(""));
            tree.update();
            plot.redraw();
        };
        session.stateProperty().addListener(changed -> update.run());
        Controls.follow(update, session.busyProperty(), session.failureProperty());
        BorderPane side = Controls.styled(
                new BorderPane(
                        tree,
                        Controls.styled(
                                new VBox(Controls.row(key, variant, settings), summary), "story", "contender-header"),
                        null,
                        null,
                        null),
                "contender");
        side.setPrefWidth(1);
        side.setMinSize(0, 0);
        HBox.setHgrow(side, Priority.ALWAYS);
        return side;
    }

    private static String settings(Session session) {
        List<String> departures = Departures.of(session.settings(), new Notation(session.instance()));
        return Departures.words(session.settings().preset())
                + (departures.isEmpty() ? "" : ", but " + String.join(", ", departures));
    }

    private static String summary(Session session) {
        SearchState state = session.state();
        Notation say = new Notation(state.instance());
        String status = state.result()
                .map(result -> switch (result.status()) {
                    case OPTIMAL -> "Optimal at";
                    case BOUND -> "Ends on only a bound,";
                    case LIMIT -> "Stopped at bound";
                    case INFEASIBLE -> "Infeasible, bound";
                })
                .orElse(session.isBusy() ? "Running, bound" : "Paused, bound");
        long nodes =
                state.events().stream().filter(NodeSolved.class::isInstance).count();
        String root = nodes == 0
                ? ""
                : ". Root bound " + say.cost(state.node(Event.ROOT).bound());
        long routes = state.events().stream()
                .mapToLong(event -> event instanceof Priced priced ? priced.added() : 0)
                .sum();
        return "%s %s after %s and %s%s. %s"
                .formatted(
                        status,
                        say.cost(state.bounds().lower()),
                        Notation.count(nodes, "node"),
                        Notation.count(routes, "column"),
                        root,
                        session.failureProperty().get())
                .strip();
    }
}
