package deadhead.ui.view;

import deadhead.layout.MapLayout;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Appearance;
import deadhead.ui.model.Workbench;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/** The menu bar, which is also the list of everything that the window can do. */
final class MenusView extends MenuBar {
    private final Controller controller;
    private final Workbench model;

    MenusView(Controller controller, RunActions run, MainView main) {
        this.controller = controller;
        model = controller.model;
        getMenus().addAll(file(main), run(run), view(run, main), help());
    }

    private Menu file(MainView main) {
        return menu(
                "_File",
                Action.of("open", "Open…", "", controller.documents::chooseAndOpen)
                        .key(KeyCode.O, KeyCombination.SHORTCUT_DOWN)
                        .menuItem(),
                new SeparatorMenuItem(),
                Action.of("quit", "Quit", "", main::quit)
                        .key(KeyCode.Q, KeyCombination.SHORTCUT_DOWN)
                        .menuItem());
    }

    private Menu run(RunActions run) {
        return menu(
                "_Run",
                run.step.menuItem(),
                run.back.menuItem(),
                run.play.menuItem(),
                run.end.menuItem(),
                run.start.menuItem(),
                new SeparatorMenuItem(),
                run.prove.menuItem(),
                run.cancel.menuItem(),
                run.restart.menuItem(),
                new SeparatorMenuItem(),
                check(
                        "settings",
                        "Settings",
                        model.settingsOpen,
                        new KeyCodeCombination(KeyCode.COMMA, KeyCombination.SHORTCUT_DOWN)));
    }

    private Menu view(RunActions run, MainView main) {
        Appearance appearance = model.appearance;
        Menu layouts = radio("Map layout", appearance.layout, List.of(MapLayout.values()), layout -> switch (layout) {
            case AUTOMATIC -> "The file's coordinates, or else stress";
            case STRESS -> "Stress majorisation";
            case FORCE_DIRECTED -> "Force-directed (Fruchterman-Reingold)";
            case CIRCULAR -> "Circular";
        });
        return menu(
                "_View",
                run.follow.menuItem(),
                Action.of("fit", "Fit the map and the tree", "", main::fit)
                        .key(KeyCode.F)
                        .menuItem(),
                layouts,
                check("by-bound", "Arrange the tree by bound", appearance.treeByBound, null),
                new SeparatorMenuItem(),
                check("dark", "Dark theme", appearance.dark, null),
                Action.of("larger", "Larger text", "", () -> magnify(1.1))
                        .key(KeyCode.EQUALS, KeyCombination.SHORTCUT_DOWN)
                        .menuItem(),
                Action.of("smaller", "Smaller text", "", () -> magnify(1 / 1.1))
                        .key(KeyCode.MINUS, KeyCombination.SHORTCUT_DOWN)
                        .menuItem());
    }

    private Menu help() {
        return menu("_Help");
    }

    private void magnify(double factor) {
        model.appearance.magnification.set(Math.max(0.7, Math.min(2, model.appearance.magnification.get() * factor)));
    }

    private static Menu menu(String title, MenuItem... items) {
        Menu menu = new Menu(title, null, items);
        menu.setId(title.replace("_", "").toLowerCase(Locale.ROOT).replace(' ', '-') + "-menu");
        return menu;
    }

    private static CheckMenuItem check(String id, String text, BooleanProperty property, @Nullable KeyCombination key) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setId(id + "-item");
        item.selectedProperty().bindBidirectional(property);
        item.setAccelerator(key);
        return item;
    }

    private static <T> Menu radio(String title, ObjectProperty<T> property, List<T> values, Function<T, String> name) {
        Menu menu = menu(title);
        ToggleGroup group = new ToggleGroup();
        for (T value : values) {
            RadioMenuItem item = new RadioMenuItem(name.apply(value));
            item.setToggleGroup(group);
            item.setOnAction(event -> property.set(value));
            Controls.follow(() -> item.setSelected(value.equals(property.get())), property);
            menu.getItems().add(item);
        }
        return menu;
    }
}
