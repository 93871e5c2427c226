package deadhead.ui.view.run;

import atlantafx.base.theme.Styles;
import deadhead.explain.Explanation;
import deadhead.explain.Notation;
import deadhead.model.Step;
import deadhead.trace.Event;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.LinkedText;
import java.util.Locale;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** "What just happened", or what the selected thing is. */
final class ExplanationView extends BorderPane {
    private final Workbench model;
    private final Label heading = Controls.heading("");
    private final Label title = Controls.paragraph("", "story-title");
    private final LinkedText text;
    private final Label arithmetic = Controls.paragraph("", "arithmetic");
    private final ScrollPane scroll;

    ExplanationView(Workbench model, RunActions actions) {
        this.model = model;
        text = new LinkedText("explanation-text", model.drawers);
        scroll = Controls.scrolling(Controls.styled(new VBox(title, text, arithmetic), "story"));
        title.setId("explanation-title");

        arithmetic.setId("explanation-arithmetic");
        arithmetic.managedProperty().bind(arithmetic.textProperty().isNotEmpty());
        heading.setMinWidth(0);
        Button prove = Controls.shownWhile(
                actions.prove.button(actions.prove.text(), null, Styles.ACCENT, "compact"), actions.prove.enabled());
        Button follow = Controls.shownWhile(
                actions.follow.button(actions.follow.text(), null, Styles.ACCENT, Styles.BUTTON_OUTLINED, "compact"),
                Controls.when(model, focus -> !focus.isFollowing() || focus.selection() != null));
        ActivityView activity = new ActivityView(model);
        Controls.shownWhile(heading, activity.visibleProperty().not());
        setTop(Controls.styled(Controls.row(heading, activity, Controls.spacer(), follow, prove), "panel-header"));
        setCenter(scroll);
        setMinSize(0, 0);
        getStyleClass().add("explanation");
        model.learning.ownServices.addListener((ListChangeListener<Step>) change -> update());
        Controls.onShown(model, this::update);
    }

    private void update() {
        Explanation explanation = model.explanation();
        heading.setText(heading());
        title.setText(explanation.title());
        text.show(explanation.text().replaceAll(" ([=≤≥/]) ", "\u00a0$1\u00a0"));
        arithmetic.setText(String.join("\n", explanation.arithmetic()));
        scroll.setVvalue(0);
    }

    private String heading() {
        if (model.mode.get() == Mode.CUT) {
            return "YOUR CUT";
        }
        if (model.focus().selection() != null) {
            return "SELECTED";
        }
        if (model.detail.isApart()) {
            return "THIS TOWN, APART FROM THE RUN";
        }
        if (model.offersPricing()) {
            return "YOUR ROUTE";
        }
        return model.state().position() == 0 ? "THE PROBLEM" : "WHAT JUST HAPPENED" + where();
    }

    /** The story goes on with the search, also while the other views stay on a node that the user picked. */
    private String where() {
        int node = model.state().last().map(Event::node).orElse(Event.NO_NODE);
        return node == Event.NO_NODE || model.state().isAboutBestRoutes()
                ? ""
                : " AT " + Notation.node(node).toUpperCase(Locale.ROOT);
    }
}
