package deadhead.io.tables;

import deadhead.io.carplib.CarplibWriter;
import deadhead.io.text.Escapes;
import deadhead.io.text.SheetText;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Units;
import deadhead.model.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes an instance as GraphML or as CSV, with the capacity and the depot in it, so that it opens with no questions. */
public final class GraphWriters {
    static final String CSV_TITLES = "from,to,cost,demand,required,capacity,depot";

    private GraphWriters() {}

    public static String graphMl(Instance instance) {
        Units units = instance.units();
        StringBuilder out = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        for (String key : List.of(
                "graph name string",
                "graph comment string",
                "graph capacity double",
                "graph depot string",
                "node x double",
                "node y double",
                "edge cost double",
                "edge demand double",
                "edge required boolean")) {
            out.append("  <key id=\"%2$s\" for=\"%1$s\" attr.name=\"%2$s\" attr.type=\"%3$s\"/>\n"
                    .formatted((Object[]) key.split(" ")));
        }
        out.append("  <graph edgedefault=\"undirected\">\n    ")
                .append(data("name", instance.name()))
                .append(data("comment", instance.comment()))
                .append(data("capacity", units.demand(instance.capacity()).toPlainString()))
                .append(data("depot", instance.vertexName(instance.depot())))
                .append('\n');
        for (Vertex vertex : instance.vertices()) {
            Point at = vertex.position();
            out.append("    <node id=\"%s\">%s</node>\n"
                    .formatted(
                            Escapes.xml(vertex.name()),
                            at == null
                                    ? ""
                                    : data("x", CarplibWriter.coordinate(at.x()))
                                            + data("y", CarplibWriter.coordinate(at.y()))));
        }
        for (Edge edge : instance.edges()) {
            out.append("    <edge source=\"%s\" target=\"%s\">%s%s%s</edge>\n"
                    .formatted(
                            Escapes.xml(instance.vertexName(edge.u())),
                            Escapes.xml(instance.vertexName(edge.v())),
                            data("cost", units.cost((double) edge.cost()).toPlainString()),
                            data("demand", units.demand(edge.demand()).toPlainString()),
                            data("required", Boolean.toString(edge.required()))));
        }
        return out.append("  </graph>\n</graphml>\n").toString();
    }

    /** The capacity and the depot stand in the first row. */
    public static String csv(Instance instance) {
        Units units = instance.units();
        StringBuilder out = new StringBuilder(CSV_TITLES + (instance.hasPositions() ? ",x1,y1,x2,y2\r\n" : "\r\n"));
        for (Edge edge : instance.edges()) {
            List<String> cells = new ArrayList<>(List.of(
                    SheetText.inert(instance.vertexName(edge.u())),
                    SheetText.inert(instance.vertexName(edge.v())),
                    units.cost((double) edge.cost()).toPlainString(),
                    units.demand(edge.demand()).toPlainString(),
                    edge.required() ? "1" : "0"));
            cells.addAll(
                    edge.id() == 0
                            ? List.of(
                                    units.demand(instance.capacity()).toPlainString(),
                                    SheetText.inert(instance.vertexName(instance.depot())))
                            : List.of("", ""));
            Stream.of(edge.u(), edge.v())
                    .flatMap(end ->
                            Stream.ofNullable(instance.vertices().get(end).position()))
                    .forEach(at ->
                            cells.addAll(List.of(CarplibWriter.coordinate(at.x()), CarplibWriter.coordinate(at.y()))));
            out.append(CSVFormat.DEFAULT.format(cells.toArray())).append("\r\n");
        }
        return out.toString();
    }

    private static String data(String key, String value) {
        return "<data key=\"" + key + "\">" + Escapes.xml(value) + "</data>";
    }
}
