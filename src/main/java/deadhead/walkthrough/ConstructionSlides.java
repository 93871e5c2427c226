package deadhead.walkthrough;

import deadhead.explain.Explanation;
import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.figure.map.MapScene;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.solver.heuristics.Scan;
import deadhead.trace.Event;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.frames.Walkthrough.Opening;
import deadhead.walkthrough.frames.Walkthrough.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How path scanning and Split built the first routes. They are run again for this. */
final class ConstructionSlides {
    private static final int MOST_REQUIRED_EDGES = 100;

    private final Instance instance;
    private final Notation say;
    private @Nullable List<Scan> scans;

    private ConstructionSlides(Instance instance) {
        this.instance = instance;
        say = new Notation(instance);
    }

    /** With a limited fleet the routes may have come from packing instead, so there is nothing to replay. */
    static Optional<Walkthrough> of(SearchState state) {
        Instance instance = state.instance();
        int required = instance.requiredEdges().size();
        if (state.last(RoutesFound.class)
                        .filter(found -> found.source() == Event.Source.CONSTRUCTION)
                        .isEmpty()
                || !state.settings().fleet().equals(Fleet.FREE)
                || required == 0
                || required > MOST_REQUIRED_EDGES) {
            return Optional.empty();
        }
        ConstructionSlides slides = new ConstructionSlides(instance);
        return Optional.of(new Walkthrough(
                "Construction",
                Opening.IN_FRONT,
                List.of(
                        () -> new Part("The rules for ties", slides.rules()),
                        () -> new Part("Path scanning", slides.scanning()),
                        () -> new Part("Split", slides.splitting()))));
    }

    /** They are made when a slide is first looked at. */
    private List<Scan> scans() {
        if (scans == null) {
            scans = Scan.all(instance);
        }
        return scans;
    }

    private Scan best() {
        return Scan.cheapest(scans());
    }

    private Slide rules() {
        List<Table.Row> rows = scans().stream()
                .map(scan -> new Table.Row(
                        null,
                        words(scan.ties()),
                        String.valueOf(scan.routes().size()),
                        cost(scan.deadheading()),
                        cost(instance.serviceCost() + scan.deadheading())))
                .toList();
        return new Slide(
                "Path scanning runs once for each rule for ties, and Split cuts each order into routes. The cheapest is kept.",
                new SlideTable(
                                List.of("of the nearest, take the edge that ends", "routes", "deadheading", "cost"),
                                rows)
                        .lighting(scans().indexOf(best())),
                null);
    }

    private static String words(Scan.Ties ties) {
        return switch (ties) {
            case FAR -> "far from the depot";
            case NEAR -> "near the depot";
            case FAR_WHILE_HALF_EMPTY -> "far while half empty, then near";
        };
    }

    private List<Slide> scanning() {
        List<Scan.Service> order = best().services();
        SlideTable table = new SlideTable(
                List.of("service", "way there", "demand", "load"),
                positions()
                        .mapToObj(i -> new Table.Row(
                                null,
                                name(i) + (order.get(i).fromDepot() ? ", from the depot" : ""),
                                cost(order.get(i).way()),
                                say.load(edge(i).demand()),
                                say.load(order.get(i).load())))
                        .toList());
        return positions()
                .mapToObj(i -> new Slide(
                        "Path scanning's order. Of the nearest edges, it takes the one that ends %s."
                                .formatted(words(best().ties())),
                        table.lighting(i),
                        new Explanation(
                                "Service " + name(i),
                                "%s, no unserved edge that fits into Q = %s is nearer than this one, which is %s away."
                                        .formatted(
                                                !order.get(i).fromDepot()
                                                        ? "From the end of the last service"
                                                        : i == 0
                                                                ? "From the depot"
                                                                : "Nothing more fits, so the vehicle goes home. From there",
                                                say.load(instance.capacity()),
                                                cost(order.get(i).way()))),
                        scene(
                                "Path scanning, service " + (i + 1),
                                MapScene.Emphasis.remembered("served before", edges(0, i)),
                                MapScene.Emphasis.ofEdges("served now", edges(i, i + 1)))))
                .toList();
    }

    private List<Slide> splitting() {
        SlideTable table = new SlideTable(
                List.of("up to service", "last route", "before it", "its own", "deadheading"),
                positions()
                        .mapToObj(i -> new Table.Row(
                                null,
                                name(i),
                                lastRoute(i),
                                cost(before(i)),
                                cost(deadheading(i) - before(i)),
                                cost(deadheading(i))))
                        .toList());
        return positions()
                .mapToObj(i -> new Slide(
                        "Split keeps the order, and finds the least deadheading up to each service.",
                        table.lighting(i),
                        new Explanation(
                                "Split, up to service " + (i + 1),
                                "Split tries each start of the last route that fits the vehicle, with its services in their best directions. What comes before that start is solved already. Here the best last route serves %s. The last row leads back through all the routes."
                                        .formatted(lastRoute(i)),
                                "deadheading = %s before + %s its own = %s"
                                        .formatted(
                                                cost(before(i)),
                                                cost(deadheading(i) - before(i)),
                                                cost(deadheading(i)))),
                        scene(
                                "Split, up to service " + (i + 1),
                                MapScene.Emphasis.remembered("in earlier routes", edges(0, start(i))),
                                MapScene.Emphasis.ofEdges("the last route", edges(start(i), i + 1)))))
                .toList();
    }

    private MapScene scene(String caption, MapScene.Emphasis... outlines) {
        return MapScene.plain(
                instance,
                caption,
                Arrays.stream(outlines)
                        .filter(outline -> !outline.edges().isEmpty())
                        .toList());
    }

    private IntStream positions() {
        return IntStream.range(0, best().services().size());
    }

    private Edge edge(int position) {
        return instance.requiredEdges().get(best().services().get(position).rank());
    }

    private List<Integer> edges(int from, int to) {
        return IntStream.range(from, to).mapToObj(i -> edge(i).id()).toList();
    }

    private String name(int position) {
        return "%d: %s".formatted(position + 1, say.edge(edge(position).id()));
    }

    private int start(int position) {
        return best().splits().get(position).start();
    }

    private String lastRoute(int position) {
        return start(position) == position
                ? (position + 1) + " alone"
                : "%d to %d".formatted(start(position) + 1, position + 1);
    }

    private long deadheading(int position) {
        return best().splits().get(position).deadheading();
    }

    private long before(int position) {
        return start(position) == 0 ? 0 : deadheading(start(position) - 1);
    }

    private String cost(long value) {
        return say.cost((double) value);
    }
}
