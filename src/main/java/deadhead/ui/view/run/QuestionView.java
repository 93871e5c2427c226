package deadhead.ui.view.run;

import atlantafx.base.theme.Styles;
import deadhead.explain.Table;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.lesson.Markup;
import deadhead.model.Point;
import deadhead.question.Key;
import deadhead.question.Question;
import deadhead.trace.state.Selection;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Examiner;
import deadhead.ui.model.Mode;
import deadhead.ui.model.PracticeRound;
import deadhead.ui.model.QuestionPage;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.LinkedText;
import deadhead.ui.view.common.ZoomableView;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A question in place of the run's panes: its picture, its table, and under them the question and its working. */
public final class QuestionView extends BorderPane {
    private final Controller controller;
    private final Workbench model;
    private final Examiner examiner;
    private final Picture picture;
    private final ScrollPane table = Controls.scrolling(new GridPane());
    private final ScrollPane words = Controls.scrolling(new HBox());
    private final Node panes;

    public QuestionView(Controller controller) {
        this.controller = controller;
        model = controller.model;
        examiner = controller.examiner;
        picture = new Picture();
        words.getStyleClass().add("explanation");
        panes = Controls.split(
                Orientation.VERTICAL, 0.64, Controls.split(Orientation.HORIZONTAL, 0.5, picture, table), words);
        model.learning.picked.addListener((ListChangeListener<Selection>) change -> picture.redraw());
        Controls.follow(this::update, model.learning.question, model.learning.practice);
    }

    /** The bar above and the words below, which a drawer leaves free. */
    public ObservableValue<Insets> margins() {
        return Bindings.createObjectBinding(
                () -> model.mode.get() == Mode.QUESTION && getCenter() == panes
                        ? new Insets(panes.getLayoutY(), 0, words.getHeight(), 0)
                        : Insets.EMPTY,
                model.mode,
                centerProperty(),
                panes.layoutYProperty(),
                words.heightProperty());
    }

    private void update() {
        model.learning.question.get().ifPresent(this::show);
        model.learning.practice.get().filter(PracticeRound::isOver).ifPresent(round -> {
            setTop(bar(
                    "Your score",
                    Controls.button(
                            "practise-again",
                            "Another town",
                            "Practise the same topics again",
                            controller.practice::again,
                            Styles.ACCENT)));
            setCenter(new RoundScoreView(round));
        });
    }

    private void show(QuestionPage page) {
        boolean answered = page.mark() != null;
        Button next = Controls.button(
                "question-next",
                answered ? "Next" : "Just show me",
                "Go on (Page Down)",
                examiner::next,
                answered ? Styles.ACCENT : Styles.FLAT);
        Button other = model.learning.lesson.get().isPresent()
                ? Controls.button("question-back", "Back", "The previous page (Page Up)", controller.lessons::previous)
                : Controls.button(
                        "show-in-run",
                        "Show it in the run",
                        "See the solver take this step",
                        controller.practice::showInTheRun);
        other.setDisable(
                model.learning.lesson.get().map(lesson -> lesson.number() == 1).orElse(!answered));
        setTop(bar(page.heading(), other, next));
        setCenter(panes);
        table.setContent(table(page.question().exhibit().table()));
        words.setContent(words(page));
        picture.setAccessibleText(page.question().exhibit().description());
        picture.fit();
        if (answered) {
            next.setDefaultButton(true);
            Controls.focusOnceShown(next);
        }
    }

    private Node bar(String heading, Node... buttons) {
        HBox bar = Controls.styled(
                Controls.row(Controls.styled(new Label(heading), "story-title"), Controls.spacer()), "toolbar");
        bar.getChildren().addAll(buttons);
        bar.getChildren()
                .add(Controls.iconButton(
                        "question-close",
                        Feather.X,
                        "Leave, and keep this town open",
                        model.learning.lesson.get().isPresent()
                                ? controller.lessons::close
                                : controller.practice::close));
        return bar;
    }

    private Node words(QuestionPage page) {
        Question question = page.question();
        LinkedText introduction = new LinkedText("introduction", model.drawers);
        introduction.show(Markup.of(page.introduction()));
        VBox asked = Controls.styled(
                new VBox(introduction, Controls.styled(text("question", question.text()), Styles.TEXT_BOLD)),
                "question");
        VBox working = Controls.styled(new VBox(), "question", "working");
        Key.Mark mark = page.mark();
        if (mark == null) {
            working.getChildren().add(answers(question.key()));
        } else {
            Label verdict = Controls.paragraph(
                    mark.verdict(), Styles.TEXT_BOLD, mark.right() ? Styles.SUCCESS : Styles.WARNING);
            verdict.setId("verdict");
            asked.getChildren().add(verdict);
            question.working().forEach(line -> working.getChildren().add(text("working", line)));
        }
        asked.prefWidthProperty().bind(words.widthProperty().multiply(0.44));
        return new BorderPane(working, null, null, null, asked);
    }

    private Node answers(Key key) {
        Map<Selection, String> offered = examiner.offered();
        Node row =
                switch (key.form()) {
                    case NUMBER -> AnswerRows.number(examiner::answer);
                    case ONE_OF ->
                        AnswerRows.oneOf(
                                key.options().stream().map(Key.Option::text).toList(), examiner::answer);
                    case ALL_OF, VERTEX_SET ->
                        AnswerRows.several(offered, model.learning.picked, examiner::pick, examiner::answerWithPicked);
                };
        String hint = key.form() == Key.Form.NUMBER
                ? "Two decimals are enough."
                : offered.isEmpty() ? "Choose one." : "Click in the picture, or choose here.";
        return Controls.styled(new VBox(Controls.paragraph(hint, "help"), row), "answer-box");
    }

    private Node text(String id, String text) {
        LinkedText linked = new LinkedText(id, model.drawers);
        linked.show(text);
        return linked;
    }

    private static Node table(Table table) {
        GridPane grid = Controls.styled(new GridPane(), "exhibit");
        grid.setId("exhibit-table");
        grid.addRow(0, cells(table.titles(), "title"));
        for (int row = 0; row < table.rows().size(); row++) {
            grid.addRow(row + 1, cells(table.rows().get(row).texts(), row % 2 == 0 ? "even" : "odd"));
        }
        return grid;
    }

    private static Node[] cells(List<String> texts, String style) {
        return texts.stream()
                .map(text -> {
                    Label cell = Controls.paragraph(text, style);
                    // A number or a single word must not be broken to make room for another column.
                    cell.setMinWidth(text.contains(" ") ? USE_COMPUTED_SIZE : USE_PREF_SIZE);
                    return cell;
                })
                .toArray(Node[]::new);
    }

    /** It has no tooltips, since the run's own would give answers away. */
    private final class Picture extends ZoomableView {
        Picture() {
            super(model.appearance, "");
            setId("exhibit");
        }

        @Override
        protected Figure draw(Page page) {
            return model.learning
                    .question
                    .get()
                    .map(asked ->
                            asked.question().exhibit().figure(model.positions(), page, zoom(), model.learning.picked))
                    .orElse(new Figure(page, List.of(), List.of()));
        }

        @Override
        protected void clicked(@Nullable Selection selection, Point at, int clicks) {
            Optional.ofNullable(selection).ifPresent(examiner::pick);
        }

        @Override
        protected String describe(Selection selection) {
            return "";
        }
    }
}
