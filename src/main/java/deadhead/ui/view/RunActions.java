package deadhead.ui.view;

import deadhead.trace.Result;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Transport;
import deadhead.ui.model.Workbench;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;

/** The actions that move through a run. */
final class RunActions {
    final Action step;
    final Action back;
    final Action play;
    final Action end;
    final Action start;
    final Action restart;
    final Action cancel;
    final Action prove;
    final Action follow;
    final ObservableValue<Boolean> ahead;

    RunActions(Controller controller) {
        Workbench model = controller.model;
        Transport transport = controller.transport;
        ObservableValue<Boolean> behind = Controls.when(
                model, focus -> model.mode.get().showsRun() && focus.state().position() > 0);
        ahead = Controls.when(
                model,
                focus -> model.mode.get().showsRun() && focus.state().result().isEmpty());
        step = Action.of("step", "Step", "Let the algorithm take one step", transport::step)
                .key(KeyCode.RIGHT)
                .when(ahead);
        back = Action.of("back", "Step back", "Go back one step", transport::back)
                .key(KeyCode.LEFT)
                .when(behind);
        play = Action.of("play", "Play or pause", "Step on at the chosen speed, or pause", transport::playOrPause)
                .key(KeyCode.SPACE)
                .when(ahead);
        end = Action.of("end", "Run to the end", "Run to the end at full speed", transport::runToEnd)
                .key(KeyCode.END)
                .when(ahead);
        start = Action.of("start", "Go to the start", "Go back to the start, keeping the run", () -> transport.goTo(0))
                .key(KeyCode.HOME)
                .when(behind);
        restart = Action.of(
                        "restart", "Restart", "Forget this run and begin it again", controller.userSettings::restart)
                .key(KeyCode.R, KeyCombination.SHORTCUT_DOWN);
        cancel = Action.of("cancel", "Cancel the run", "End the run now, with what it has proven", transport::cancel)
                .key(KeyCode.PERIOD, KeyCombination.SHORTCUT_DOWN)
                .when(ahead);
        prove = Action.of(
                        "prove",
                        "Go on to the proof",
                        "Start the exact preset from the best routes, and play it until they are proven optimal",
                        transport::prove)
                .key(KeyCode.P, KeyCombination.SHORTCUT_DOWN)
                .when(Controls.when(
                        model,
                        focus -> focus.state()
                                .result()
                                .filter(result -> result.status() == Result.Status.BOUND)
                                .isPresent()));
        follow = Action.of(
                        "follow",
                        "Follow the search",
                        "Clear the selection, and let the views follow the search again",
                        model::follow)
                .key(KeyCode.ESCAPE);
    }
}
