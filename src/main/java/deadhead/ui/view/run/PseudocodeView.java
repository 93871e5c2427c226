package deadhead.ui.view.run;

import deadhead.explain.Pseudocode;
import deadhead.figure.formulas.PseudocodeFigure;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Playback;
import deadhead.ui.model.Detail;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.FigureView;
import javafx.scene.Cursor;

/** Where the run is in the algorithm. A click on a line runs until it. */
final class PseudocodeView extends FigureView {
    private final Workbench model;
    private final Playback playback;

    PseudocodeView(Controller controller) {
        super(
                controller.model.appearance,
                "The algorithm's three loops, with the current line lit. The menu Run until goes to a line.");
        model = controller.model;
        playback = controller.playback;
        setId("pseudocode");
        setLeastPage(580, 156);

        setOnMouseMoved(event ->
                setCursor(PseudocodeFigure.lineAt(onPage(event), page()).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        setOnMouseClicked(
                event -> PseudocodeFigure.lineAt(onPage(event), page()).ifPresent(this::runUntil));
    }

    @Override
    protected Figure draw(Page page) {
        return PseudocodeFigure.draw(
                Pseudocode.current(model.state(), isBeforePricing()), "Click a line to run until it.", page);
    }

    private boolean isBeforePricing() {
        Detail.Shown shown = model.detail.shown();
        return model.focus().isFollowing()
                && shown.inEffect()
                        .filter(it -> shown.frame() < it.stepFrames() - 1)
                        .isPresent();
    }

    /** The two lines of column generation are the two frames of one event. */
    private void runUntil(Pseudocode line) {
        if (line == Pseudocode.PRICE && isBeforePricing()) {
            model.detail.step(1);
        } else if (model.state().result().isEmpty()) {
            model.follow();
            playback.runUntil(line);
            if (line == Pseudocode.MASTER) {
                model.detail.beginAtFirstFrame(true);
                if (!model.session().isBusy()) {
                    model.detail.step(-1);
                }
            }
        }
    }
}
