package deadhead.ui;

import deadhead.io.Preferences;
import deadhead.ui.controller.PreferenceStore;
import deadhead.ui.view.MainView;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Gives the window the size that it had last time, as far as this screen allows. */
record WindowSize(PreferenceStore preferences, Rectangle2D screen) {

    double width() {
        return fit(preferences.size().width(), MainView.LEAST_WIDTH, 1280, screen.getWidth());
    }

    double height() {
        return fit(preferences.size().height(), MainView.LEAST_HEIGHT, 720, screen.getHeight());
    }

    void follow(Stage stage) {
        stage.setMaximized(
                preferences.size().maximized() || (preferences.size().height() == 0 && screen.getHeight() < 800));
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDING,
                event -> preferences.resized(
                        stage.isMaximized() || stage.isFullScreen()
                                ? new Preferences.Size(
                                        preferences.size().width(),
                                        preferences.size().height(),
                                        stage.isMaximized())
                                : new Preferences.Size((int) stage.getWidth(), (int) stage.getHeight(), false)));
    }

    private static double fit(double remembered, double least, double usual, double available) {
        return Math.min(available, remembered > 0 ? Math.max(least, remembered) : Math.max(usual, 0.85 * available));
    }
}
