package deadhead.ui.view;

import deadhead.layout.MapLayout;
import deadhead.lesson.Lesson;
import deadhead.lesson.LessonFiles;
import deadhead.question.TeachingPoint;
import deadhead.trace.Milestone;
import deadhead.trace.StepSize;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Documents;
import deadhead.ui.controller.Study;
import deadhead.ui.model.Appearance;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Variant;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Action;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.run.RunActions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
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

    MenusView(Controller controller, MainView main) {
        this.controller = controller;
        model = controller.model;
        getMenus().addAll(file(main), edit(main), run(main.actions), learn(main), view(main.actions, main), help());
    }

    private Menu file(MainView main) {
        ExportMenus exports = new ExportMenus(controller, main);
        Documents documents = controller.documents;
        return menu(
                "_File",
                Action.of("new", "New blank town", "", controller.editor::blank)
                        .key(KeyCode.N, KeyCombination.SHORTCUT_DOWN)
                        .menuItem(),
                Action.of("open", "Open…", "", controller.opener::chooseAndOpen)
                        .key(KeyCode.O, KeyCombination.SHORTCUT_DOWN)
                        .menuItem(),
                Action.of("library", "Library", "", () -> model.drawers.open.set(Drawer.LIBRARY))
                        .key(KeyCode.L, KeyCombination.SHORTCUT_DOWN)
                        .menuItem(),
                Action.of("check", "Check a solution, and start from it…", "", controller.opener::chooseSolution)
                        .when(model.mode.map(Mode::showsRun))
                        .menuItem(),
                new SeparatorMenuItem(),
                Action.of("save", "Save the run, or the edits…", "", () -> {
                            if (model.mode.get() == Mode.EDIT) {
                                documents.saveInstance();
                            } else {
                                documents.saveRun();
                            }
                        })
                        .key(KeyCode.S, KeyCombination.SHORTCUT_DOWN)
                        .menuItem(),
                Action.of("save-instance", "Save the instance…", "", documents::saveInstance)
                        .menuItem(),
                menu("Export", exports.exports().toArray(MenuItem[]::new)),
                menu("Copy as a picture", exports.copies().toArray(MenuItem[]::new)),
                new SeparatorMenuItem(),
                Action.of("quit", "Quit", "", main::quit)
                        .key(KeyCode.Q, KeyCombination.SHORTCUT_DOWN)
                        .menuItem());
    }

    private Menu edit(MainView main) {
        return menu(
                "_Edit",
                Action.of("edit", "Edit the instance", "", controller.editor::begin)
                        .key(KeyCode.I, KeyCombination.SHORTCUT_DOWN)
                        .menuItem(),
                main.editor.undo.menuItem(),
                main.editor.redo.menuItem());
    }

    private Menu lessons() {
        // A menu with no entry would never be shown.
        Menu menu = menu("Lessons", new MenuItem());
        // Reading the lessons takes a moment that the first screen need not wait for.
        menu.setOnShowing(event -> {
            menu.setOnShowing(null);
            List<MenuItem> items = new ArrayList<>();
            int number = 0;
            for (Map.Entry<String, List<Lesson>> part : LessonFiles.course().entrySet()) {
                MenuItem heading = new MenuItem(part.getKey().toUpperCase(Locale.ROOT));
                heading.setDisable(true);
                items.add(heading);
                for (Lesson lesson : part.getValue()) {
                    number++;
                    items.add(Action.of(
                                    "lesson-" + number,
                                    number + ". " + lesson.title(),
                                    "",
                                    () -> controller.lessons.start(lesson))
                            .menuItem());
                }
            }
            menu.getItems().setAll(items);
        });
        return menu;
    }

    private Menu learn(MainView main) {
        Menu compare = menu(
                "Compare two runs",
                comparison(Variant.STRONG, Variant.NO_STRONG),
                comparison(Variant.STRONG, Variant.FULL_STRONG),
                comparison(Variant.EDGES, Variant.SETS),
                comparison(Variant.CUTS, Variant.NO_CUTS),
                comparison(Variant.NG_8, Variant.NG_1),
                comparison(Variant.BEST_FIRST, Variant.DEPTH_FIRST),
                comparison(Variant.TEXTBOOK, Variant.EXACT));
        ObservableValue<Boolean> comparable = model.mode.map(mode -> mode != Mode.EDIT && mode != Mode.QUESTION);
        compare.disableProperty().bind(comparable.map(can -> !can));
        return menu(
                "_Learn",
                lessons(),
                Action.of("practise", "Practise…", "", controller.practice::chooseAndStart)
                        .menuItem(),
                new SeparatorMenuItem(),
                study("ladder", "The ladder of bounds", controller.ladder),
                study("convergence", "How column generation converges", controller.convergence),
                compare,
                menu(
                        "Find a town where",
                        Stream.of(TeachingPoint.values()).map(this::point).toArray(MenuItem[]::new)),
                new SeparatorMenuItem(),
                Action.of("record", "Record a lesson", "", controller.recorder::begin)
                        .when(model.mode.map(Mode::showsRun))
                        .menuItem(),
                Action.of("edit-lesson", "Edit a recorded lesson…", "", controller.recorder::chooseAndEdit)
                        .when(model.mode.map(Mode::showsRun))
                        .menuItem(),
                Action.of("homework", "Write homework…", "", controller.homework::chooseAndWrite)
                        .menuItem(),
                new SeparatorMenuItem(),
                Action.of("lab", "Lab: run your own code…", "", controller.lab::chooseAndOpen)
                        .when(model.mode.map(mode -> mode != Mode.EDIT))
                        .menuItem(),
                main.lab.reload.menuItem(),
                new SeparatorMenuItem(),
                mode(Mode.BRANCH, "You branch", KeyCode.B),
                mode(Mode.CUT, "You cut", KeyCode.K),
                mode(Mode.PRICE, "You price", KeyCode.U),
                Action.of(
                                "against-solver",
                                "You against the solver",
                                "",
                                () -> controller.comparer.compareWithSolver(controller.userSettings.withoutLearner()))
                        .key(KeyCode.G, KeyCombination.SHORTCUT_DOWN)
                        .when(comparable)
                        .menuItem());
    }

    private MenuItem point(TeachingPoint point) {
        return Action.of(
                        "find-" + point.name().toLowerCase(Locale.ROOT),
                        point.claim,
                        "",
                        () -> controller.finder.find(point))
                .menuItem();
    }

    private MenuItem study(String id, String text, Study<?> study) {
        return Action.of(id, text, "", study::show)
                .when(model.mode.map(Mode::showsRun))
                .menuItem();
    }

    private MenuItem comparison(Variant left, Variant right) {
        return Action.of(
                        "compare-" + right.name().toLowerCase(Locale.ROOT),
                        left.label() + "  against  " + right.label(),
                        "",
                        () -> controller.comparer.compare(left, right))
                .menuItem();
    }

    private MenuItem mode(Mode mode, String text, KeyCode key) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setId(mode.name().toLowerCase(Locale.ROOT) + "-mode-item");
        item.setAccelerator(new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN));
        item.disableProperty().bind(model.mode.map(current -> !current.showsRun()));
        item.setOnAction(event -> controller.choices.toggle(mode));
        Controls.follow(() -> item.setSelected(model.mode.get() == mode), model.mode);
        return item;
    }

    private MenuItem until(Milestone milestone, String text) {
        return Action.of(
                        "until-" + milestone.name().toLowerCase(Locale.ROOT),
                        text,
                        "",
                        () -> controller.playback.runUntil(milestone))
                .menuItem();
    }

    private Menu run(RunActions run) {
        Menu until = menu(
                "Run until",
                until(Milestone.CUT, "The next cut"),
                until(Milestone.ROUTES, "The next better routes"),
                until(Milestone.PRUNING, "The next pruning"),
                Action.of(
                                "until-node",
                                "A chosen node…",
                                "",
                                () -> controller
                                        .dialogs
                                        .text("Run until a node", "Its number:")
                                        .ifPresent(controller.playback::runToNode))
                        .menuItem());
        until.disableProperty().bind(model.mode.map(mode -> !mode.showsRun()));
        return menu(
                "_Run",
                run.step.menuItem(),
                run.back.menuItem(),
                run.play.menuItem(),
                run.end.menuItem(),
                run.start.menuItem(),
                until,
                radio(
                        "Step size",
                        model.pace.stepSize,
                        List.of(StepSize.values()),
                        stepSize -> "By " + stepSize.name().toLowerCase(Locale.ROOT)),
                new SeparatorMenuItem(),
                run.prove.menuItem(),
                run.cancel.menuItem(),
                run.restart.menuItem(),
                new SeparatorMenuItem(),
                Action.of("settings", "Settings", "", () -> model.drawers.open.set(Drawer.SETTINGS))
                        .key(KeyCode.COMMA, KeyCombination.SHORTCUT_DOWN)
                        .menuItem());
    }

    private Menu view(RunActions run, MainView main) {
        Appearance appearance = model.appearance;
        Menu layouts = radio("Map layout", appearance.layout, List.of(MapLayout.values()), layout -> switch (layout) {
            case AUTOMATIC -> "The file's coordinates, or else stress";
            case SPREAD -> "The file's coordinates, with the centre spread out";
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
                Action.of(
                                "find",
                                "Find a node…",
                                "",
                                () -> controller
                                        .dialogs
                                        .text("Find a node", "Its number:")
                                        .filter(controller.playback::findNode)
                                        .ifPresent(found -> main.run.tree.reveal()))
                        .key(KeyCode.F, KeyCombination.SHORTCUT_DOWN)
                        .when(model.mode.map(Mode::showsRun))
                        .menuItem(),
                layouts,
                check("by-bound", "Arrange the tree by bound", appearance.treeByBound, null),
                check("expand", "Show all nodes of a large tree", appearance.treeExpanded, null),
                new SeparatorMenuItem(),
                check("present", "Presentation mode", model.appearance.presenting, new KeyCodeCombination(KeyCode.F11)),
                check("dark", "Dark theme", appearance.dark, null),
                Action.of("larger", "Larger text", "", () -> magnify(1.1))
                        .key(KeyCode.EQUALS, KeyCombination.SHORTCUT_DOWN)
                        .menuItem(),
                Action.of("smaller", "Smaller text", "", () -> magnify(1 / 1.1))
                        .key(KeyCode.MINUS, KeyCombination.SHORTCUT_DOWN)
                        .menuItem());
    }

    private Menu help() {
        return menu(
                "_Help",
                glossary("glossary", "Glossary", "").key(KeyCode.F1).menuItem(),
                glossary("keys", "Keys and mouse", "Keys and mouse").menuItem(),
                glossary("about", "About Deadhead", "About Deadhead").menuItem());
    }

    private Action glossary(String id, String text, String entry) {
        return Action.of(id, text, "", () -> {
            model.drawers.glossaryFilter.set(entry);
            model.drawers.open.set(Drawer.GLOSSARY);
        });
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
