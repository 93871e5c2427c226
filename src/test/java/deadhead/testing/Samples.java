package deadhead.testing;

import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Units;
import deadhead.model.Vertex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Instances whose names and numbers are as awkward as is legal. */
public final class Samples {
    public static final List<String> NAMES = List.of(
            "=1+1",
            "Église",
            "a \"b\", c",
            "<x>&amp;",
            "\\end{x}%$#_^~",
            "-5",
            "@sum",
            "中山路",
            "'=x",
            "(1,2)",
            "DEPOSITO : 3",
            "x;y");

    private Samples() {}

    public static Instance awkward(long seed) {
        Instance plain = RandomInstances.multigraph(seed, 8);
        Random random = new Random(seed);
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        boolean named = random.nextBoolean();
        boolean placed = random.nextBoolean();
        List<Vertex> vertices = IntStream.range(0, plain.vertices().size())
                .mapToObj(i -> new Vertex(
                        named ? names.get(i) : plain.vertexName(i),
                        placed ? new Point(random.nextGaussian() * 1e3, random.nextInt(9)) : null))
                .toList();
        return new Instance(
                names.get(11),
                names.get(10),
                vertices,
                plain.edges(),
                plain.depot(),
                plain.capacity(),
                new Units(random.nextInt(4), random.nextInt(4)));
    }

    /** The problem in the file's own units and names, whatever the order of its vertices and edges. */
    public static List<String> meaning(Instance instance) {
        Units units = instance.units();
        return Stream.concat(
                        Stream.of(instance.vertices().get(instance.depot()) + " " + units.demand(instance.capacity())),
                        instance.edges().stream()
                                .map(edge -> List.of(
                                                instance.vertices().get(edge.u()),
                                                instance.vertices().get(edge.v()),
                                                units.cost(edge.cost()),
                                                units.demand(edge.demand()),
                                                edge.required())
                                        .toString())
                                .sorted())
                .toList();
    }

    public static Path temporary(String extension) throws IOException {
        Path file = Files.createTempFile("deadhead", "." + extension);
        file.toFile().deleteOnExit();
        return file;
    }

    /** A few bytes changed, dropped, repeated or cut off. */
    public static byte[] mutated(byte[] original, Random random) {
        byte[] bytes = original;
        byte[] alphabet = "0123456789-.,;:()\"<>/ \n\teE[]{}xé".getBytes(StandardCharsets.ISO_8859_1);
        for (int change = random.nextInt(3); change >= 0 && bytes.length > 1; change--) {
            int from = random.nextInt(bytes.length);
            int to = Math.min(bytes.length, from + 1 + random.nextInt(random.nextBoolean() ? 3 : 60));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, from);
            switch (random.nextInt(7)) {
                case 0 -> to = bytes.length;
                case 1 -> out.write(random.nextInt(256));
                case 2 -> {
                    out.write(bytes, from, to - from);
                    to = from;
                }
                default -> {
                    out.write(alphabet[random.nextInt(alphabet.length)]);
                    to = from + random.nextInt(2);
                }
            }
            out.write(bytes, to, bytes.length - to);
            bytes = out.toByteArray();
        }
        return bytes;
    }

    /**
     * All streets can be driven without deadheading, but the three at vertex 2 nearly fill a vehicle. It then has no
     * room for any street between the depot 0 and the vertices 1 and 3.
     */
    public static Instance nearlyFull() {
        return new Instance(
                "nearly-full",
                "",
                IntStream.range(0, 4)
                        .mapToObj(vertex -> new Vertex(
                                "" + vertex,
                                new Point(vertex % 2 == 1 ? 10 : 10 * vertex, vertex % 2 == 1 ? 10 * (vertex - 2) : 0)))
                        .toList(),
                List.of(
                        new Edge(0, 0, 1, 10, 1001, true),
                        new Edge(1, 0, 1, 11, 1002, true),
                        new Edge(2, 0, 3, 12, 1003, true),
                        new Edge(3, 0, 3, 13, 1004, true),
                        new Edge(4, 1, 3, 30, 1005, true),
                        new Edge(5, 1, 2, 50, 1000, true),
                        new Edge(6, 2, 3, 50, 1000, true),
                        new Edge(7, 2, 2, 10, 7000, true)),
                0,
                10_000,
                Units.WHOLE);
    }
}
