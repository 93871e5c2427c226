package deadhead.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes random towns: a crooked grid of streets with some missing and a few diagonal. Costs are lengths. */
public final class TownGenerator {
    private static final double BLOCK = 10;

    private final Random random;
    private final List<Point> corners = new ArrayList<>();

    private TownGenerator(long seed) {
        random = new Random(seed);
    }

    /** A connected town of columns × rows corners, whose demand about fills that many vehicles. */
    public static Instance generate(int columns, int rows, int vehicles, long seed) {
        if (columns < 2 || rows < 2 || vehicles < 1) {
            throw new IllegalArgumentException("a town needs at least 2 by 2 corners and one vehicle");
        }
        TownGenerator town = new TownGenerator(seed);
        List<Edge> edges = town.furnish(town.thin(town.grid(columns, rows)));
        long demand = edges.stream().mapToLong(Edge::demand).sum();
        long heaviest = edges.stream().mapToLong(Edge::demand).max().orElse(1);
        long capacity = Math.max(
                heaviest, (long) Math.ceil((double) demand / vehicles * (1 + 0.15 * town.random.nextDouble())));
        List<Vertex> vertices = IntStream.range(0, columns * rows)
                .mapToObj(i -> new Vertex(Integer.toString(i + 1), town.corners.get(i)))
                .toList();
        return new Instance(
                "town-" + seed,
                "A random town.",
                vertices,
                edges,
                town.random.nextInt(vertices.size()),
                capacity,
                Units.WHOLE);
    }

    private List<Street> grid(int columns, int rows) {
        List<Street> streets = new ArrayList<>();
        for (int corner = 0; corner < columns * rows; corner++) {
            int column = corner % columns;
            int row = corner / columns;
            corners.add(new Point(
                    Math.rint(BLOCK * (1.3 * column + 0.45 * random.nextDouble())),
                    Math.rint(BLOCK * (rows - 1 - row + 0.35 * random.nextDouble()))));
            if (column > 0) {
                streets.add(new Street(corner - 1, corner));
            }
            if (row > 0) {
                streets.add(new Street(corner - columns, corner));
            }
            if (column > 0 && row > 0 && random.nextInt(5) == 0) {
                streets.add(
                        random.nextBoolean()
                                ? new Street(corner - columns - 1, corner)
                                : new Street(corner - columns, corner - 1));
            }
        }
        return streets;
    }

    /** Keeps a random spanning tree, and most of the other streets. */
    private Set<Street> thin(List<Street> streets) {
        Collections.shuffle(streets, random);
        int[] part = IntStream.range(0, corners.size()).toArray();
        Set<Street> kept = new TreeSet<>(Comparator.comparingInt(Street::u).thenComparingInt(Street::v));
        for (Street street : streets) {
            int from = part[street.u];
            int to = part[street.v];
            if (from != to || random.nextInt(4) > 0) {
                kept.add(street);
            }
            Arrays.setAll(part, corner -> part[corner] == from ? to : part[corner]);
        }
        return kept;
    }

    /** Required streets come first, as in a CARPLIB file. */
    private List<Edge> furnish(Set<Street> streets) {
        Map<Boolean, List<Street>> byRequired =
                streets.stream().collect(Collectors.partitioningBy(street -> street.u == 0 || random.nextInt(6) > 0));
        List<Edge> edges = new ArrayList<>();
        for (boolean required : new boolean[] {true, false}) {
            for (Street street : requireNonNull(byRequired.get(required))) {
                long cost = Math.round(corners.get(street.u).distance(corners.get(street.v)));
                edges.add(new Edge(
                        edges.size(), street.u, street.v, cost, required ? 1 + random.nextInt(9) : 0, required));
            }
        }
        return edges;
    }

    private record Street(int u, int v) {}
}
