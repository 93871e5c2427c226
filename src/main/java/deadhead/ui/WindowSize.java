package deadhead.ui;

import deadhead.io.Preferences;
import deadhead.ui.controller.Habits;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Gives the window the size that it had last time, as far as this screen allows. */
record WindowSize(Habits habits, Rectangle2D screen) {
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 600;
private static final double TITLE_BAR = 40;

    double width() {
        return fit(habits.size().width(), LEAST_WIDTH, 1280, screen.getWidth());
    }

    double height() {
        return fit(habits.size().height(), LEAST_HEIGHT, 720, screen.getHeight() - TITLE_BAR);
    }

    void follow(Stage stage) {
        stage.setMinWidth(Math.min(screen.getWidth(), LEAST_WIDTH));
        stage.setMinHeight(Math.min(screen.getHeight(), LEAST_HEIGHT));
        stage.setMaximized(habits.size().maximized() || screen.getHeight() < 720 + TITLE_BAR);
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDING,
                event -> habits.resized(
                        stage.isMaximized() || stage.isFullScreen()
                                ? new Preferences.Size(
                                        habits.size().width(), habits.size().height(), stage.isMaximized())
                                : new Preferences.Size(
                                        (int) stage.getScene().getWidth(),
                                        (int) stage.getScene().getHeight(),
                                        false)));
    }

    private static double fit(double remembered, double least, double usual, double available) {
        return Math.min(available, remembered > 0 ? Math.max(least, remembered) : Math.max(usual, 0.85 * available));
    }
}
