package deadhead.io.solutions;

import deadhead.explain.Caveats;
import deadhead.io.text.Escapes;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.Step;
import java.util.List;

/** Routes as GPX 1.1: the depot as a waypoint, and a track for each route. */
final class GpxRoutes {
    private GpxRoutes() {}

    static String text(Instance instance, Solution solution) {
        Point depot = Track.place(instance, instance.depot());
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .append("<gpx version=\"1.1\" creator=\"Deadhead\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n")
                .append("  <metadata>" + element("name", instance.name())
                        + element("desc", Caveats.forDrivers(instance)) + "</metadata>\n")
                .append("  " + point("wpt", depot, element("name", "Depot")));
        int number = 0;
        for (Route route : solution.routes()) {
            String figures = "Cost %s, load %s. %s"
                    .formatted(
                            instance.units().cost((double) route.cost(instance)).toPlainString(),
                            instance.units().demand(route.load(instance)).toPlainString(),
                            Caveats.forDrivers(instance));
            out.append("  <trk>" + element("name", "Route " + ++number) + element("desc", figures) + "<trkseg>\n");
            for (Step step : route.steps()) {
                // The point where a street begins says what it is called, and whether it is served.
                String says =
                        element("name", instance.geography().street(step.edge()).name())
                                + element("type", step.service() ? "serving" : "deadheading");
                out.append("    " + point("trkpt", Track.place(instance, step.from()), says));
                List<Point> places = Track.after(instance, step);
                places.subList(0, places.size() - 1).forEach(bend -> out.append("    " + point("trkpt", bend, "")));
            }
            out.append("    " + point("trkpt", depot, "")).append("  </trkseg></trk>\n");
        }
        return out.append("</gpx>\n").toString();
    }

    private static String point(String tag, Point place, String content) {
        return "<%s lat=\"%s\" lon=\"%s\">%s</%s>\n"
                .formatted(
                        tag,
                        Track.rounded(place.y()).toPlainString(),
                        Track.rounded(place.x()).toPlainString(),
                        content,
                        tag);
    }

    private static String element(String tag, String text) {
        return text.isEmpty() ? "" : "<" + tag + ">" + Escapes.xml(text) + "</" + tag + ">";
    }
}
