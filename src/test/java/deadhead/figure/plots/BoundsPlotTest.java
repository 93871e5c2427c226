package deadhead.figure.plots;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.io.library.Bundled;
import deadhead.trace.state.Bounds;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class BoundsPlotTest {

    @Test
    void aLongNumberOnTheAxisKeepsItsFirstDigits() {
        List<Bounds> steps = List.of(new Bounds(1e10, 3e10, 3e10), new Bounds(2e10, 3e10, 3e10));
        Figure plot = BoundsPlot.draw(Bundled.first(), steps, OptionalDouble.empty(), new Page(900, 60, Palette.LIGHT));

        assertThat(plot.marks().stream().filter(Mark.Words.class::isInstance).map(Mark.Words.class::cast))
                .filteredOn(words -> words.text().equals("30000000000"))
                .singleElement()
                .matches(words -> words.anchor().x() >= Sketch.width(words.text(), words.size()));
    }
}
