package deadhead.ui;

import deadhead.io.Bundled;
import deadhead.io.Preferences;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.solver.Solver;
import deadhead.trace.Result;
import deadhead.trace.Run;
import deadhead.trace.Settings;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Notice;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.MainView;
import deadhead.ui.view.WindowDialogs;
import java.io.ByteArrayInputStream;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.concurrent.Task;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Wires model, controllers and views together, and gives them a stage. */
public final class DeadheadApp extends Application {
    private static volatile boolean started;

    static boolean hasStarted() {
        return started;
    }

    @Override
    public void start(Stage stage) {
        started = true;
        Launcher.Request request = Launcher.request();
        Instance first = Bundled.all().get(0);
        Workbench model = new Workbench(
                new Session(Run.fresh(first, request.settings().apply(first.units())), 0),
                MapLayout.AUTOMATIC.place(first));
        Controller controller =
                new Controller(model, new WindowDialogs(stage, model.appearance), Preferences.userFolder());
        Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> {
            e.printStackTrace();
            model.notice.set(new Notice("Something went wrong inside Deadhead: " + e.getMessage() + ".", true));
        });
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        new MainView(controller)
                .install(
                        stage,
                        Math.min(screen.getWidth(), Math.max(1280, 0.85 * screen.getWidth())),
                        Math.min(screen.getHeight(), Math.max(720, 0.85 * screen.getHeight())));
        stage.getIcons().add(new Image(new ByteArrayInputStream(Bundled.resource("icon.png"))));
        stage.setMinWidth(Math.min(screen.getWidth(), 1000));
        stage.setMinHeight(Math.min(screen.getHeight(), 600));
        stage.setMaximized(screen.getHeight() < 800);
        stage.show();
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                controller.pulse();
            }
        }.start();
        if (request.file() != null) {
            controller.opener.open(request.file(), request.overrides(), request.settings());
        }
        warmUp(first);
    }

    /** Loads HiGHS and the solver's classes while the user looks at the first screen, so that the first step is prompt. */
    private static void warmUp(Instance instance) {
        Task<Result> rehearsal = new Task<>() {
            @Override
            protected Result call() {
                return Solver.solve(instance, Settings.textbook().with(draft -> draft.nodeLimit = 3), event -> {});
            }
        };
        Thread thread = new Thread(rehearsal, "deadhead-warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
