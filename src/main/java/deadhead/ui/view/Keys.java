package deadhead.ui.view;

import deadhead.figure.map.Layer;
import deadhead.trace.StepSize;
import deadhead.ui.controller.Comparer;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Appearance;
import deadhead.ui.model.Detail;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.run.RunActions;
import deadhead.ui.view.run.SearchTreeView;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Gives the stepping keys to the run, wherever the focus is, unless the focused control has a better claim. */
final class Keys {
    private final Controller controller;
    private final Workbench model;
    private final RunActions actions;
    private final Runnable fit;

    private Keys(Controller controller, RunActions actions, Runnable fit) {
        this.controller = controller;
        this.actions = actions;
        this.fit = fit;
        model = controller.model;
    }

    static void install(Scene scene, Controller controller, RunActions actions, MenuBar menus, Runnable fit) {
        Keys keys = new Keys(controller, actions, fit);
        scene.addEventFilter(KeyEvent.ANY, event -> {
            // JavaFX takes Alt alone as a wish to highlight the menu bar, which closes the menu that a mnemonic has
            // opened.
            if (event.getCode() == KeyCode.ALT) {
                event.consume();
            }
        });
        // A choice box opens its list when Down is released, though the press has gone to the walkthrough.
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.DOWN
                    && scene.getFocusOwner() instanceof ChoiceBox<?> box
                    && !box.isFocusVisible()) {
                event.consume();
            }
        });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean plain =
                    !event.isShortcutDown() && !event.isAltDown() && !event.isControlDown() && !event.isShiftDown();
            if (!plain || menus.getMenus().stream().anyMatch(Menu::isShowing)) {
                return;
            }
            if (event.getCode() == KeyCode.F10 && menus.isVisible()) {
                // JavaFX would only highlight the menu, and its arrow keys would then step the run as well.
                menus.getMenus().get(0).show();
                event.consume();
            } else if (keys.bindings().containsKey(event.getCode())
                    && !isClaimed(scene.getFocusOwner(), event.getCode())) {
                keys.press(event.getCode());
                event.consume();
            }
        });
    }

    /** A key that moves through the run is meant for the file that is being opened, if there is one. */
    private void press(KeyCode key) {
        Runnable action = () -> bindings().getOrDefault(key, () -> {}).run();
        if (key.isNavigationKey() || key == KeyCode.SPACE || key == KeyCode.N) {
            controller.opener.onceOpen(action);
        } else {
            action.run();
        }
    }

    private Map<KeyCode, Runnable> bindings() {
        Comparer both = controller.comparer;
        Map<KeyCode, Runnable> keys = new EnumMap<>(Map.<KeyCode, Runnable>of(
                KeyCode.F,
                fit,
                KeyCode.ESCAPE,
                this::escape,
                KeyCode.F1,
                this::glossary,
                KeyCode.F11,
                () -> model.appearance.presenting.set(!model.appearance.presenting.get())));
        if (model.mode.get() == Mode.COMPARE) {
            bindPlayback(keys, both::step, both::back, both::runOrPause, both::toStart, both::runToEnd);
        } else if (model.mode.get() == Mode.QUESTION) {
            keys.put(KeyCode.PAGE_DOWN, controller.examiner::next);
            model.learning.lesson.get().ifPresent(lesson -> keys.put(KeyCode.PAGE_UP, controller.lessons::previous));
        } else if (model.mode.get().showsRun()) {
            bindPlayback(
                    keys,
                    actions.step::fire,
                    actions.back::fire,
                    actions.play::fire,
                    actions.start::fire,
                    actions.end::fire);
            keys.put(
                    KeyCode.DOWN,
                    () -> controller.playback.turnFrames(
                            model.detail.shown().pane() == Detail.Pane.WALKTHROUGH ? 1 : 0));
            keys.put(KeyCode.UP, () -> controller.playback.turnFrames(-1));
            bindViews(keys);
        }
        if (model.learning.lesson.get().isPresent() && model.mode.get().showsRun()) {
            keys.putAll(
                    Map.of(KeyCode.PAGE_DOWN, controller.lessons::next, KeyCode.PAGE_UP, controller.lessons::previous));
        }
        return keys;
    }

    /** A presentation has no buttons for these. */
    private void bindViews(Map<KeyCode, Runnable> keys) {
        Appearance look = model.appearance;
        Map.of(KeyCode.DIGIT1, StepSize.NODE, KeyCode.DIGIT2, StepSize.PHASE, KeyCode.DIGIT3, StepSize.ITERATION)
                .forEach((key, size) -> keys.put(key, () -> model.pace.stepSize.set(size)));
        Map.of(
                        KeyCode.Z,
                        Layer.DEADHEADING,
                        KeyCode.C,
                        Layer.CUTS,
                        KeyCode.R,
                        Layer.ROUTES,
                        KeyCode.D,
                        Layer.COSTS,
                        KeyCode.B,
                        Layer.BEST_ROUTES)
                .forEach((key, layer) -> keys.put(key, () -> {
                    look.show(layer, !look.layers.contains(layer));
                    model.select(null);
                }));
        Map.of(KeyCode.T, Detail.Pane.TREE, KeyCode.M, Detail.Pane.FORMULATION)
                .forEach((key, pane) -> keys.put(key, () -> {
                    look.inspectorEnlarged.set(false);
                    model.detail.choose(model.detail.shown().pane() == pane ? Detail.Pane.WALKTHROUGH : pane);
                }));
        keys.put(KeyCode.H, () -> look.treeByBound.set(!look.treeByBound.get()));
        keys.put(KeyCode.I, () -> look.inspectorEnlarged.set(!look.inspectorEnlarged.get()));
    }

    private static void bindPlayback(
            Map<KeyCode, Runnable> keys, Runnable step, Runnable back, Runnable play, Runnable start, Runnable end) {
        keys.putAll(Map.of(
                KeyCode.RIGHT,
                step,
                KeyCode.N,
                step,
                KeyCode.PAGE_DOWN,
                step,
                KeyCode.LEFT,
                back,
                KeyCode.PAGE_UP,
                back,
                KeyCode.SPACE,
                play,
                KeyCode.HOME,
                start,
                KeyCode.END,
                end));
    }

    private void glossary() {
        model.drawers.glossaryFilter.set(model.appearance.presenting.get() ? "Keys and mouse" : "");
        model.drawers.open.set(model.drawers.open.get() == Drawer.GLOSSARY ? Drawer.NONE : Drawer.GLOSSARY);
    }

    /** Leaves one thing, the innermost. */
    private void escape() {
        if (model.drawers.open.get() != Drawer.NONE) {
            model.drawers.open.set(Drawer.NONE);
        } else if (model.mode.get() == Mode.COMPARE) {
            controller.comparer.close();
        } else if (model.detail.isLookingCloser()) {
            model.detail.reset();
        } else if (model.appearance.presenting.get()
                && model.focus().isFollowing()
                && model.focus().selection() == null) {
            model.appearance.presenting.set(false);
        } else {
            model.editing.selected.set(Optional.empty());
            model.follow();
        }
    }

    /** A control reached by Tab keeps its usual keys; one that was merely clicked does not. */
    private static boolean isClaimed(@Nullable Node focused, KeyCode code) {
        if ((focused instanceof ChoiceBox<?> box && box.isShowing())
                || (focused instanceof MenuButton menu && menu.isShowing())) {
            return true;
        }
        if (code.isFunctionKey() || code == KeyCode.ESCAPE || code == KeyCode.PAGE_DOWN || code == KeyCode.PAGE_UP) {
            return false;
        }
        if (focused instanceof TextInputControl) {
            return true;
        }
        if (focused instanceof SearchTreeView) {
            return code.isArrowKey() && focused.isVisible();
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
