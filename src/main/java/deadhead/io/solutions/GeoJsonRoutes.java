package deadhead.io.solutions;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import deadhead.explain.Caveats;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.Step;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Routes as GeoJSON (RFC 7946): a feature for each, from the depot and back. */
final class GeoJsonRoutes {
    private GeoJsonRoutes() {}

    static void write(Instance instance, Solution solution, Path file) throws InputException {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("type", "FeatureCollection");
        ArrayNode features = root.putArray("features");
        for (Route route : solution.routes()) {
            ObjectNode feature = features.addObject().put("type", "Feature");
            ObjectNode properties = feature.putObject("properties")
                    .put("name", "Route " + features.size())
                    .put("route", features.size())
                    .put("cost", instance.units().cost((double) route.cost(instance)))
                    .put("load", instance.units().demand(route.load(instance)))
                    .put("description", Caveats.forDrivers(instance));
            ArrayNode services = properties.putArray("services");
            for (Step step : route.served()) {
                services.addObject()
                        .put("from", instance.vertexName(step.from()))
                        .put("to", instance.vertexName(step.to()))
                        .put("street", instance.geography().street(step.edge()).name());
            }
            geometry(feature.putObject("geometry"), lines(instance, route));
        }
        AtomicFiles.write(
                file,
                out -> new ObjectMapper()
                        .writer()
                        .with(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                        .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                        .writeValue(out, root));
    }

    private static void geometry(ObjectNode geometry, List<List<Point>> lines) {
        boolean single = lines.size() == 1;
        ArrayNode coordinates =
                geometry.put("type", single ? "LineString" : "MultiLineString").putArray("coordinates");
        for (List<Point> line : lines) {
            ArrayNode places = single ? coordinates : coordinates.addArray();
            line.forEach(
                    place -> places.addArray().add(Track.rounded(place.x())).add(Track.rounded(place.y())));
        }
    }

    /** One line, unless the route crosses longitude 180, where section 3.1.9 has it cut. */
    private static List<List<Point>> lines(Instance instance, Route route) {
        List<List<Point>> lines = new ArrayList<>();
        Point last = Track.place(instance, instance.depot());
        List<Point> line = new ArrayList<>(List.of(last));
        for (Step step : route.steps()) {
            for (Point place : Track.after(instance, step)) {
                if (Math.abs(place.x() - last.x()) > 180) {
                    double border = Math.copySign(180, last.x());
                    Point beyond = place.plus(2 * border, 0);
                    double latitude = last.toward(beyond, (border - last.x()) / (beyond.x() - last.x()))
                            .y();
                    line.add(new Point(border, latitude));
                    lines.add(line);
                    line = new ArrayList<>(List.of(new Point(-border, latitude)));
                }
                line.add(place);
                last = place;
            }
        }
        // A line needs two positions, also for a vehicle that stays at the depot.
        lines.add(line.size() == 1 ? List.of(last, last) : line);
        return lines;
    }
}
