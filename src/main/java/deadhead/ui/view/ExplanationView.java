package deadhead.ui.view;

import atlantafx.base.theme.Styles;
import deadhead.explain.Explanation;
import deadhead.ui.model.Workbench;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** "What just happened", or what the selected thing is. */
final class ExplanationView extends BorderPane {
    private final Label heading = Controls.styled(new Label(), "heading");
    private final Label title = Controls.paragraph("", "story-title");
    private final Label text = Controls.paragraph("");
    private final Label arithmetic = Controls.paragraph("", "arithmetic");
    private final ScrollPane scroll = Controls.scrolling(Controls.styled(new VBox(title, text, arithmetic), "story"));

    ExplanationView(Workbench model, RunActions actions) {
        title.setId("explanation-title");
        text.setId("explanation-text");
        arithmetic.setId("explanation-arithmetic");
        arithmetic.managedProperty().bind(arithmetic.textProperty().isNotEmpty());
        heading.setMinWidth(0);
        Button prove = Controls.shownWhile(
                actions.prove.button(actions.prove.text(), null, Styles.ACCENT, "compact"), actions.prove.enabled());
        Button follow = Controls.shownWhile(
                actions.follow.button(actions.follow.text(), null, Styles.ACCENT, Styles.BUTTON_OUTLINED, "compact"),
                Controls.when(model, focus -> !focus.isFollowing() || focus.subject() != null));
        setTop(Controls.styled(Controls.row(heading, Controls.spacer(), follow, prove), "panel-header"));
        setCenter(scroll);
        setMinSize(0, 0);
        getStyleClass().add("explanation");
        Controls.onFocus(
                model,
                focus -> show(
                        focus.subject() != null
                                ? "SELECTED"
                                : focus.state().position() == 0 ? "THE PROBLEM" : "WHAT JUST HAPPENED",
                        focus.explanation()));
    }

    private void show(String about, Explanation explanation) {
        heading.setText(about);
        title.setText(explanation.title());
        text.setText(explanation.text());
        arithmetic.setText(String.join("\n", explanation.arithmetic()));
        scroll.setVvalue(0);
    }
}
