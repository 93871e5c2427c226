package deadhead.ui.view.common;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something that the user can do from a menu, a button and a key alike. */
public record Action(
        String id,
        String text,
        String help,
        @Nullable KeyCombination key,
        ObservableValue<Boolean> enabled,
        Runnable effect) {
    public static Action of(String id, String text, String help, Runnable effect) {
        return new Action(id, text, help, null, new SimpleBooleanProperty(true), effect);
    }

    public Action key(KeyCode code, KeyCombination.Modifier... modifiers) {
        return new Action(id, text, help, new KeyCodeCombination(code, modifiers), enabled, effect);
    }

    public Action when(ObservableValue<Boolean> condition) {
        return new Action(id, text, help, key, condition, effect);
    }

    public void fire() {
        if (enabled.getValue()) {
            effect.run();
        }
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setId(id + "-item");
        item.setAccelerator(key);
        item.disableProperty().bind(enabled.map(on -> !on));
        item.setOnAction(event -> fire());
        return item;
    }

    public Button button(String label, @Nullable Ikon icon, String... styles) {
        Button button = Controls.button(
                id, label, key == null ? help : help + " (" + key.getDisplayText() + ")", this::fire, styles);
        button.setGraphic(icon == null ? null : new FontIcon(icon));
        button.disableProperty().bind(enabled.map(on -> !on));
        return button;
    }
}
