package deadhead.io.maps;

import deadhead.explain.Notation;
import deadhead.io.loading.Coordinates;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.StreetAttributes;
import deadhead.io.maps.Way.Node;
import deadhead.io.maps.WayAmounts.Amounts;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.model.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Splits ways into edges at the nodes that they share. A bridge shares none with the street below it. */
final class StreetGraph {
    private final InstanceBuilder builder;
    private final Set<Node> barriers;
    private final WayAmounts amounts;
    private final boolean geographic;
    private final Map<Node, Integer> visits = new HashMap<>();
    private final Map<Node, List<String>> names = new HashMap<>();
    private final Map<String, Point> points = new HashMap<>();

    /** The edges by the nodes that they pass. */
    private final Map<List<Node>, Edge> edges = new LinkedHashMap<>();

    /** The numbers of the features that lie on an earlier one. */
    private final Set<Integer> repeated = new HashSet<>();

    private StreetGraph(InstanceBuilder builder, Set<Node> barriers, WayAmounts amounts, boolean geographic) {
        this.builder = builder;
        this.barriers = barriers;
        this.amounts = amounts;
        this.geographic = geographic;
    }

    static void add(TextFile file, Streets streets, boolean geographic, Overrides overrides, InstanceBuilder builder)
            throws InputException {
        List<Way> ways = streets.ways().stream()
                .map(StreetGraph::withoutPauses)
                .filter(way -> way.nodes().size() > 1)
                .toList();
        if (ways.isEmpty()) {
            throw file.error("no street in this map has two different points");
        }
        StreetGraph graph =
                new StreetGraph(builder, streets.barriers(), WayAmounts.find(file, ways, overrides), geographic);
        graph.countVisits(ways);
        for (List<Way> parts : ways.stream()
                .collect(Collectors.groupingBy(way -> way.feature().number(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            graph.addFeature(parts);
        }
        graph.build();
    }

    /** A line that is drawn twice, in either direction, visits its nodes once. */
    private void countVisits(List<Way> ways) {
        Set<List<Node>> seen = new HashSet<>();
        for (Way way : ways) {
            if (!seen.contains(way.reversed().nodes()) && seen.add(way.nodes())) {
                way.nodes().stream().skip(isRing(way) ? 1 : 0).forEach(node -> visits.merge(node, 1, Integer::sum));
            }
        }
    }

    private void addFeature(List<Way> parts) throws InputException {
        Way.Feature feature = parts.get(0).feature();
        List<Way> pieces = parts.stream().flatMap(part -> split(part).stream()).toList();
        List<Amounts> shares = amounts.of(
                feature,
                pieces.stream()
                        .map(piece -> Coordinates.length(piece.points(), geographic))
                        .toList());
        for (int i = 0; i < pieces.size(); i++) {
            addEdge(new Edge(pieces.get(i), shares.get(i), feature.tags().isOneWay()));
        }
    }

    /** An edge that lies exactly on another is the same street. */
    private void addEdge(Edge edge) {
        Edge same = edges.get(edge.way().nodes());
        Edge first = same != null ? same : edges.get(edge.way().reversed().nodes());
        if (first == null) {
            edges.put(edge.way().nodes(), edge);
            return;
        }
        repeated.add(edge.way().feature().number());
        boolean oneWay = same != null && same.oneWay() && edge.oneWay();
        edges.put(first.way().nodes(), new Edge(first.way(), amounts.merge(first.amounts(), edge.amounts()), oneWay));
    }

    private void build() throws InputException {
        for (Edge edge : edges.values()) {
            Way way = edge.way();
            builder.edge(
                    way.feature().line().number(),
                    vertex(way.first()),
                    vertex(way.last()),
                    edge.amounts().cost(),
                    edge.amounts().demand(),
                    new StreetAttributes(way.feature().name(), way.points(), edge.oneWay()));
        }
        new Coordinates(points, geographic).addTo(builder);
        if (!repeated.isEmpty()) {
            builder.note("Left out for lying exactly on another: %s.%s"
                    .formatted(
                            Notation.count(repeated.size(), "line"),
                            amounts.hasDemands()
                                    ? " Equal demands of the two count once, and unequal ones are added."
                                    : ""));
        }
        long cuts = names.values().stream().filter(sides -> sides.size() > 1).count();
        if (cuts > 0) {
            builder.note("The streets are cut at %s, such as bollards or closed gates, which no route passes."
                    .formatted(Notation.count(cuts, "barrier")));
        }
        builder.note(amounts.note(geographic));
    }

    private List<Way> split(Way way) {
        List<Node> nodes = isRing(way) ? fromJunction(way.nodes()) : way.nodes();
        List<Way> pieces = new ArrayList<>();
        int start = 0;
        for (int end = 1; end < nodes.size(); end++) {
            if (end == nodes.size() - 1 || isJunction(nodes.get(end))) {
                pieces.add(way.through(nodes.subList(start, end + 1)));
                start = end;
            }
        }
        return pieces;
    }

    /** The point where the drawing of a roundabout starts need not be a vertex. */
    private List<Node> fromJunction(List<Node> ring) {
        List<Node> nodes = new ArrayList<>(ring.subList(0, ring.size() - 1));
        nodes.stream()
                .filter(this::isJunction)
                .findFirst()
                .ifPresent(junction -> Collections.rotate(nodes, -nodes.indexOf(junction)));
        nodes.add(nodes.get(0));
        return nodes;
    }

    private boolean isJunction(Node node) {
        return visits.getOrDefault(node, 0) > 1 || barriers.contains(node);
    }

    /** Each edge that ends at a barrier has a vertex of its own there, as 17 and 17b. */
    private String vertex(Node node) {
        List<String> sides = names.computeIfAbsent(node, absent -> new ArrayList<>());
        if (sides.isEmpty() || barriers.contains(node)) {
            String side = sides.isEmpty() ? "" : "b".repeat(sides.size());
            String name = node.id().isEmpty() ? Integer.toString(points.size() + 1) : node.id() + side;
            sides.add(name);
            points.put(name, node.at());
        }
        return sides.get(sides.size() - 1);
    }

    private static boolean isRing(Way way) {
        return way.first().equals(way.last());
    }

    /** Leaves out a node that only repeats the one before it. */
    private static Way withoutPauses(Way way) {
        List<Node> nodes = way.nodes();
        return way.through(IntStream.range(0, nodes.size())
                .filter(i -> i == 0 || !nodes.get(i).equals(nodes.get(i - 1)))
                .mapToObj(nodes::get)
                .toList());
    }

    private record Edge(Way way, Amounts amounts, boolean oneWay) {}
}
