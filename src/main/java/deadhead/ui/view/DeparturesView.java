package deadhead.ui.view;

import deadhead.explain.Departures;
import deadhead.explain.Notation;
import deadhead.trace.Settings;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Says how the open run's settings differ from the textbook's, with a button that undoes that. Hidden when they do not. */
final class DeparturesView extends HBox {
    DeparturesView(Controller controller) {
        Workbench model = controller.model;
        Label text = new Label();
        text.setId("departures");
        Button reset = Controls.button(
                "reset-to-preset",
                "Reset",
                "Begin the run again without these settings",
                () -> controller.documents.afterSecuringRun(controller.userSettings::reset),
                "compact");
        getStyleClass().addAll("row", "departures");
        getChildren().addAll(text, Controls.shownWhile(reset, model.learning.lesson.map(Optional::isEmpty)));
        managedProperty().bind(visibleProperty());
        Controls.follow(
                () -> {
                    Settings settings = model.session().settings();
                    List<String> departures =
                            Departures.of(settings, new Notation(model.session().instance()));

                    String preset = Notation.capitalised(Departures.words(settings.preset()));
                    text.setText(
                            departures.isEmpty()
                                    ? preset + " preset"
                                    : preset + ", but " + String.join(", ", departures));
                    text.setTooltip(Controls.tooltip(text.getText()));
                    reset.setText(departures.isEmpty() ? "Back to textbook" : "Reset");
                    setVisible(!settings.equals(Settings.textbook())
                            && !model.appearance.presenting.get()
                            && model.mode.get() != Mode.QUESTION
                            && model.mode.get() != Mode.EDIT);
                },
                model.sessionProperty(),
                model.mode,
                model.appearance.presenting);
    }
}
