package deadhead.layout;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.library.Bundled;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.testing.RandomInstances;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class MapLayoutTest {
    @Property(tries = 60, seed = "7")
    void everyVertexGetsAPlaceOfItsOwn(@ForAll @LongRange(max = 1_000_000) long seed, @ForAll MapLayout layout) {
        Instance instance = RandomInstances.multigraph(seed, 10);

        assertThat(layout.place(instance))
                .hasSameSizeAs(instance.vertices())
                .doesNotHaveDuplicates()
                .allMatch(point -> Double.isFinite(point.x() + point.y()));
    }

    @Test
    void stressUnfoldsAPlanarTownAlmostWithoutCrossings() {
        Instance town = Bundled.named("old-town");
        List<Point> at = MapLayout.STRESS.place(town);
        long crossings = town.edges().stream()
                .flatMap(a -> town.edges().stream()
                        .filter(b -> a.id() < b.id() && separates(at, a, b) && separates(at, b, a)))
                .count();

        assertThat(crossings).isLessThanOrEqualTo(1);
    }

    private static boolean separates(List<Point> at, Edge line, Edge other) {
        Point normal = at.get(line.v()).minus(at.get(line.u())).normal();
        IntToDoubleFunction side =
                vertex -> normal.x() * (at.get(vertex).x() - at.get(line.u()).x())
                        + normal.y() * (at.get(vertex).y() - at.get(line.u()).y());
        return side.applyAsDouble(other.u()) * side.applyAsDouble(other.v()) < -1e-6;
    }
}
