package deadhead.ui.view;

import atlantafx.base.theme.Styles;
import deadhead.io.library.Bundled;
import deadhead.model.Instance;
import deadhead.trace.StepSize;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Action;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.run.BoundsView;
import deadhead.ui.view.run.RunActions;
import java.util.List;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The instance, the playback buttons, and the bounds as they stand. */
final class ToolbarView extends HBox {
    private final Workbench model;

    ToolbarView(Controller controller, RunActions actions) {
        model = controller.model;
        getStyleClass().addAll("row", "toolbar");
        Button step = actions.step.button("Step", Feather.CHEVRON_RIGHT, Styles.ACCENT, "step");
        step.setContentDisplay(ContentDisplay.RIGHT);
        Button play = actions.play.button("", Feather.PLAY);
        BooleanBinding slow = slow();
        Controls.follow(
                () -> play.setGraphic(
                        new FontIcon(model.pace.playing.get() || slow.get() ? Feather.PAUSE : Feather.PLAY)),
                model.pace.playing,
                slow);
        Button cancel = actions.cancel.button("", Feather.SQUARE);
        ProgressIndicator working = Controls.explained(new ProgressIndicator(), "The solver is working.");
        working.progressProperty().bind(Bindings.when(slow).then(-1.0).otherwise(0.0));
        working.visibleProperty().bind(slow);
        ToggleButton settings =
                Controls.explained(new ToggleButton("", new FontIcon(Feather.SLIDERS)), "Settings of the algorithm");
        settings.setId("settings");
        Controls.follow(() -> settings.setSelected(model.drawers.open.get() == Drawer.SETTINGS), model.drawers.open);
        settings.setOnAction(event -> model.drawers.open.set(settings.isSelected() ? Drawer.SETTINGS : Drawer.NONE));
        getChildren()
                .addAll(
                        instances(controller),
                        actions.start.button("", Feather.SKIP_BACK),
                        actions.back.button("", Feather.CHEVRON_LEFT),
                        step,
                        play,
                        actions.end.button("", Feather.SKIP_FORWARD),
                        cancel,
                        stepSize(),
                        speed(),
                        working,
                        Controls.spacer());
        getChildren().add(new BoundsView(model));
        getChildren().add(settings);
    }

    /** Busy for long enough to be worth showing. */
    private BooleanBinding slow() {
        BooleanProperty waited = new SimpleBooleanProperty();
        PauseTransition wait = new PauseTransition(Duration.millis(300));
        wait.setOnFinished(event -> waited.set(true));
        Controls.follow(
                () -> {
                    waited.set(false);
                    wait.playFromStart();
                },
                model.busyProperty());
        return model.busyProperty().and(waited);
    }

    private MenuButton instances(Controller controller) {
        MenuButton menu =
                Controls.styled(Controls.explained(new MenuButton("instance"), "Choose another instance"), "instances");
        menu.setId("instances");
        for (Instance instance : Bundled.all()) {
            menu.getItems()
                    .add(Action.of(
                                    instance.name(),
                                    instance.name() + ":  " + instance.comment(),
                                    "",
                                    () -> controller.opener.open(instance))
                            .menuItem());
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Action.of(
                                        "more-instances",
                                        "Library: recent files, folders, classic sets",
                                        "",
                                        () -> model.drawers.open.set(Drawer.LIBRARY))
                                .menuItem(),
                        Action.of("open-other", "Open a file…", "", controller.opener::chooseAndOpen)
                                .menuItem());
        Controls.onFocus(model, focus -> menu.setText(focus.state().instance().name()));
        return menu;
    }

    private ChoiceBox<StepSize> stepSize() {
        ChoiceBox<StepSize> stepSize = Controls.choice(
                "How far one step goes: a whole node, one phase of it, or a single iteration",
                List.of(StepSize.values()),
                value -> "by " + value.name().toLowerCase(Locale.ROOT));
        stepSize.setId("grain");
        stepSize.valueProperty().bindBidirectional(model.pace.stepSize);
        return stepSize;
    }

    private Node speed() {
        Slider slider = Controls.styled(
                Controls.explained(
                        new Slider(-2, 4, 0), "How fast Play steps: from one step in four seconds to sixteen a second"),
                Styles.SMALL,
                "speed");
        slider.setId("speed");
        slider.setBlockIncrement(0.5);
        slider.valueProperty()
                .addListener((property, old, value) -> model.pace.speed.set(Math.pow(2, value.doubleValue())));
        return Controls.styled(new VBox(Controls.styled(new Label("speed"), "figure-name"), slider), "figure-box");
    }
}
