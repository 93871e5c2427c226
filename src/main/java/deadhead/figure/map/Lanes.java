package deadhead.figure.map;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Curve;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.List;

/** Draws routes side by side along their edges: solid where they serve, dashed where they deadhead. */
final class Lanes {
    /** With more steps than this, dashes and arrowheads hide the map and take many seconds to paint. */
    private static final int MOST_STEPS = 20_000;

    private final Sketch sketch;
    private final Streets streets;
    private final List<Route> routes;

    private final boolean servicesOnly;

    /** For each route, the steps that are drawn. */
    private final List<List<Step>> shown;

    /** For each route, the lane of each step that is drawn, in the direction driven. */
    private final List<List<Curve>> lanes = new ArrayList<>();

    /** How many lanes each edge has. */
    private final int[] total;

    Lanes(Sketch sketch, Streets streets, List<Route> routes) {
        this.sketch = sketch;
        this.streets = streets;
        this.routes = routes;
        total = new int[streets.instance.edges().size()];
        int[] taken = new int[total.length];
        servicesOnly = routes.stream().mapToLong(route -> route.steps().size()).sum() > MOST_STEPS;
        shown = routes.stream()
                .map(route -> servicesOnly
                        ? route.steps().stream().filter(Step::service).toList()
                        : route.steps())
                .toList();
        shown.forEach(steps -> steps.forEach(step -> total[step.edge()]++));
        for (List<Step> steps : shown) {
            List<Curve> curves = new ArrayList<>();
            for (Step step : steps) {
                int count = total[step.edge()];
                Curve lane =
                        streets.curve(step.edge()).shifted((taken[step.edge()]++ - (count - 1) / 2.0) * spacing(count));
                curves.add(step.from() == streets.instance.edge(step.edge()).u() ? lane : lane.reversed());
            }
            lanes.add(curves);
        }
    }

    /** From the edge's first lane to its last. */
    double width(int edge) {
        return total[edge] < 2 ? 0 : (total[edge] - 1) * spacing(total[edge]);
    }

    private double spacing(int count) {
        return streets.roominess * Math.min(7, 36.0 / count);
    }

    void draw(Legend legend) {
        double room = streets.roominess;
        for (int r = 0; r < routes.size(); r++) {
            Ink ink = sketch.palette.route(r);
            for (int s = 0; s < lanes.get(r).size(); s++) {
                Curve lane = lanes.get(r).get(s);
                if (shown.get(r).get(s).service()) {
                    sketch.line(lane.points(), ink, 1 + 2.8 * room);
                } else {
                    sketch.dashed(lane.points(), ink, 0.8 + 1.2 * room);
                }
                if (!servicesOnly && lane.length() > 18) {
                    sketch.arrowhead(lane.at(0.7), lane.direction(0.7), 2 + 3.5 * room, ink);
                }
                if (routes.size() > 1) {
                    sketch.hotspot(new Selection.OfRoute(routes.get(r)), lane.points(), 3);
                }
            }
        }
        if (servicesOnly) {
            legend.addLine(sketch, "serving (too much deadheading to draw)", sketch.palette.route(0), 3.8);
        } else if (!routes.isEmpty()) {
            legend.addLine(sketch, "serving", sketch.palette.route(0), 3.8);
            legend.addDashed(sketch, "deadheading", sketch.palette.route(0));
        }
    }

    /** A vehicle that far along each route, filling up as it serves. */
    void drive(double fraction) {
        Instance instance = streets.instance;
        for (int r = 0; r < routes.size(); r++) {
            List<Step> steps = shown.get(r);
            int current = Math.min(steps.size() - 1, (int) (fraction * steps.size()));
            double along = fraction * steps.size() - current;
            long done = new Route(steps.subList(0, current)).load(instance);
            long serving = steps.get(current).service()
                    ? instance.edge(steps.get(current).edge()).demand()
                    : 0;
            Box body = Box.around(lanes.get(r).get(current).at(along), 34, 16);
            Ink ink = sketch.palette.route(r);
            sketch.fill(body, sketch.palette.paper());
            sketch.fill(
                    new Box(
                            body.left(),
                            body.top(),
                            body.left() + body.width() * (done + along * serving) / Math.max(1, instance.capacity()),
                            body.bottom()),
                    ink);
            sketch.area(body.corners(), Ink.NONE, sketch.palette.text(), 1.5);
            if (routes.size() == 1) {
                Notation say = new Notation(instance);
                String load = "load " + say.shortLoad(done + (along >= 1 ? serving : 0)) + " of "
                        + say.shortLoad(instance.capacity());
                Point above = body.centre().plus(0, -19);
                sketch.fill(Box.around(above, Sketch.width(load, Sketch.TEXT) + 10, 17), sketch.palette.paper());
                sketch.boldText(above, load, Sketch.TEXT, ink, Mark.Align.MIDDLE);
            }
        }
    }
}
