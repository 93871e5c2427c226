package deadhead.ui.view.run;

import atlantafx.base.theme.Styles;
import deadhead.lesson.Markup;
import deadhead.question.Printed;
import deadhead.trace.state.Selection;
import deadhead.ui.view.common.Controls;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;

/** The controls with which a question is answered, in a lesson or in practice. */
final class AnswerRows {
    private AnswerRows() {}

    static Node number(Consumer<String> answer) {
        TextField number = Controls.explained(new TextField(), "Your answer, as a number");
        number.setId("answer");
        number.setPromptText("a number");
        number.setPrefColumnCount(7);
        Button check = check(() -> answer.accept(number.getText()));
        check.disableProperty().bind(number.textProperty().map(typed -> !Printed.isNumber(typed)));
        number.setOnAction(event -> check.fire());
        Controls.focusOnceShown(number);
        return row(Stream.of(number, check));
    }

    static Node oneOf(List<String> options, Consumer<String> answer) {
        return row(options.stream()
                .map(option -> Controls.button(
                        "answer",
                        Markup.of(option).plain(),
                        "Give this answer",
                        () -> answer.accept(option),
                        Styles.ACCENT,
                        Styles.BUTTON_OUTLINED,
                        "compact")));
    }

    /** Each switch does what a click in the picture does. */
    static Node several(
            Map<Selection, String> offered,
            ObservableList<Selection> picked,
            Consumer<Selection> pick,
            Runnable answer) {
        Button check = check(answer);
        check.disableProperty().bind(Bindings.isEmpty(picked));
        Stream<Node> switches = offered.entrySet().stream().map(entry -> {
            ToggleButton toggle =
                    Controls.toggle("answer", entry.getValue(), "Put this in your answer, or take it out");
            ObservableValue<Boolean> on = Bindings.createBooleanBinding(() -> picked.contains(entry.getKey()), picked);
            Controls.follow(() -> toggle.setSelected(on.getValue()), on);
            // The list holds the binding only weakly, so the switch keeps it.
            toggle.setUserData(on);
            toggle.setOnAction(event -> pick.accept(entry.getKey()));
            return toggle;
        });
        return row(Stream.concat(switches, Stream.of(check)));
    }

    private static Button check(Runnable answer) {
        return Controls.button("check-answer", "Check", "Have your answer marked", answer, Styles.ACCENT, "compact");
    }

    private static Node row(Stream<? extends Node> controls) {
        return Controls.styled(new FlowPane(controls.toArray(Node[]::new)), "answers");
    }
}
