package deadhead.ui.view.common;

import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.ui.model.Appearance;
import java.util.function.Function;

/** A figure that is only looked at. */
public final class PlotView extends FigureView {
    private final Function<Page, Figure> picture;

    public PlotView(Appearance appearance, String description, Function<Page, Figure> picture) {
        super(appearance, description);
        this.picture = picture;
    }

    @Override
    protected Figure draw(Page page) {
        return picture.apply(page);
    }
}
