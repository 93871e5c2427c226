package deadhead.io.tables;

import deadhead.io.carplib.CarplibWriter;
import deadhead.io.text.Escapes;
import deadhead.io.text.TableText;
import deadhead.model.Edge;
import deadhead.model.Geography;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Units;
import deadhead.model.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes an instance as GraphML or as CSV, with the capacity and the depot in it, so that it opens with no questions. */
public final class GraphWriters {
    static final String CSV_TITLES = "from,to,cost,demand,required,capacity,depot";

    /** The id of the key for an edge's name, since "name" is taken by the graph's. */
    private static final String STREET_KEY = "street";

    private GraphWriters() {}

    public static String graphMl(Instance instance) {
        Units units = instance.units();
        StringBuilder out = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        Geography map = instance.geography();
        List<String> keys = new ArrayList<>(List.of(
                "graph name string",
                "graph comment string",
                "graph capacity double",
                "graph depot string",
                "node x double",
                "node y double",
                "edge cost double",
                "edge demand double",
                "edge required boolean"));
        if (map.isOnEarth()) {
            keys.add("graph crs string");
        }
        if (hasNames(instance)) {
            keys.add("edge name string");
        }
        boolean hasBends = hasBends(instance);
        if (hasBends) {
            keys.add("edge geometry string");
        }
        if (map.oneWayCount() > 0) {
            keys.add("edge oneway boolean");
        }
        for (String key : keys) {
            out.append(key(key.split(" ", -1)));
        }
        out.append("  <graph edgedefault=\"undirected\">\n    ")
                .append(data("name", instance.name()))
                .append(data("comment", instance.comment()))
                .append(data("capacity", units.demand(instance.capacity()).toPlainString()))
                .append(data("depot", instance.vertexName(instance.depot())))
                .append(map.isOnEarth() ? data("crs", "epsg:4326") : "")
                .append('\n');
        for (Vertex vertex : instance.vertices()) {
            Point at = vertex.position() == null ? null : written(vertex.position(), map);
            out.append("    <node id=\"%s\">%s</node>\n"
                    .formatted(
                            Escapes.xml(vertex.name()),
                            at == null
                                    ? ""
                                    : data("x", CarplibWriter.coordinate(at.x()))
                                            + data("y", CarplibWriter.coordinate(at.y()))));
        }
        for (Edge edge : instance.edges()) {
            out.append("    <edge source=\"%s\" target=\"%s\">%s%s%s%s%s%s</edge>\n"
                    .formatted(
                            Escapes.xml(instance.vertexName(edge.u())),
                            Escapes.xml(instance.vertexName(edge.v())),
                            data("cost", units.cost((double) edge.cost()).toPlainString()),
                            data("demand", units.demand(edge.demand()).toPlainString()),
                            data("required", Boolean.toString(edge.required())),
                            map.street(edge.id()).name().isEmpty()
                                    ? ""
                                    : data(STREET_KEY, map.street(edge.id()).name()),
                            hasBends ? data("geometry", wkt(instance, edge)) : "",
                            map.street(edge.id()).oneWay() ? data("oneway", "true") : ""));
        }
        return out.append("  </graph>\n</graphml>\n").toString();
    }

    /** The capacity and the depot stand in the first row. */
    public static String csv(Instance instance) {
        Units units = instance.units();
        Geography map = instance.geography();
        boolean hasNames = hasNames(instance);
        boolean hasBends = hasBends(instance);
        StringBuilder out = new StringBuilder(CSV_TITLES);
        if (instance.hasPositions()) {
            out.append(map.isOnEarth() ? ",lon1,lat1,lon2,lat2" : ",x1,y1,x2,y2");
        }
        boolean hasOneWay = map.oneWayCount() > 0;
        out.append(hasNames ? ",name" : "")
                .append(hasBends ? ",geometry" : "")
                .append(hasOneWay ? ",oneway" : "")
                .append("\r\n");
        for (Edge edge : instance.edges()) {
            List<String> cells = new ArrayList<>(List.of(
                    TableText.inert(instance.vertexName(edge.u())),
                    TableText.inert(instance.vertexName(edge.v())),
                    units.cost((double) edge.cost()).toPlainString(),
                    units.demand(edge.demand()).toPlainString(),
                    edge.required() ? "1" : "0"));
            cells.addAll(
                    edge.id() == 0
                            ? List.of(
                                    units.demand(instance.capacity()).toPlainString(),
                                    TableText.inert(instance.vertexName(instance.depot())))
                            : List.of("", ""));
            Stream.of(edge.u(), edge.v())
                    .flatMap(end ->
                            Stream.ofNullable(instance.vertices().get(end).position()))
                    .map(at -> written(at, map))
                    .forEach(at ->
                            cells.addAll(List.of(CarplibWriter.coordinate(at.x()), CarplibWriter.coordinate(at.y()))));
            if (hasNames) {
                cells.add(TableText.inert(map.street(edge.id()).name()));
            }
            if (hasBends) {
                cells.add(wkt(instance, edge));
            }
            if (hasOneWay) {
                cells.add(map.street(edge.id()).oneWay() ? "yes" : "no");
            }
            out.append(CSVFormat.DEFAULT.format(cells.toArray())).append("\r\n");
        }
        return out.toString();
    }

    private static boolean hasNames(Instance instance) {
        return instance.geography().streets().stream()
                .anyMatch(street -> !street.name().isEmpty());
    }

    private static boolean hasBends(Instance instance) {
        return instance.hasPositions()
                && instance.geography().streets().stream()
                        .anyMatch(street -> !street.bends().isEmpty());
    }

    private static String wkt(Instance instance, Edge edge) {
        List<Point> line =
                new ArrayList<>(instance.geography().street(edge.id()).bends());
        line.add(0, Objects.requireNonNull(instance.vertices().get(edge.u()).position()));
        line.add(Objects.requireNonNull(instance.vertices().get(edge.v()).position()));
        return line.stream()
                .map(at -> written(at, instance.geography()))
                .map(at -> CarplibWriter.coordinate(at.x()) + " " + CarplibWriter.coordinate(at.y()))
                .collect(Collectors.joining(", ", "LINESTRING (", ")"));
    }

    /** Nine decimals of a degree are a tenth of a millimetre, and hide the rounding in a squeezed longitude. */
    private static Point written(Point position, Geography map) {
        if (!map.isOnEarth()) {
            return position;
        }
        Point degrees = map.degrees(position);
        return new Point(Math.rint(degrees.x() * 1e9) / 1e9, Math.rint(degrees.y() * 1e9) / 1e9);
    }

    private static String key(String[] words) {
        String id = words[0].equals("edge") && words[1].equals("name") ? STREET_KEY : words[1];
        return "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n"
                .formatted(id, words[0], words[1], words[2]);
    }

    private static String data(String key, String value) {
        return "<data key=\"" + key + "\">" + Escapes.xml(value) + "</data>";
    }
}
