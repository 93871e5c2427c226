package deadhead.ui.view.run;

import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Sketch;
import deadhead.trace.state.Selection;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Detail;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.FigureView;

/** The picture of the walkthrough's current frame. The wheel goes through the frames, and a click picks what it hits. */
final class WalkthroughView extends FigureView {
    private final Workbench model;

    WalkthroughView(Controller controller) {
        super(
                controller.model.appearance,
                "How this step found its result. The keys Up and Down go through its frames.");
        model = controller.model;
        setId("walkthrough");
        setOnScroll(event -> controller.playback.turnFrames(-(int) Math.signum(event.getDeltaY())));
        setOnMouseClicked(event -> figure().at(onPage(event)).ifPresent(hit -> {
            if (hit instanceof Selection.OfFrame place) {
                model.select(null);
                model.goToFrame(place.frame());
            } else {
                controller.choices.pick(hit);
            }
        }));
    }

    @Override
    protected Figure draw(Page page) {
        Detail.Shown shown = model.detail.shown();
        return shown.walkthrough() == null
                ? new Sketch(page).finish()
                : shown.walkthrough().figure(shown.frame(), model.positions(), page);
    }
}
