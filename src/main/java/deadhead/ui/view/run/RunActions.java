package deadhead.ui.view.run;

import deadhead.trace.Result;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Playback;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Action;
import deadhead.ui.view.common.Controls;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;

/** The actions that move through a run. */
public final class RunActions {
    public final Action step;
    public final Action back;
    public final Action play;
    public final Action end;
    public final Action start;
    public final Action restart;
    public final Action cancel;
    public final Action prove;
    public final Action follow;
    final ObservableValue<Boolean> ahead;

    public RunActions(Controller controller) {
        Workbench model = controller.model;
        Playback playback = controller.playback;
        ObservableValue<Boolean> behind = Controls.when(
                model, focus -> model.mode.get().showsRun() && focus.state().position() > 0);
        ahead = Controls.when(
                model,
                focus -> model.mode.get().showsRun() && focus.state().result().isEmpty());
        step = Action.of("step", "Step", "Let the algorithm take one step", playback::step)
                .key(KeyCode.RIGHT)
                .when(ahead);
        back = Action.of("back", "Step back", "Go back one step", playback::back)
                .key(KeyCode.LEFT)
                .when(behind);
        play = Action.of("play", "Play or pause", "Step on at the chosen speed, or pause", playback::playOrPause)
                .key(KeyCode.SPACE)
                .when(ahead);
        end = Action.of("end", "Run to the end", "Run to the end at full speed", playback::runToEnd)
                .key(KeyCode.END)
                .when(ahead);
        start = Action.of("start", "Go to the start", "Go back to the start, keeping the run", () -> playback.goTo(0))
                .key(KeyCode.HOME)
                .when(behind);
        restart = Action.of(
                        "restart",
                        "Restart",
                        "Forget this run and begin it again",
                        () -> controller.documents.afterSecuringRun(controller.userSettings::restart))
                .key(KeyCode.R, KeyCombination.SHORTCUT_DOWN);
        cancel = Action.of("cancel", "Cancel the run", "End the run now, with what it has proven", playback::cancel)
                .key(KeyCode.PERIOD, KeyCombination.SHORTCUT_DOWN)
                .when(ahead);
        prove = Action.of(
                        "prove",
                        "Go on to the proof",
                        "Start the exact preset from the best routes, and play it until they are proven optimal",
                        () -> controller.documents.afterSecuringRun(controller.userSettings::prove))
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
