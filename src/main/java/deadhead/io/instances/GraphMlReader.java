package deadhead.io.instances;

import deadhead.io.csv.Column;
import deadhead.io.csv.CsvTable;
import deadhead.io.loading.Coordinates;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.Role;
import deadhead.io.tables.Columns;
import deadhead.io.tables.EdgeTable;
import deadhead.io.tables.Ends;
import deadhead.io.tables.Street.Listing;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.model.Point;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/** Reads GraphML, as OSMnx, NetworkX, igraph, Gephi and yEd write it, through JGraphT's importer. */
final class GraphMlReader {
    private final TextFile file;
    private final GraphMlOutline outline;
    private final InstanceBuilder builder;
    private final List<Element> nodes = new ArrayList<>();
    private final List<Element> edges = new ArrayList<>();

    private GraphMlReader(TextFile file) throws InputException {
        this.file = file;
        outline = new GraphMlOutline(file);
        builder = new InstanceBuilder(file);
    }

    static InstanceBuilder read(TextFile file, Overrides overrides) throws InputException {
        if (overrides.columns().containsKey(Role.FROM) || overrides.columns().containsKey(Role.TO)) {
            throw file.error("GraphML gives each edge its own ends, so --from-column and --to-column do not apply");
        }
        GraphMlReader reader = new GraphMlReader(file);
        reader.importElements();
        reader.describe();
        reader.addVertices();
        reader.addEdges(overrides);
        return reader.builder;
    }

    private void importElements() throws InputException {
        GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
        importer.setSchemaValidation(false);
        // Otherwise it parses "weight" itself, and passes over a bad one in silence.
        importer.setEdgeWeightAttributeName("");
        importer.addVertexConsumer(id -> nodes.add(new Element(id, "", new HashMap<>())));
        importer.addVertexAttributeConsumer((key, value) -> nodes.get(nodes.size() - 1)
                .attributes()
                .put(key.getSecond().toLowerCase(Locale.ROOT), value.getValue().strip()));
        importer.addEdgeConsumer(ends -> edges.add(new Element(ends.getFirst(), ends.getSecond(), new TreeMap<>())));
        importer.addEdgeAttributeConsumer((key, value) -> edges.get(edges.size() - 1)
                .attributes()
                .put(key.getSecond(), value.getValue().strip()));
        try {
            importer.importInput(new StringReader(file.text().stripLeading()));
        } catch (ImportException e) {
            throw file.error("this GraphML cannot be read: "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
        if (nodes.size() != outline.nodeLines.size() || edges.size() != outline.edgeLines.size() || nodes.isEmpty()) {
            throw file.error("this GraphML has no nodes, or has nodes or edges in the wrong place");
        }
    }

    private void describe() throws InputException {
        String name = outline.data.getOrDefault("name", "");
        builder.name = name.isEmpty() ? builder.name : name;
        builder.comment = outline.data.getOrDefault("comment", "");
        builder.depot = outline.data.get("depot");
        String capacity = outline.data.get("capacity");
        builder.capacity = capacity == null ? null : line(0).amount(capacity, "capacity");
    }

    private void addVertices() throws InputException {
        Map<String, Point> points = new HashMap<>();
        Map<String, Point> degrees = new HashMap<>();
        Map<String, String> labels = new LinkedHashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            Element node = nodes.get(i);
            TextLine line = line(outline.nodeLines.get(i));
            builder.vertex(node.first());
            if (!node.any("x").isEmpty() && !node.any("y").isEmpty()) {
                points.put(node.first(), line.point(node.any("x"), node.any("y")));
            }
            String longitude = node.any("lon", "lng", "longitude");
            String latitude = node.any("lat", "latitude");
            if (TextLine.isNumber(longitude) && TextLine.isNumber(latitude)) {
                degrees.put(node.first(), line.point(longitude, latitude));
            }
            String label = node.any("name", "label");
            labels.put(node.first(), label.isEmpty() ? outline.nodeLabels.getOrDefault(i, "") : label);
        }
        boolean geographic = Coordinates.namesDegrees(outline.data.getOrDefault("crs", ""));
        Coordinates.best(new Coordinates(points, geographic), degrees).addTo(builder);
        VertexLabels.apply(labels, builder);
    }

    private void addEdges(Overrides overrides) throws InputException {
        edges.forEach(edge -> edge.attributes().keySet().removeAll(Set.of("id", "source", "target", "directed")));
        // In a drawing from yEd, the label on an edge may be all that is said of it.
        if (edges.stream().allMatch(edge -> edge.attributes().values().stream().allMatch(String::isEmpty))) {
            outline.edgeLabels.forEach(
                    (edge, label) -> edges.get(edge).attributes().put("label", label));
        }
        List<TextLine> lines = outline.edgeLines.stream().map(this::line).toList();
        List<String> titles = edges.stream()
                .flatMap(edge -> edge.attributes().keySet().stream())
                .distinct()
                .toList();
        if (titles.size() > CsvTable.MOST_COLUMNS) {
            throw file.error("the edges have more than the limit of " + CsvTable.MOST_COLUMNS + " attributes");
        }
        List<Column> columns = titles.stream()
                .map(title -> new Column(
                        title, edges.stream().map(edge -> edge.any(title)).toList(), lines, (cell, line) -> cell))
                .toList();
        new EdgeTable(builder, new Columns(file, columns, overrides.columns()), Optional.empty())
                .addEdges(
                        lines,
                        new Ends(
                                edges.stream().map(Element::first).toList(),
                                edges.stream().map(Element::second).toList()),
                        edge -> outline.directed.get(edge) ? Listing.DIRECTED : Listing.UNDIRECTED,
                        overrides);
    }

    private TextLine line(int number) {
        return new TextLine(file.name(), number, "");
    }

    /** A node with its id, or an edge with its two ends. */
    private record Element(String first, String second, Map<String, String> attributes) {
        /** The first of these attributes that has a value, or else nothing. */
        String any(String... names) {
            return Stream.of(names)
                    .map(name -> attributes.getOrDefault(name, ""))
                    .filter(value -> !value.isEmpty())
                    .findFirst()
                    .orElse("");
        }
    }
}
