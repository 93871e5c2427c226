package deadhead.solver.pricing;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.text.InputException;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Units;
import deadhead.model.Vertex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes made-up villages like those of a real map, for docs/benchmarks.md: a dense centre of short streets, a few long ones, and lengths
 * of three decimals that are also the demands. Its arguments are a folder and a seed.
 */
public final class Villages {
    /** Streets, and vehicles. */
    private static final int[][] SIZES = {{50, 3}, {60, 5}, {70, 3}, {80, 4}, {80, 8}, {90, 3}, {100, 4}, {100, 6}};

    private static final double[] SPREADS = {120, 120, 250, 700};

    private Villages() {}

    public static void main(String[] args) throws InputException {
        for (int i = 0; i < SIZES.length; i++) {
            Instance village = village(SIZES[i][0], SIZES[i][1], new Random(1000L * i + Long.parseLong(args[1])));
            InstanceFiles.write(village, Path.of(args[0], village.name() + ".dat"));
        }
    }

    /** A minimum spanning tree of the corners, and some more streets with no corner near their middle. */
    private static Instance village(int streets, int vehicles, Random random) {
        List<Point> corners = Stream.generate(() -> SPREADS[random.nextInt(SPREADS.length)])
                .map(spread -> new Point(spread * random.nextGaussian(), spread * random.nextGaussian()))
                .limit(streets * 78L / 100)
                .toList();
        ToDoubleFunction<int[]> length = pair -> corners.get(pair[0]).distance(corners.get(pair[1]));
        List<int[]> pairs = IntStream.range(0, corners.size())
                .boxed()
                .flatMap(u -> IntStream.range(0, u).mapToObj(v -> new int[] {u, v}))
                .filter(pair -> corners.stream()
                        .allMatch(other ->
                                Math.max(other.distance(corners.get(pair[0])), other.distance(corners.get(pair[1])))
                                        >= 0.85 * length.applyAsDouble(pair)))
                .sorted(Comparator.comparingDouble(length))
                .toList();
        int[] part = IntStream.range(0, corners.size()).toArray();
        List<int[]> tree = new ArrayList<>();
        List<int[]> others = new ArrayList<>();
        for (int[] pair : pairs) {
            int from = part[pair[0]];
            int to = part[pair[1]];
            (from == to ? others : tree).add(pair);
            Arrays.setAll(part, corner -> part[corner] == from ? to : part[corner]);
        }
        Collections.shuffle(others, random);
        List<Edge> edges = new ArrayList<>();
        for (int[] pair :
                Stream.concat(tree.stream(), others.stream()).limit(streets).toList()) {
            long millimetres = Math.round(1000 * length.applyAsDouble(pair) * (1 + 0.3 * random.nextDouble()));
            edges.add(new Edge(edges.size(), pair[0], pair[1], millimetres, millimetres, true));
        }
        LongSummaryStatistics demands = edges.stream().mapToLong(Edge::demand).summaryStatistics();
        long capacity = Math.max(
                demands.getMax(), Math.round(demands.getSum() * (1.03 + 0.17 * random.nextDouble()) / vehicles));
        return new Instance(
                "village-%d-%d".formatted(streets, vehicles),
                "",
                IntStream.range(0, corners.size())
                        .mapToObj(i -> new Vertex("" + (i + 1), corners.get(i)))
                        .toList(),
                edges,
                0,
                capacity,
                new Units(3, 3));
    }
}
