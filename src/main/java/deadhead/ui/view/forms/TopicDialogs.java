package deadhead.ui.view.forms;

import deadhead.figure.shapes.Sketch;
import deadhead.homework.Assignment;
import deadhead.model.Instance;
import deadhead.model.Units;
import deadhead.question.Topic;
import deadhead.ui.view.common.Controls;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Asks for the topics of a round of practice, or of a set of homework. */
public final class TopicDialogs {
    private final Map<Topic, CheckBox> boxes = new EnumMap<>(Topic.class);

    private TopicDialogs(Set<Topic> chosen) {
        for (Topic topic : Topic.values()) {
            CheckBox box =
                    Controls.explained(new CheckBox(topic.title + ": " + topic.contents), "Ask questions on this");
            box.setId("topic-" + topic.name().toLowerCase(Locale.ROOT));
            box.setSelected(chosen.contains(topic));
            boxes.put(topic, box);
        }
    }

    public static Dialog<Set<Topic>> practice(Set<Topic> last) {
        TopicDialogs topics = new TopicDialogs(last);
        return topics.dialog(
                "You get a fresh small town,\nand take the algorithm's next step yourself.",
                "Start",
                List.of(),
                List.of(),
                () -> Optional.of(topics.chosen()));
    }

    public static Dialog<Assignment> homework(Instance open) {
        TopicDialogs topics = new TopicDialogs(EnumSet.allOf(Topic.class));
        TextField sheets = field("sheets", "Sheets, up to " + Assignment.MOST_SHEETS, Assignment.USUAL_SHEETS);
        TextField seed = field("seed", "Seed: keep it secret, since it gives the key", Assignment.freshSeed());
        boolean suits = open.isSmall() && open.units().equals(Units.WHOLE);
        CheckBox own = Controls.explained(
                new CheckBox(
                        suits
                                ? "Ask about the open instance, " + Sketch.fit(open.name(), 14, 200)
                                : "The open instance is too large or too fine for paper"),
                "Every sheet then has this town, at other moments of its runs. The kinds of question that it cannot give are named.");
        own.setId("own-instance");
        own.setDisable(!suits);
        return topics.dialog(
                "Each sheet gets its own town.\nA key and a question bank for Moodle come with them.",
                "Choose a folder…",
                List.of(sheets, seed),
                List.of(new Separator(), own),
                () -> {
                    try {
                        return Optional.of(new Assignment(
                                topics.chosen(),
                                Integer.parseInt(sheets.getText().strip()),
                                Long.parseLong(seed.getText().strip()),
                                own.isSelected() ? open : null));
                    } catch (IllegalArgumentException unusable) {
                        return Optional.empty();
                    }
                });
    }

    /** The button works only while there is a topic, and the fields give a result. */
    private <T> Dialog<T> dialog(
            String purpose, String action, List<TextField> fields, List<Node> more, Supplier<Optional<T>> result) {
        // A dialog sizes itself before text is wrapped, so the sentences come with their line breaks.
        Label opening = new Label(purpose);
        opening.setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        VBox form = Controls.styled(new VBox(opening), "form");
        form.getChildren().addAll(boxes.values());
        form.getChildren().addAll(more);
        fields.forEach(field -> form.getChildren().add(Controls.labelled(field.getAccessibleHelp(), field)));
        Dialog<T> dialog = new Dialog<>();
        ButtonType go = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().setContent(form);
        dialog.getDialogPane().getButtonTypes().addAll(go, ButtonType.CANCEL);
        Node button = dialog.getDialogPane().lookupButton(go);
        Controls.follow(
                () -> button.setDisable(chosen().isEmpty() || result.get().isEmpty()),
                Stream.concat(
                                boxes.values().stream().map(CheckBox::selectedProperty),
                                fields.stream().map(TextField::textProperty))
                        .toArray(ObservableValue<?>[]::new));
        dialog.setResultConverter(pressed -> go.equals(pressed) ? result.get().orElseThrow() : null);
        return dialog;
    }

    private Set<Topic> chosen() {
        return boxes.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private static TextField field(String id, String name, long value) {
        TextField field = Controls.explained(new TextField("" + value), name);
        field.setId(id);
        field.setPrefColumnCount(10);
        return field;
    }
}
