package deadhead.ui;

import deadhead.io.Preferences;
import deadhead.io.library.Bundled;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.MainView;
import deadhead.ui.view.WindowDialogs;
import java.io.ByteArrayInputStream;
import java.util.Objects;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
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
        Instance first = Objects.requireNonNullElseGet(request.example(), Bundled::first);
        Settings own = request.settings().apply(first.units());
        Workbench model = new Workbench(new Session(Run.fresh(first, own), 0), MapLayout.AUTOMATIC.place(first));
        Controller controller =
                new Controller(model, new WindowDialogs(stage, model.appearance), Preferences.userFolder());

        Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> {
            e.printStackTrace();
            model.messages.error("Something went wrong inside Deadhead: " + e.getMessage() + ".");
        });
        if (request.lab() != null) {
            controller.lab.use(request.lab());
        }

        WindowSize size =
                new WindowSize(controller.preferences, Screen.getPrimary().getVisualBounds());
        new MainView(controller).install(stage, size.width(), size.height());
        size.follow(stage);
        stage.getIcons().add(new Image(new ByteArrayInputStream(Bundled.resource("icon.png"))));

        stage.show();
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                controller.pulse();
            }
        }.start();
        if (request.presetIsGiven()) {
            controller.userSettings.markChosen();
        }
        if (request.file() != null) {
            controller.opener.open(request.file(), request.overrides(), request.settings());
        }
        OpenFileEvents.deliverTo(controller.opener::open);
        WarmUp.firstSteps();
    }
}
