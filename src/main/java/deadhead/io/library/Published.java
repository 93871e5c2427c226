package deadhead.io.library;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Notation;
import deadhead.model.Instance;
import deadhead.model.Network;
import deadhead.model.ShortestPaths;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * What the literature reports on a classic instance. For display only: the solver cannot reach this package.
 *
 * @param chapter the row of the chapter's table VI.1 for Δ = 8 (value, routes, cuts, nodes, seconds), if it has one
 */
public record Published(String name, String lower, String upper, List<String> chapter) {
    private static final String TIME_LIMIT = "10800";
    private static final Map<String, Published> BY_FINGERPRINT = new String(
                    Bundled.resource("io/published.txt"), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.split(" +")))
            .collect(Collectors.toMap(
                    row -> row.get(0),
                    row -> new Published(row.get(1), row.get(2), row.get(3), row.subList(4, row.size()))));

    /** By the graph and not the name, so that an edited copy or another capacity gets no figures that are not its own. */
    public static Optional<Published> of(Instance instance) {
        return instance.edges().size() > 1000
                ? Optional.empty()
                : Optional.ofNullable(BY_FINGERPRINT.get(fingerprint(instance)));
    }

    /** The same however vertices and edges are numbered. */
    static String fingerprint(Instance instance) {
        ShortestPaths paths = new Network(instance).shortestPaths(instance.depot());
        String edges = instance.edges().stream()
                .map(edge -> edge.cost() + " " + edge.demand() + " "
                        + (long) (paths.distance(edge.u()) + paths.distance(edge.v())))
                .sorted()
                .collect(joining(","));
        CRC32 sum = new CRC32();
        sum.update((instance.capacity() + " " + instance.units().costDecimals() + ":" + edges)
                .getBytes(StandardCharsets.UTF_8));
        return "%08x".formatted(sum.getValue());
    }

    public String bounds() {
        return lower.equals(upper) ? "optimum " + upper : "optimum from " + lower + " to " + upper;
    }

    public List<String> lines() {
        List<String> lines =
                new ArrayList<>(List.of("Published for %s: %s. The solver is not told.".formatted(name, bounds())));
        if (!chapter.isEmpty()) {
            lines.add("The chapter, Δ = 8: bound %s, %s routes, %s cuts, %s, %s."
                    .formatted(
                            chapter.get(0),
                            chapter.get(1),
                            chapter.get(2),
                            Notation.count(Long.parseLong(chapter.get(3)), "node"),
                            chapter.get(4).equals(TIME_LIMIT) ? "stopped at 3 h" : chapter.get(4) + " s"));
        }
        return lines;
    }
}
