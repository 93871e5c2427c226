package deadhead.io.loading;

import deadhead.explain.Notation;
import deadhead.io.text.InputException;
import deadhead.io.text.Note;
import deadhead.io.text.TextFile;
import deadhead.model.Point;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** Finds a depot that is not given by a vertex's name. */
final class Depots {
    private static final Pattern LATITUDE_LONGITUDE =
            Pattern.compile("\\(?([+-]?\\d{1,3}(?:\\.\\d+)?)\\s*,\\s*([+-]?\\d{1,3}(?:\\.\\d+)?)\\)?");

    /** In metres. A yard may lie outside the map, but not in another country. */
    private static final double NEAR = 2_000;

    private static final double TOO_FAR = 100_000;

    /** In metres: how much further than an island the main streets may lie, and still be what was meant. */
    private static final double DETOUR = 500;

    private final int vertices;
    private final UnionFind<Integer> components;
    private final int[] edges;

    Depots(int vertices, List<EdgeRow> rows) {
        this.vertices = vertices;
        components = new UnionFind<>(IntStream.range(0, vertices).boxed().collect(Collectors.toSet()));
        rows.forEach(row -> components.union(row.u(), row.v()));
        edges = new int[vertices];
        rows.forEach(row -> edges[components.find(row.u())]++);
    }

    /** A place as online maps write it, with the latitude first. */
    static Optional<Point> place(String text) {
        Matcher numbers = LATITUDE_LONGITUDE.matcher(text);
        return numbers.matches()
                ? Optional.of(new Point(Double.parseDouble(numbers.group(2)), Double.parseDouble(numbers.group(1))))
                : Optional.empty();
    }

    /** A stand-in for a depot that nobody has named: the first vertex of the component with the most edges. */
    int ofLargestComponent() {
        return IntStream.range(0, vertices)
                .boxed()
                .max(Comparator.comparingInt(this::edgesOfComponent))
                .orElseThrow();
    }

    /** The vertex nearest to a place, unless that is on a small island beside the main streets. All is in degrees. */
    int nearest(Point place, List<Point> degrees, IntFunction<String> names, TextFile file) throws InputException {
        double[] metres = degrees.stream()
                .mapToDouble(at -> Coordinates.metres(place, at))
                .toArray();
        int nearest = least(metres, vertex -> true);
        refuseFar(place, metres[nearest], degrees, file);
        int main = components.find(ofLargestComponent());
        int onMain = least(metres, vertex -> components.find(vertex) == main);
        if (2 * edgesOfComponent(nearest) < edgesOfComponent(onMain) && metres[onMain] <= metres[nearest] + DETOUR) {
            file.notes()
                    .add(Note.of(("The nearest vertex to the place given, %s, is on an island of %s. The depot is the"
                                    + " nearest on the main streets instead: %s, which is %d m from the place.")
                            .formatted(
                                    names.apply(nearest),
                                    Notation.count(edgesOfComponent(nearest), "edge"),
                                    names.apply(onMain),
                                    Math.round(metres[onMain]))));
            return onMain;
        }
        file.notes()
                .add(Note.of("The depot is the nearest vertex to the place given: %s, which is %d m from it."
                        .formatted(names.apply(nearest), Math.round(metres[nearest]))));
        return nearest;
    }

    private static void refuseFar(Point place, double metres, List<Point> degrees, TextFile file)
            throws InputException {
        Point swapped = new Point(place.y(), place.x());
        double ifSwapped = degrees.stream()
                .mapToDouble(at -> Coordinates.metres(swapped, at))
                .min()
                .orElseThrow();
        if (metres > NEAR && ifSwapped < Math.min(metres / 10, TOO_FAR)) {
            throw file.error("the depot's place is far from every street; the latitude comes first, so try %s,%s"
                    .formatted(
                            BigDecimal.valueOf(swapped.y()).toPlainString(),
                            BigDecimal.valueOf(swapped.x()).toPlainString()));
        }
        if (metres > TOO_FAR) {
            throw file.error(String.format(
                    Locale.ROOT,
                    "the depot's place is over %.0f km from every street; the map lies around %.4f,%.4f",
                    TOO_FAR / 1000,
                    degrees.get(0).y(),
                    degrees.get(0).x()));
        }
    }

    private int least(double[] metres, IntPredicate among) {
        return IntStream.range(0, vertices)
                .filter(among)
                .boxed()
                .min(Comparator.comparingDouble(vertex -> metres[vertex]))
                .orElseThrow();
    }

    private int edgesOfComponent(int vertex) {
        return edges[components.find(vertex)];
    }
}
