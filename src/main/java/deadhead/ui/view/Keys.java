package deadhead.ui.view;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Gives the stepping keys to the run, wherever the focus is, unless the focused control has a better claim. */
final class Keys {
    private Keys() {}

    static void install(Scene scene, RunActions actions, Runnable fit) {
        Map<KeyCode, Runnable> keys = Map.of(
                KeyCode.RIGHT,
                actions.step::fire,
                KeyCode.N,
                actions.step::fire,
                KeyCode.PAGE_DOWN,
                actions.step::fire,
                KeyCode.LEFT,
                actions.back::fire,
                KeyCode.PAGE_UP,
                actions.back::fire,
                KeyCode.SPACE,
                actions.play::fire,
                KeyCode.END,
                actions.end::fire,
                KeyCode.HOME,
                actions.start::fire,
                KeyCode.F,
                fit,
                KeyCode.ESCAPE,
                actions.follow::fire);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Runnable action = keys.get(event.getCode());
            boolean plain =
                    !event.isShortcutDown() && !event.isAltDown() && !event.isControlDown() && !event.isShiftDown();
            if (action != null && plain && !isClaimed(scene.getFocusOwner(), event.getCode())) {
                action.run();
                event.consume();
            }
        });
    }

    /** A control reached by Tab keeps its usual keys; one that was merely clicked does not. */
    private static boolean isClaimed(@Nullable Node focused, KeyCode code) {
        if (focused instanceof TextInputControl) {
            return true;
        }
        if (focused instanceof SearchTreeView) {
            return code.isArrowKey();
        }
        if (focused == null || !focused.isFocusVisible()) {
            return false;
        }
        if (focused instanceof ButtonBase || focused instanceof ChoiceBox) {
            return code == KeyCode.SPACE;
        }
        return code.isNavigationKey()
                && (focused instanceof Slider || focused instanceof TabPane || focused instanceof TableView);
    }
}
