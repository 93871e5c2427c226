package deadhead.io;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/** Reads GraphML, as OSMnx and NetworkX write it, through JGraphT's importer. */
final class GraphMlReader {
    private GraphMlReader() {}

    static EdgeTable read(TextFile file) throws InputException {
        GraphMlOutline outline = new GraphMlOutline(file);
        record Element(String first, String second, Map<String, String> attributes) {}
        List<Element> nodes = new ArrayList<>();
        List<Element> edges = new ArrayList<>();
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
        EdgeTable table = new EdgeTable(file, (cell, line) -> cell);
        InstanceBuilder builder = table.builder;
        for (int i = 0; i < nodes.size(); i++) {
            Element node = nodes.get(i);
            TextLine line = new TextLine(file.name(), outline.nodeLines.get(i), "");

            builder.vertex(node.first());
            String x = node.attributes().getOrDefault("x", node.attributes().getOrDefault("lon", ""));
            String y = node.attributes().getOrDefault("y", node.attributes().getOrDefault("lat", ""));
            if (!x.isEmpty() && !y.isEmpty()) {
                table.positions.put(node.first(), line.point(x, y));
            }
            table.geographic |= !node.attributes().containsKey("x") && !x.isEmpty();
        }
        for (int i = 0; i < edges.size(); i++) {
            Element edge = edges.get(i);
            TextLine line = new TextLine(file.name(), outline.edgeLines.get(i), "");

            edge.attributes().keySet().removeAll(Set.of("id", "source", "target", "directed"));
            table.add(line, edge.first(), edge.second(), edge.attributes());
        }
        table.directed = outline.directed;
        table.geographic |= outline.data.getOrDefault("crs", "").matches("(?is).*(4326|longlat).*");
        builder.name =
                outline.data.getOrDefault("name", "").isEmpty() ? builder.name : outline.data.getOrDefault("name", "");
        builder.comment = outline.data.getOrDefault("comment", "");
        builder.depot = outline.data.get("depot");
        String capacity = outline.data.get("capacity");
        builder.capacity = capacity == null ? null : new TextLine(file.name(), 0, "").amount(capacity, "capacity");
        return table;
    }
}
