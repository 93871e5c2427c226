package deadhead.ui.view;

import com.sun.jna.NativeLibrary;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Mark;
import deadhead.io.library.Bundled;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.FigureView;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.animation.AnimationTimer;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/**
 * The real window, driven through TestFX with no display. Tests of keys, focus and dialogs are tagged "display", and CI runs
 * those on a real one instead.
 */
abstract class WindowFixture {
    private static final boolean HEADLESS = Boolean.parseBoolean(System.getProperty("tests.headless", "true"));

    @TempDir
    Path folder;

    FxRobot robot;
    Workbench model;
    Controller controller;
    ScriptedDialogs dialogs;
    private AnimationTimer clock;
    private Stage stage;

    @BeforeAll
    static void startJavaFx() throws TimeoutException {
        if (HEADLESS) {
            Assumptions.assumeTrue(canDrawText(), "JavaFX needs the system's Pango library and a font, even headless");
            Map.of(
                            "testfx.headless",
                            "true",
                            "glass.platform",
                            "Monocle",
                            "monocle.platform",
                            "Headless",
                            "headless.geometry",
                            "1400x900-32")
                    .forEach(System::setProperty);
        }
        System.setProperty("testfx.robot", "glass");
        System.setProperty("prism.order", "sw");
        // The tests wait for frames, so they get them sooner.
        System.setProperty("javafx.animation.pulse", "120");
        FxToolkit.registerPrimaryStage();
    }

    @BeforeEach
    void openWindow() throws TimeoutException {
        robot = new JumpingRobot();
        dialogs = new ScriptedDialogs();
        onFx(() -> {
            Instance first = Bundled.named("market-town");
            model = new Workbench(
                    new Session(Run.fresh(first, Settings.textbook()), 0), MapLayout.AUTOMATIC.place(first));
            controller = new Controller(model, dialogs, folder.resolve("user"));
            stage = new Stage();
            dialogs.real = new WindowDialogs(stage, model.appearance);
            new MainView(controller).install(stage, 1280, 720);
            // Nobody sees a headless window, and painting it in software would take most of the time.
            stage.getScene().getRoot().setOpacity(HEADLESS ? 0 : 1);
            stage.setX(0);
            stage.setY(0);
            stage.show();
            clock = new AnimationTimer() {
                @Override
                public void handle(long now) {
                    controller.pulse();
                }
            };
            clock.start();
        });
        robot.targetWindow(stage);
        settle();
    }

    @AfterEach
    void closeWindow() throws Throwable {
        onFx(() -> {
            clock.stop();
            controller.comparer.close();
            model.session().close();
            List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
        WaitForAsyncUtils.checkException();
    }

    static void onFx(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, action);
    }

    static <T> T fromFx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, query);
    }

    static void waitUntil(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(90, TimeUnit.SECONDS, () -> fromFx(condition));
    }

    /** Waits for the solver, for background work and for the next frames. */
    void settle() throws TimeoutException {
        WaitForAsyncUtils.waitForFxEvents(HEADLESS ? 1 : 5);
        CompletableFuture<Void> quiet = new CompletableFuture<>();
        onFx(() -> new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                boolean busy = model.session().isBusy() || model.pace.playing.get() || !model.messages.jobs.isEmpty();
                frames = busy ? 0 : frames + 1;
                if (frames == 4) {
                    stop();
                    quiet.complete(null);
                }
            }
        }.start());
        WaitForAsyncUtils.waitFor(90, TimeUnit.SECONDS, quiet);
    }

    void click(String... queries) throws TimeoutException {
        for (String query : queries) {
            robot.clickOn(query, query.endsWith("-item") ? Motion.VERTICAL_FIRST : Motion.DIRECT);
            settle();
        }
    }

    void press(KeyCode... keys) throws TimeoutException {
        for (KeyCode key : keys) {
            robot.type(key);
            settle();
        }
    }

    /** Clicks a thing where the map or the tree has drawn it, once it has stopped moving. */
    void clickIn(String view, Selection selection) throws TimeoutException {
        robot.clickOn(onScreen(view, selection));
        settle();
    }

    Point2D onScreen(String view, Selection selection) throws TimeoutException {
        FigureView figure = robot.lookup(view).query();
        Point at = null;
        for (Point before = new Point(-1, -1); !before.equals(at); ) {
            before = at == null ? before : at;
            settle();
            at = fromFx(() -> figure.figure().locate(selection).orElseThrow().times(figure.scale()));
        }
        Point found = at;
        return fromFx(() -> figure.localToScreen(found.x(), found.y()));
    }

    void open(String name) throws TimeoutException {
        onFx(() -> controller.opener.open(Bundled.named(name)));
        settle();
    }

    /** What cannot be seen whole once the pictures are at rest. A tree's nodes may be off the page while they glide. */
    List<String> clipped() throws TimeoutException {
        Scene scene = robot.targetWindow().getScene();
        for (List<Figure> before = null; ; settle()) {
            List<String> faults = fromFx(() -> Clipping.in(scene));
            List<Figure> now = fromFx(() -> Clipping.figures(scene));
            if (faults.isEmpty() || now.equals(before)) {
                return faults;
            }
            before = now;
        }
    }

    String text(String query) {
        return fromFx(() -> robot.lookup(query).query() instanceof Labeled labeled
                ? labeled.getText()
                : robot.lookup(query).query().getAccessibleText());
    }

    List<String> wordsIn(String view) {
        FigureView figure = robot.lookup(view).query();
        return fromFx(() -> figure.figure().marks().stream()
                .filter(Mark.Words.class::isInstance)
                .map(mark -> ((Mark.Words) mark).text())
                .toList());
    }

    SearchState state() {
        return fromFx(model::state);
    }

    private static boolean canDrawText() {
        try {
            if (com.sun.jna.Platform.isLinux()) {
                NativeLibrary.getInstance("libpangoft2-1.0.so.0");
            }
            return true;
        } catch (UnsatisfiedLinkError e) {
            return false;
        }
    }
}
