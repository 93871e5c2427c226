package deadhead.ui.view.run;

import atlantafx.base.theme.Styles;
import deadhead.lesson.Markup;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.LessonPlayer;
import deadhead.ui.model.LessonPage;
import deadhead.ui.model.LessonPage.Stage;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.LinkedText;
import javafx.animation.PauseTransition;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;

/** The current page of a lesson, with its question. It is as high as they need, and folds up while the learner looks around the run. */
public final class LessonView extends BorderPane {
    private static final double QUESTION_SHARE = 0.43;

    private final Workbench model;
    private final LessonPlayer lessons;

    public LessonView(Controller controller) {
        model = controller.model;
        lessons = controller.lessons;
        setId("lesson");
        getStyleClass().add("lesson");
        setMinWidth(0);
        Controls.follow(
                () -> model.learning.lesson.get().ifPresent(this::show),
                model.learning.lesson,
                model.learning.lessonSpeaks);
    }

    private void show(LessonPage page) {
        Button close = Controls.iconButton("lesson-close", Feather.X, "Leave the lesson", lessons::close);
        if (!model.learning.lessonSpeaks.get()) {
            Button resume = Controls.button(
                    "lesson-resume",
                    "Back to the lesson",
                    "Show this page again (Page Down)",
                    lessons::next,
                    "compact",
                    Styles.ACCENT);
            setCenter(Controls.panel(page.heading(), new Region(), resume, close));
            return;
        }
        Button previous =
                Controls.button("lesson-back", "Back", "The previous page (Page Up)", lessons::previous, "compact");
        previous.setDisable(page.number() == 1 || page.stage() == Stage.RUNNING);
        boolean asking = page.stage() == Stage.ASKING;
        Button next = Controls.button(
                "lesson-next",
                asking ? "Just show me" : page.number() == page.count() ? "Finish" : "Next",
                "Go on (Page Down)",
                lessons::next,
                "compact",
                asking ? Styles.FLAT : Styles.ACCENT);
        next.setDisable(page.stage() == Stage.RUNNING);

        setCenter(Controls.panel(page.heading(), new AsHighAsNeeded(body(page)), previous, next, close));
    }

    private Region body(LessonPage page) {
        LinkedText text = new LinkedText("lesson-text", model.drawers);
        text.show(Markup.of(page.text()));
        VBox question = Controls.styled(new VBox(), "story");
        if (page.stage() == Stage.ASKING) {
            question.getChildren()
                    .addAll(
                            asked(page, Styles.TEXT_BOLD),
                            page.options().isEmpty()
                                    ? AnswerRows.number(lessons::answer)
                                    : AnswerRows.oneOf(page.options(), lessons::answer));
        } else if (!page.verdict().isEmpty()) {
            Label verdict = Controls.paragraph(
                    Markup.of(page.verdict()).plain(),
                    Styles.TEXT_BOLD,
                    page.right() ? Styles.SUCCESS : Styles.WARNING);
            verdict.setId("verdict");
            question.getChildren().addAll(asked(page, Styles.TEXT_MUTED), verdict);
        }
        if (page.stage() == Stage.RUNNING && page.text().isEmpty()) {
            // Most pages are ready at once, and a note would only flicker.
            PauseTransition patience = new PauseTransition(Duration.seconds(0.5));
            patience.setOnFinished(event -> text.show(Markup.of("The solver is working out this page…")));
            patience.play();
        }
        GridPane body = Controls.styled(new GridPane(), "page");
        body.addRow(0, Controls.styled(new VBox(text), "story"), question);
        double share = question.getChildren().isEmpty() ? 0 : QUESTION_SHARE;
        for (double part : new double[] {1 - share, share}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * part);
            body.getColumnConstraints().add(column);
        }
        return body;
    }

    private static Label asked(LessonPage page, String style) {
        return Controls.paragraph(Markup.of(page.question()).plain(), style);
    }

    /** Only a page that would leave the run less than half of the window scrolls. */
    private static final class AsHighAsNeeded extends ScrollPane {
        AsHighAsNeeded(Region content) {
            super(content);
            setFitToWidth(true);
            setHbarPolicy(ScrollBarPolicy.NEVER);
        }

        @Override
        public Orientation getContentBias() {
            return Orientation.HORIZONTAL;
        }

        @Override
        protected double computePrefHeight(double width) {
            return Math.min(
                    Math.ceil(Math.max(
                                    getContent().minHeight(width), getContent().prefHeight(width)))
                            + 1,
                    0.36 * getScene().getHeight());
        }
    }
}
