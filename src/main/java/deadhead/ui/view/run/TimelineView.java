package deadhead.ui.view.run;

import deadhead.figure.plots.BoundsPlot;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.FigureView;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import javafx.event.EventHandler;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;

/** The bounds over the run. Dragging in it goes back and forth in time. */
public final class TimelineView extends FigureView {
    private final Workbench model;

    TimelineView(Controller controller) {
        super(controller.model.appearance, "Timeline of the bounds. The Left and Right keys move along it.");
        model = controller.model;
        setId("timeline");
        setCursor(Cursor.H_RESIZE);
        Tooltip.install(this, Controls.tooltip("The bounds, step by step. Drag to go back to any moment."));
        EventHandler<MouseEvent> scrub = event -> {
            List<Integer> stops = stops();
            controller.playback.goTo(stops.get(Math.min(stops.size() - 1, (int)
                    Math.round(BoundsPlot.stepAt(onPage(event).x(), stops.size(), page())))));
        };
        setOnMousePressed(scrub);
        setOnMouseDragged(scrub);
        Controls.onFocus(model, focus -> redraw());
        Controls.follow(this::redraw, model.pace.stepSize);
    }

    @Override
    protected Figure draw(Page page) {
        List<Integer> stops = stops();
        int found = Collections.binarySearch(stops, model.state().position());
        return BoundsPlot.draw(
                model.state().instance(),
                stops.stream().map(model.session().history()::boundsAt).toList(),
                OptionalDouble.of(found >= 0 ? found : -found - 1.5),
                page);
    }

    private List<Integer> stops() {
        return model.session().history().stops(model.pace.stepSize.get());
    }
}
