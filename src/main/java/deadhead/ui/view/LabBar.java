package deadhead.ui.view;

import atlantafx.base.theme.Styles;
import deadhead.lab.Lab;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Action;
import deadhead.ui.view.common.Controls;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Says which of the user's parts are in the search, for as long as a lab is open. */
final class LabBar extends HBox {
    final Action reload;

    LabBar(Controller controller) {
        Workbench model = controller.model;
        ObservableValue<Boolean> shown = Bindings.createBooleanBinding(
                () -> model.learning.lab.get().isPresent()
                        && model.mode.get() == Mode.WATCH
                        && !model.appearance.presenting.get(),
                model.learning.lab,
                model.mode,
                model.appearance.presenting);
        reload = Action.of(
                        "reload-lab",
                        "Reload the lab",
                        "Read your files again, and begin the run again",
                        controller.lab::reload)
                .key(KeyCode.F5)
                .when(Bindings.createBooleanBinding(
                        () -> model.learning.lab.get().flatMap(Lab::folder).isPresent()
                                && model.mode.get() != Mode.EDIT,
                        model.learning.lab,
                        model.mode));
        Label name = Controls.styled(new Label("Lab."), Styles.TEXT_BOLD);
        name.setMinWidth(USE_PREF_SIZE);
        Label summary = new Label();
        summary.setId("lab-summary");
        Controls.follow(
                () -> {
                    summary.setText(
                            model.session().usesLab()
                                    ? model.learning.lab.get().map(Lab::summary).orElse("")
                                    : "This run was saved, and runs none of your code. Reload to solve its town with your parts.");
                    summary.setTooltip(Controls.tooltip(summary.getText()));
                },
                model.learning.lab,
                model.sessionProperty());
        getStyleClass().addAll("row", "notice", "coach");
        getChildren()
                .addAll(
                        name,
                        summary,
                        Controls.spacer(),
                        Controls.button(
                                "next-answer",
                                "Your next answer",
                                "Run until one of your parts has answered",
                                controller.lab::nextAnswer,
                                "compact",
                                Styles.ACCENT),
                        Controls.shownWhile(reload.button("Reload (F5)", null, "compact"), reload.enabled()),
                        Controls.iconButton(
                                "close-lab",
                                Feather.X,
                                "Close the lab, and let the solver do everything again",
                                controller.lab::close));
        Controls.shownWhile(this, shown);
    }
}
