package deadhead.io.instances;

import deadhead.io.csv.Column;
import deadhead.io.csv.CsvTable;
import deadhead.io.instances.GraphMlDocument.Element;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes an instance of GraphML, as OSMnx, NetworkX, igraph, Gephi and yEd write it. */
final class GraphMlReader {
    private final TextFile file;
    private final GraphMlDocument document;
    private final InstanceBuilder builder;

    private GraphMlReader(TextFile file) throws InputException {
        this.file = file;
        document = new GraphMlDocument(file);
        builder = new InstanceBuilder(file);
    }

    static InstanceBuilder read(TextFile file, Overrides overrides) throws InputException {
        if (overrides.columns().containsKey(Role.FROM) || overrides.columns().containsKey(Role.TO)) {
            throw file.error("GraphML gives each edge its own ends, so --from-column and --to-column do not apply");
        }
        GraphMlReader reader = new GraphMlReader(file);
        reader.describe();
        reader.addVertices();
        reader.addEdges(overrides);
        return reader.builder;
    }

    private void describe() throws InputException {
        String name = document.graph.any("name");
        builder.name = name.isEmpty() ? builder.name : name;
        builder.comment = document.graph.any("comment");
        builder.depot = document.graph.attributes.get("depot");
        String capacity = document.graph.attributes.get("capacity");
        builder.capacity = capacity == null ? null : line(0).amount(capacity, "capacity");
    }

    private void addVertices() throws InputException {
        Map<String, Point> points = new HashMap<>();
        Map<String, Point> degrees = new HashMap<>();
        Map<String, String> labels = new LinkedHashMap<>();
        for (Element node : document.nodes) {
            TextLine line = line(node.line);
            builder.vertex(node.id);
            if (!node.any("x").isEmpty() && !node.any("y").isEmpty()) {
                points.put(node.id, line.point(node.any("x"), node.any("y")));
            }
            String longitude = node.any("lon", "lng", "longitude");
            String latitude = node.any("lat", "latitude");
            if (TextLine.isNumber(longitude) && TextLine.isNumber(latitude)) {
                degrees.put(node.id, line.point(longitude, latitude));
            }
            String label = node.any("name", "label");
            labels.put(node.id, label.isEmpty() ? node.drawnLabel : label);
        }
        boolean geographic = Coordinates.namesDegrees(document.graph.any("crs"));
        Coordinates.best(new Coordinates(points, geographic), degrees).addTo(builder);
        VertexLabels.apply(labels, builder);
    }

    private void addEdges(Overrides overrides) throws InputException {
        List<Element> edges = document.edges;
        edges.forEach(edge -> edge.attributes.keySet().removeAll(Set.of("id", "source", "target", "directed")));
        // In a drawing from yEd, the label on an edge may be all that is said of it.
        if (edges.stream().allMatch(edge -> edge.attributes.values().stream().allMatch(String::isEmpty))) {
            edges.stream()
                    .filter(edge -> !edge.drawnLabel.isEmpty())
                    .forEach(edge -> edge.attributes.put("label", edge.drawnLabel));
        }
        List<TextLine> lines = edges.stream().map(edge -> line(edge.line)).toList();
        List<String> titles = edges.stream()
                .flatMap(edge -> edge.attributes.keySet().stream())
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
                        new Ends(document.sources, document.targets),
                        edge -> document.directed.get(edge) ? Listing.DIRECTED : Listing.UNDIRECTED,
                        overrides);
    }

    private TextLine line(int number) {
        return new TextLine(file.name(), number, "");
    }
}
