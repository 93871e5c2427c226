package deadhead.ui.view.forms;

import deadhead.trace.Settings;
import deadhead.trace.SettingsDraft;
import deadhead.ui.view.common.Controls;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Builds a form whose entries explain themselves, and moves their values to and from a {@link Settings}. */
final class SettingsForm extends VBox {
    private final List<Consumer<SettingsDraft>> readers = new ArrayList<>();
    private final List<Consumer<SettingsDraft>> writers = new ArrayList<>();

    SettingsForm() {
        getStyleClass().add("form");
    }

    void show(Settings settings) {
        readers.forEach(reader -> reader.accept(new SettingsDraft(settings)));
    }

    /**
     * The base settings with the form's values.
     *
     * @throws IllegalArgumentException with a clause for the user, if a value is not valid
     */
    Settings read(Settings base) {
        return base.with(draft -> writers.forEach(writer -> writer.accept(draft)));
    }

    void section(String title) {
        getChildren().add(Controls.heading(title));
    }

    void flag(String name, String help, Predicate<SettingsDraft> get, BiConsumer<SettingsDraft, Boolean> set) {
        CheckBox box = Controls.explained(new CheckBox(name), help);
        readers.add(settings -> box.setSelected(get.test(settings)));
        writers.add(draft -> set.accept(draft, box.isSelected()));
        entry(name, box, box, help);
    }

    <T> void choice(
            String name,
            String help,
            List<T> values,
            Function<T, String> label,
            Function<SettingsDraft, T> get,
            BiConsumer<SettingsDraft, T> set) {
        ChoiceBox<T> box = Controls.choice(help, values, label);
        readers.add(settings -> box.setValue(get.apply(settings)));
        writers.add(draft -> set.accept(draft, box.getValue()));
        entry(name, box, Controls.labelled(name, box), help);
    }

    /** A blank field stands for {@code none}, unless that is NaN. */
    void number(
            String name,
            String help,
            double none,
            ToDoubleFunction<SettingsDraft> get,
            ObjDoubleConsumer<SettingsDraft> set) {
        number(name, help, none, prompt(none), get, set);
    }

    private void number(
            String name,
            String help,
            double none,
            String blank,
            ToDoubleFunction<SettingsDraft> get,
            ObjDoubleConsumer<SettingsDraft> set) {
        TextField field = Controls.explained(new TextField(), help);
        field.setPrefColumnCount(6);
        field.setPromptText(blank);
        readers.add(settings -> field.setText(
                get.applyAsDouble(settings) == none
                        ? ""
                        : BigDecimal.valueOf(get.applyAsDouble(settings))
                                .stripTrailingZeros()
                                .toPlainString()));
        writers.add(draft -> {
            String text = field.getText().strip().replace(',', '.');
            if (text.isEmpty() ? Double.isNaN(none) : !text.matches("-?\\d{1,15}(\\.\\d*)?|-?\\.\\d+")) {
                throw new IllegalArgumentException(name + " must be a number");
            }
            set.accept(draft, text.isEmpty() ? none : Double.parseDouble(text));
        });
        entry(name, field, Controls.labelled(name, field), help);
    }

    void whole(
            String name,
            String help,
            double none,
            ToDoubleFunction<SettingsDraft> get,
            ObjIntConsumer<SettingsDraft> set) {
        whole(name, help, none, prompt(none), get, set);
    }

    /** The same, where a blank field shows that word. */
    void whole(
            String name,
            String help,
            double none,
            String blank,
            ToDoubleFunction<SettingsDraft> get,
            ObjIntConsumer<SettingsDraft> set) {
        number(name, help, none, blank, get, (draft, value) -> {
            if (value != (int) value) {
                throw new IllegalArgumentException(name + " must be a whole number, at most " + Integer.MAX_VALUE);
            }
            set.accept(draft, (int) value);
        });
    }

    private static String prompt(double none) {
        return Double.isNaN(none) ? "" : none == 0 ? "none" : "no limit";
    }

    private void entry(String name, Control control, Node line, String help) {
        control.setId("setting-"
                + name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-").replaceAll("-$", ""));
        getChildren().add(new VBox(line, Controls.paragraph(help, "help")));
    }
}
