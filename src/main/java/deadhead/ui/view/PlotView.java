package deadhead.ui.view;

import deadhead.figure.Figure;
import deadhead.figure.Page;
import deadhead.ui.model.Appearance;
import java.util.function.Function;

/** A figure that is only looked at. */
final class PlotView extends FigureView {
    private final Function<Page, Figure> picture;

    PlotView(Appearance appearance, String description, Function<Page, Figure> picture) {
        super(appearance, description);
        this.picture = picture;
    }

    @Override
    Figure draw(Page page) {
        return picture.apply(page);
    }
}
