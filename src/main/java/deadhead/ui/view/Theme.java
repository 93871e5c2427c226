package deadhead.ui.view;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import deadhead.ui.model.Appearance;
import deadhead.ui.view.common.Controls;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.scene.Scene;

/** Dresses a scene in the light or dark theme, at the chosen size of text. */
final class Theme {
    private Theme() {}

    /** Before the first control is made, or JavaFX loads its own theme only to drop it. */
    static void choose(Appearance appearance) {
        Controls.follow(
                () -> Application.setUserAgentStylesheet(
                        (appearance.dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS()),
                appearance.dark);
    }

    static void apply(Scene scene, Appearance appearance) {
        scene.getStylesheets()
                .add(requireNonNull(Theme.class.getResource("deadhead.css")).toExternalForm());

        scene.getRoot()
                .styleProperty()
                .bind(Bindings.createStringBinding(
                        () -> "-fx-font-size: %dpx; -deadhead-icon: %d; -deadhead-accent: #%06x;"
                                .formatted(
                                        appearance.textSize.intValue(),
                                        appearance.textSize.intValue() + 2,
                                        appearance.palette().fractional().rgb()),
                        appearance.textSize,
                        appearance.dark));
    }
}
