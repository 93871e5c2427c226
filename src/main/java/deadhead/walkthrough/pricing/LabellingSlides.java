package deadhead.walkthrough.pricing;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Explanation;
import deadhead.explain.Notation;
import deadhead.explain.ReducedCostSum;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.MapScene.Emphasis;
import deadhead.figure.map.Repeats;
import deadhead.model.EdgeValues;
import deadhead.model.Route;
import deadhead.trace.Event.Priced;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.relaxation.PricingMethod;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.Walkthrough.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The frames of a labelling: an example of each fate, its result, and then the extensions one by one. */
final class LabellingSlides {
    private final PricingGraph graph;
    private final Priced priced;
    private final Iteration iteration;
    private final boolean dropped;
    private final ForwardLabelling labelling;
    private final LabelCounts counts;
    private final Notation say;

    /** With {@code dropped}, the solver priced over fewer transitions than the log can tell. */
    LabellingSlides(PricingGraph graph, Priced priced, boolean dropped) {
        this.graph = graph;
        this.priced = priced;
        this.dropped = dropped;
        iteration = requireNonNull(priced.detail());
        labelling = new ForwardLabelling(graph);
        counts = labelling.counts();
        say = new Notation(graph.instance);
    }

    List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(PricingWalkthroughs.FIRST_LABEL, start()));
        labelling.examples().forEach(example -> parts.add(new Part(example.fate().section, extension(example))));
        labelling.spared().stream()
                .min(Comparator.comparingInt(spared -> spared.reached().length()
                        + graph.halves(requireNonNull(spared.rival())).size()))
                .ifPresent(spared -> parts.add(new Part(
                        PricingWalkthroughs.SPOILED,
                        extension(
                                spared,
                                new LabelWords(graph)
                                        .spared(spared, labelling.spared().size(), counts.kept())))));
        Route found = iteration.found();
        if (counts.complete()) {
            labelling.cheapestFirst().stream()
                    .findFirst()
                    .ifPresent(best -> parts.add(new Part(PricingWalkthroughs.WINNING_PATH, path(best))));
            PricingMethod method = iteration.method();
            if (method != null
                    && method.kind() != PricingMethod.Kind.EXACT
                    && !isSupplied()
                    && !priced.byHand()
                    && found != null) {
                parts.add(new Part(PricingWalkthroughs.HEURISTIC, heuristic(method, found)));
            }
            parts.add(new Part(PricingWalkthroughs.WHY_NG, whyNg()));
            parts.add(new Part(PricingWalkthroughs.NO_CHEAPER_ROUTE, end()));
        } else if (found != null) {
            parts.add(new Part(PricingWalkthroughs.WINNING_PATH, path(graph.follow(List.of(found.served())))));
        }
        if (!labelling.listed().isEmpty()) {
            parts.add(Part.toBrowse(
                    PricingWalkthroughs.ONE_BY_ONE,
                    labelling.listed().stream().map(this::extension).toList()));
        }
        return parts;
    }

    private Slide slide(Explanation words, UnaryOperator<MapScene> map, Consumer<LabelFigure> picture) {
        return new Slide("", (sketch, area, positions) -> picture.accept(new LabelFigure(graph, sketch)), words, map);
    }

    private Slide start() {
        String rest = counts.complete()
                ? "The next frames show one extension of each kind, from a plain labelling of these duals. The solver's own saves time by joining the labels of half routes."
                : "This replay takes at most %d required edges, %d kept labels and %d extensions, so here it cannot finish. The solver's own has no such limit."
                        .formatted(
                                ForwardLabelling.MOST_REQUIRED,
                                ForwardLabelling.MOST_KEPT,
                                ForwardLabelling.MOST_EXTENSIONS);
        return slide(
                new Explanation(
                        "Pricing grows routes as labels",
                        "A label is a partial route: its last service, its load, its reduced cost so far, and a memory of edges that it may not serve next. L0 waits at the depot, with reduced cost −γ. "
                                + rest),
                plain -> plain.withRoutes("L0, at the depot", List.of(), List.of()),
                figure -> figure.start(counts));
    }

    private Slide extension(Extension extension) {
        return extension(extension, new LabelWords(graph).explain(extension));
    }

    private Slide extension(Extension extension, Explanation explanation) {
        LabelWords words = new LabelWords(graph);
        Label label = extension.reached();
        List<Emphasis> marks = new ArrayList<>();
        if (!label.memory().isEmpty()) {
            marks.add(Emphasis.remembered(
                    "memory of " + label.name(), label.memory().stream().boxed().toList()));
        }
        if (extension.made() == null) {
            marks.add(Emphasis.alerting(
                    "refused", List.of(graph.edge(extension.service()).id())));
        }
        List<Route> walks = Stream.concat(Stream.of(label), Stream.ofNullable(extension.rival()))
                .map(graph::walk)
                .filter(walk -> !walk.steps().isEmpty())
                .toList();
        return slide(
                explanation,
                plain -> plain.withRoutes(words.verdict(extension), walks, marks),
                figure -> figure.extension(extension, counts));
    }

    private Slide path(Label last) {
        String text = "Each label extends the one above it by a service, and the last drives home. ";
        String title = counts.complete()
                ? "The winning path"
                : isSupplied() ? "Your pricer's route, as labels" : "The solver's route, as labels";
        return slide(
                new Explanation(
                        title,
                        counts.complete() ? text + againstTheSolver() : text,
                        ReducedCostSum.lines(say, graph.route(last), graph.duals)),
                plain -> showing(plain, title, graph.route(last)),
                figure -> figure.path(last, counts));
    }

    private Slide heuristic(PricingMethod method, Route best) {
        String search =
                "adds, drops or swaps a service of a route, or reverses a part, for as long as that lowers its reduced cost.";
        String how =
                switch (method.kind()) {
                    case BEAM ->
                        "The solver ran this labelling as a beam search: only the %d cheapest labels of each service go on at a time."
                                .formatted(method.labelsKept());
                    case LOCAL_SEARCH ->
                        "The solver ran no labelling, but a local search from the master's routes. It " + search;
                    case LOAD_WINDOWS ->
                        "The solver divided the loads into %d windows, and at each service kept only %s of a window. A local search then %s"
                                .formatted(
                                        method.windows(),
                                        method.labelsKept() == 1
                                                ? "the cheapest label"
                                                : "the %d cheapest labels".formatted(method.labelsKept()),
                                        search);
                    case EXACT, SUPPLIED, POOL -> throw new IllegalArgumentException("this is none of our heuristics");
                };
        String text =
                "%s That can lose the best route, so when heuristics find none, exact pricing follows. Of the negative routes that it reaches, it adds the best, one for each set of served edges and at most %d: here %d."
                        .formatted(how, method.mostRoutes(), priced.added());
        return slide(
                new Explanation("What heuristic pricing did", text),
                plain -> showing(plain, "Heuristic pricing's best route", best),
                figure -> figure.path(graph.follow(List.of(best.served())), counts));
    }

    private boolean isSupplied() {
        return iteration.method() != null && iteration.method().kind() == PricingMethod.Kind.SUPPLIED;
    }

    private String againstTheSolver() {
        Route found = iteration.found();
        double added = found == null ? 0 : graph.duals.reducedCost(found);
        if (isSupplied()) {
            return "Your pricer's best route has the reduced cost %s.".formatted(say.cost(added));
        }
        if (counts.least() > added - EdgeValues.TOLERANCE) {
            return found == null
                    ? "Even this route is not negative."
                    : "The solver's best route has the same reduced cost.";
        }
        String best = found == null ? "no route" : "a route of " + say.cost(added);
        String why = priced.lagrangian() == null
                ? "heuristic pricing keeps only a few labels"
                : "it takes the first negative routes that it can prove to be ng-routes";
        Integer turnedDown = iteration.turnedDown();
        if (turnedDown != null && turnedDown > 0) {
            why += ", and it left out %s that the master's own duals do not make negative"
                    .formatted(Notation.count(turnedDown, "route"));
        }
        if (dropped) {
            why = (priced.lagrangian() == null ? why + ". Also, " : "")
                    + "it leaves out the dropped transitions, which this replay does not know";
        }
        return found == null && !dropped
                ? "That is within the solver's tolerance of 0."
                : "The solver found %s: %s.".formatted(best, why);
    }

    private Slide whyNg() {
        List<MemoryTrial> trials = MemoryTrial.around(graph, labelling);
        return slide(
                new Explanation(
                        "Why ng-routes",
                        "With little memory, labels dominate each other easily, but a route can circle and earn the same π again, which weakens the bound. With a full memory all routes are real, but few labels compare, and their number explodes in a large town. An ng-set remembers only nearby edges, where circling is cheap. Every real route is an ng-route, so the bound holds."),
                plain -> {
                    MemoryTrial least = trials.get(0);
                    return least.best() == null
                            ? plain.withRoutes(plain.caption(), List.of(), List.of())
                            : plain.withRoutes(
                                    "The cheapest route with " + least.name(),
                                    List.of(least.best()),
                                    Repeats.outlines(least.best(), Optional.empty()));
                },
                figure -> figure.comparison(trials));
    }

    private Slide end() {
        String verdict = Double.isInfinite(counts.least())
                ? "None has a way home, so this node has no route at all."
                : "Driven home, the cheapest has reduced cost %s, so no ng-route has less."
                        .formatted(say.cost(counts.least()));
        String more = " That ends the tour. The part “One by one” lists %s."
                .formatted(
                        counts.extensions() > labelling.listed().size()
                                ? "the first %d extensions"
                                        .formatted(labelling.listed().size())
                                : "all extensions");
        Optional<Route> best = labelling.cheapestFirst().stream().findFirst().map(graph::route);
        return slide(
                new Explanation(
                        "No cheaper route exists",
                        "Every route grows from L0, a service at a time. If a step of it was refused, it is no ng-route. If one was dominated, a kept label finishes the same way for no more. So only the %d kept labels need a look. %s%s"
                                .formatted(counts.kept(), verdict, more)),
                plain -> best.map(route -> showing(plain, "The cheapest ng-route", route))
                        .orElseGet(() -> plain.withRoutes(plain.caption(), List.of(), List.of())),
                figure -> figure.ranking(labelling.cheapestFirst(), counts));
    }

    private MapScene showing(MapScene plain, String caption, Route route) {
        return plain.withRoutes(caption, List.of(route), Repeats.outlines(route, Optional.of(graph.sets)));
    }
}
