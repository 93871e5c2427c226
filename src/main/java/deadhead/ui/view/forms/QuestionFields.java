package deadhead.ui.view.forms;

import static java.util.stream.Collectors.joining;

import deadhead.lesson.Ask;
import deadhead.question.Kind;
import deadhead.ui.view.common.Action;
import deadhead.ui.view.common.Controls;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The question of a recorded page: none, the teacher's own, or one of our kinds. */
final class QuestionFields extends VBox {
    private static final String NONE = "No question";
    private static final String OWN = "A question of my own";

    private final Consumer<@Nullable Ask> changed;
    private final MenuButton kind =
            Controls.styled(Controls.explained(new MenuButton(NONE), "What this page asks"), "compact");
    private final TextField question = field("own-question", "The question");
    private final TextField right = field("own-right", "Right answer");
    private final TextField wrong = field("own-wrong", "Wrong ones; with semicolons");
    private final TextField explanation = field("own-explanation", "Why, shown after the answer");
    private final VBox own = new VBox(question, new HBox(right, wrong), explanation);

    /** Finding which of our kinds a moment gives takes some work, so it waits until the menu opens. */
    QuestionFields(Supplier<List<Kind>> onOffer, Supplier<String> whereOthersAre, Consumer<@Nullable Ask> changed) {
        this.changed = changed;
        getStyleClass().add("question-fields");
        kind.setId("question-kind");
        kind.setPopupSide(Side.TOP);
        kind.setMaxWidth(Double.MAX_VALUE);
        List<MenuItem> always = List.of(
                item("no-question", NONE, () -> null), item("own-question", OWN, this::quiz), new SeparatorMenuItem());
        kind.getItems().setAll(always);
        kind.setOnShowing(event -> {
            kind.getItems().setAll(always);
            onOffer.get().forEach(ours -> kind.getItems().add(item(ours.id(), ours.title, () -> new Ask.OfKind(ours))));
            MenuItem others = new MenuItem(whereOthersAre.get());
            others.setDisable(true);
            kind.getItems().add(others);
        });
        Stream.of(question, right, wrong, explanation)
                .forEach(field -> field.textProperty().addListener((property, old, next) -> changed.accept(quiz())));
        right.setPrefColumnCount(8);
        HBox.setHgrow(wrong, Priority.ALWAYS);
        getChildren().addAll(kind, own);
    }

    void show(@Nullable Ask ask) {
        Ask.Quiz quiz = ask instanceof Ask.Quiz written ? written : Ask.Quiz.of("", "", List.of(), "");
        question.setText(quiz.text());
        right.setText(quiz.right());
        wrong.setText(quiz.answers().stream()
                .filter(answer -> !answer.equals(quiz.right()))
                .collect(joining("; ")));
        explanation.setText(quiz.explanation());
        name(ask);
    }

    String whyNotAsked() {
        return own.isVisible()
                ? "The question is asked once it has a right answer, and either that is a number or there are wrong ones."
                : "This moment gives no such question, so none is asked.";
    }

    private void name(@Nullable Ask ask) {
        kind.setText(ask instanceof Ask.OfKind ours ? ours.kind().title : ask == null ? NONE : OWN);
        own.setVisible(ask instanceof Ask.Quiz);
    }

    private Ask quiz() {
        return Ask.Quiz.of(
                question.getText(),
                right.getText(),
                List.of(wrong.getText().split("(?<!\\\\);", -1)),
                explanation.getText());
    }

    private MenuItem item(String id, String text, Supplier<@Nullable Ask> ask) {
        return Action.of(id, text, "", () -> {
                    Ask chosen = ask.get();
                    name(chosen);
                    changed.accept(chosen);
                    question.requestFocus();
                })
                .menuItem();
    }

    private static TextField field(String id, String prompt) {
        TextField field = new TextField();
        field.setAccessibleText(prompt);
        field.setId(id);
        field.setPromptText(prompt);
        return field;
    }
}
