package deadhead.ui.view.run;

import deadhead.explain.Notation;
import deadhead.trace.state.Bounds;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The lower bound, the best routes and the gap, as they stand. */
public final class BoundsView extends HBox {
    public BoundsView(Workbench model) {
        getStyleClass().add("row");
        setMinWidth(USE_PREF_SIZE);
        Label lower = new Label();
        Label cutoff = new Label();
        Label best = new Label();
        Label gap = new Label();
        Controls.onFocus(model, focus -> {
            Bounds bounds = focus.state().bounds();
            Notation say = new Notation(focus.state().instance());
            lower.setText(say.cost(bounds.lower()));
            cutoff.setText(say.cost(bounds.cutoff()));
            best.setText(Double.isFinite(bounds.best()) ? say.cost(bounds.best()) : "none");
            gap.setText(Notation.gap(bounds));
        });
        getChildren()
                .addAll(
                        figure("lower bound", lower, "No routes can cost less than this."),
                        Controls.shownWhile(
                                figure(
                                        "cutoff",
                                        cutoff,
                                        "Nodes are pruned here. It lies under the best routes because of a given upper bound, or a node with integer z."),
                                Controls.when(
                                        model,
                                        focus -> focus.state().bounds().cutoff()
                                                < focus.state().bounds().best())),
                        figure("best routes", best, "The cost of the best real routes found: an upper bound."),
                        figure("gap", gap, "The part of the best routes' cost that might still be saved."));
    }

    private static Node figure(String name, Label value, String help) {
        value.setId(name.replace(' ', '-'));
        VBox box = Controls.styled(
                new VBox(
                        Controls.explained(Controls.styled(new Label(name), "figure-name"), help),
                        Controls.styled(value, "figure-value")),
                "figure-box");
        value.setTooltip(Controls.tooltip(help));
        box.setMinWidth(USE_PREF_SIZE);
        return box;
    }
}
