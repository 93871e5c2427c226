package deadhead.ui.view.common;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** A few views in one place, chosen by a row of small buttons. */
public final class Pages extends BorderPane {
    private final ToggleGroup group = new ToggleGroup();
    private final HBox buttons = Controls.styled(Controls.row(), "panel-header");
    private Runnable update = () -> {};

    public Pages() {
        setTop(buttons);
        setMinSize(0, 0);
    }

    public void add(String title, String help, Node content, Runnable refresh) {
        ToggleButton button = Controls.toggle(title.toLowerCase(Locale.ROOT).replace(' ', '-') + "-page", title, help);
        button.setToggleGroup(group);
        button.setOnAction(event -> {
            button.setSelected(true);
            setCenter(content);
            update = refresh;
            update();
        });
        buttons.getChildren().add(button);
        if (group.getToggles().size() == 1) {
            button.fire();
        }
    }

    public void update() {
        update.run();
    }
}
