package deadhead.ui.view;

import deadhead.explain.Departures;
import deadhead.trace.Settings;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Appearance;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.forms.EditorView;
import deadhead.ui.view.forms.GlossaryView;
import deadhead.ui.view.forms.LibraryView;
import deadhead.ui.view.forms.RecorderView;
import deadhead.ui.view.forms.SettingsView;
import deadhead.ui.view.run.CompareView;
import deadhead.ui.view.run.LessonView;
import deadhead.ui.view.run.QuestionView;
import deadhead.ui.view.run.RunActions;
import deadhead.ui.view.run.RunView;
import java.io.File;
import java.util.List;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** The window's content: the menus and bars, over the run, a comparison or the editor. */
public final class MainView extends BorderPane {
    public static final double LEAST_WIDTH = 1000;
    public static final double LEAST_HEIGHT = 600;

    private static final double PRESENTATION_TEXT = 1.4;

    final RunActions actions;
    final RunView run;
    final EditorView editor;
    final CompareView comparison;
    final LabBar lab;

    private final Controller controller;
    private final Workbench model;
    private final MenusView menus;
    private final DeparturesView departures;
    private final NoticeView notices;
    private final ObservableValue<Insets> drawerMargins;

    public MainView(Controller controller) {
        this.controller = controller;
        model = controller.model;
        Theme.choose(model.appearance);
        actions = new RunActions(controller);
        run = new RunView(controller, actions);
        editor = new EditorView(controller);
        comparison = new CompareView(controller);
        lab = new LabBar(controller);
        QuestionView question = new QuestionView(controller);
        drawerMargins = question.margins();
        ObservableValue<Boolean> toolbarWanted = Bindings.createBooleanBinding(
                () -> model.mode.get().showsRun() && !model.appearance.presenting.get(),
                model.mode,
                model.appearance.presenting);
        menus = new MenusView(controller, this);
        menus.setMinWidth(USE_PREF_SIZE);
        departures = new DeparturesView(controller);
        notices = new NoticeView(model.messages);
        setTop(new VBox(
                Controls.styled(
                        new HBox(
                                Controls.shownWhile(menus, model.appearance.presenting.not()),
                                Controls.spacer(),
                                departures),
                        "menu-row"),
                Controls.shownWhile(new ToolbarView(controller, actions), toolbarWanted),
                lab,
                new ChoiceBar(controller)));
        StackPane content = new StackPane(
                Controls.shownWhile(run, model.mode.map(Mode::showsRun)),
                onDemand(() -> question, model.mode.isEqualTo(Mode.QUESTION)),
                onDemand(() -> comparison, model.mode.isEqualTo(Mode.COMPARE)),
                onDemand(() -> editor, model.mode.isEqualTo(Mode.EDIT)),
                drawer(() -> new SettingsView(controller), Drawer.SETTINGS),
                drawer(() -> new GlossaryView(model.drawers), Drawer.GLOSSARY),
                drawer(() -> new LibraryView(controller), Drawer.LIBRARY));
        content.setMinSize(0, 0);
        setCenter(content);
        ObservableValue<Boolean> recording = Bindings.createBooleanBinding(
                () -> model.recording.lesson.get().isPresent()
                        && model.learning.lesson.get().isEmpty()
                        && model.mode.get().showsRun()
                        && !model.appearance.presenting.get(),
                model.recording.lesson,
                model.learning.lesson,
                model.mode,
                model.appearance.presenting);
        setBottom(new VBox(
                Controls.shownWhile(
                        new LessonView(controller),
                        model.learning.lesson.flatMap(
                                page -> model.mode.map(mode -> page.isPresent() && mode.showsRun()))),
                onDemand(() -> new RecorderView(controller), recording)));
        getChildren().add(notices);
        acceptDrops();
    }

    /** Notices move nothing. They lie beside the menus if they fit there, and otherwise over the bottom of the window. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double left = menus.prefWidth(-1);
        double room = getWidth() - left - (departures.isVisible() ? departures.prefWidth(-1) : 0);
        double row = menus.prefHeight(-1);
        if (menus.isVisible() && room > LEAST_WIDTH / 3 && notices.prefHeight(room) <= row) {
            notices.resizeRelocate(left, 0, room, row);
        } else {
            double height = notices.prefHeight(getWidth());
            notices.resizeRelocate(0, getHeight() - height, getWidth(), height);
        }
    }

    /** Puts this view in the stage, at that size. */
    public void install(Stage stage, double width, double height) {
        Scene scene = new Scene(this, width, height);
        Keys.install(scene, controller, actions, menus, this::fit);
        Theme.apply(scene, model.appearance);
        Controls.follow(
                () -> {
                    // Text grows with the window, though less than in proportion, so that a larger one also shows more.
                    double room = Math.max(1, Math.min(scene.getWidth() / 1280, scene.getHeight() / 720));
                    double growth = model.appearance.presenting.get() ? PRESENTATION_TEXT * room : Math.pow(room, 0.75);
                    model.appearance.textSize.set(
                            Math.rint(Appearance.NORMAL_TEXT * growth * model.appearance.magnification.get()));
                },
                scene.widthProperty(),
                scene.heightProperty(),
                model.appearance.magnification,
                model.appearance.presenting);
        Controls.follow(
                () -> stage.setTitle(title()),
                model.sessionProperty(),
                model.editing.unsaved,
                model.editing.instanceProperty(),
                model.mode);
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("Page Down steps, Page Up goes back, F1 has the other keys, Esc leaves");
        model.appearance.presenting.addListener((property, old, presenting) -> stage.setFullScreen(presenting));
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> lookup("#step").requestFocus());
        stage.setScene(scene);
        holdSize(stage, width, height);
    }

    private String title() {
        Settings settings = model.session().settings();
        String shown = model.mode.get() == Mode.EDIT
                ? model.editing.instance().name() + " (editing)"
                : "%s (%s%s)"
                        .formatted(
                                model.session().instance().name(),
                                Departures.words(settings.preset()),
                                settings.isPreset() ? "" : ", changed");
        return (model.editing.unsaved.get().isPresent() ? "• " : "") + shown + " – Deadhead";
    }

    /** Under some Linux window managers, JavaFX shrinks a new window to its minimum (JDK-8316423), so that starts high. */
    private static void holdSize(Stage stage, double width, double height) {
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        PauseTransition settled = new PauseTransition(Duration.seconds(2));
        settled.setOnFinished(event -> {
            stage.setMinWidth(Math.min(width, LEAST_WIDTH));
            stage.setMinHeight(Math.min(height, LEAST_HEIGHT));
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> settled.play());
    }

    void fit() {
        run.map.fit();
        run.tree.fit();
        editor.fit();
    }

    void quit() {
        controller.documents.afterSecuringEdits(
                () -> controller.recorder.afterSecuring(getScene().getWindow()::hide));
    }

    private Node drawer(Supplier<Node> content, Drawer which) {
        BorderPane view = onDemand(content, model.drawers.open.isEqualTo(which));
        view.maxWidthProperty().bind(widthProperty().multiply(0.48));
        StackPane.setAlignment(view, Pos.CENTER_RIGHT);
        Controls.follow(() -> StackPane.setMargin(view, drawerMargins.getValue()), drawerMargins);
        return view;
    }

    /** The content joins the scene when it is first wanted, which lets the window appear sooner. */
    private static BorderPane onDemand(Supplier<Node> content, ObservableValue<Boolean> wanted) {
        BorderPane view = Controls.shownWhile(new BorderPane(), wanted);
        view.setMinSize(0, 0);
        Controls.follow(
                () -> {
                    if (view.isVisible() && view.getCenter() == null) {
                        view.setCenter(content.get());
                    }
                },
                view.visibleProperty());
        return view;
    }

    private void acceptDrops() {
        setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(!files.isEmpty());
            files.stream().findFirst().ifPresent(file -> controller.opener.open(file.toPath()));
        });
    }
}
