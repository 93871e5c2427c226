package deadhead.figure.formulas;

import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Sketch;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import org.jspecify.annotations.Nullable;

public final class FormulationFigure {
    private FormulationFigure() {}

    public static Figure draw(SearchState state, NodeState node, @Nullable Selection selection, Page page) {
        return new Sketch(page).finish();
    }
}
