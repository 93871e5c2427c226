package deadhead.figure.map;

import deadhead.explain.Notation;
import deadhead.explain.PricingNarrator;
import deadhead.figure.map.MapScene.Emphasis;
import deadhead.figure.map.MapScene.Shade;
import deadhead.model.Boundary;
import deadhead.model.EdgeValues;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.MemoryGrown;
import deadhead.trace.Event.Priced;
import deadhead.trace.branching.Fixing;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Flaw;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.Neighbourhoods;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses what the map shows: the selected node, whatever last happened to it, and whatever the user points at. */
public final class MapScenes {
    private static final int SHADES_OF_A_ROUND = 12;

    /** More fractional routes than this cannot be told apart. */
    private static final int MOST_ROUTES = 5;

    private final SearchState state;
    private final NodeState node;
    private final Set<Layer> layers;
    private final Notation say;
    private final List<Emphasis> emphases = new ArrayList<>();
    private String caption;
    private @Nullable EdgeValues z;
    private @Nullable Duals duals;
    private @Nullable Shade branchSet;
    private Restrictions restrictions;
    private List<Cut> cuts = List.of();
    private List<Route> routes = List.of();
    private Set<Integer> bright = Set.of();

    private MapScenes(SearchState state, NodeState node, Set<Layer> layers) {
        this.state = state;
        this.node = node;
        this.layers = layers;
        say = new Notation(state.instance());
        caption = Notation.moment(node)
                + node.branch()
                        .map(branch -> ", where " + say.constraint(branch))
                        .orElse("");
        z = node.relaxation() == null ? null : node.relaxation().z();
        restrictions = node.restrictions();
    }

    /** A node of the tree, or {@link SearchState#bestAsNode}. */
    public static MapScene of(SearchState state, NodeState node, @Nullable Selection selection, Set<Layer> layers) {
        MapScenes scene = new MapScenes(state, node, layers);
        if (state.best() != null && node.id() == Event.NO_NODE) {
            scene.showBest(state.best());
        } else if (node.lastEvent().isPresent()) {
            scene.showNode(node.lastEvent().get());
        } else if (node.id() == Event.ROOT) {
            scene.caption = "";
        }
        if (selection != null) {
            scene.pointAt(selection);
        }
        return scene.finish();
    }

    private void outlineRepeats(Route route) {
        if (!route.isElementary()) {
            emphases.addAll(Repeats.outlines(route, Neighbourhoods.at(state, node)));
        }
    }

    private void showBest(Solution best) {
        caption = "Best routes: %s, cost %s"
                .formatted(Notation.count(best.routes().size(), "vehicle"), say.cost((double) best.cost()));
        routes = best.routes();
        z = null;
        restrictions = Restrictions.NONE;
    }

    private void showNode(Event latest) {
        Relaxation relaxation = node.relaxation();
        if (relaxation != null && layers.contains(Layer.ROUTES) && !(latest instanceof Priced)) {
            routes = relaxation.used().stream()
                    .limit(MOST_ROUTES)
                    .map(Relaxation.Share::route)
                    .toList();
            caption += routes.size() < relaxation.used().size()
                    ? ": the %d largest λ of %d routes"
                            .formatted(routes.size(), relaxation.used().size())
                    : "";
        }
        Runnable show =
                switch (latest.type()) {
                    case PRICED ->
                        () -> Optional.ofNullable(((Priced) latest).detail()).ifPresent(this::showPricing);
                    case CUTS_ADDED, RELAXED ->
                        () -> node.latest(CutsAdded.class)
                                .ifPresent(added -> cuts = apart(added.cuts(), SHADES_OF_A_ROUND));
                    case MEMORY_GROWN -> () -> routes = List.of(((MemoryGrown) latest).route());
                    case POOL_SOLVED ->
                        () -> Optional.ofNullable(((Event.PoolSolved) latest).best())
                                .ifPresent(best -> routes = best.routes());
                    case DIVED ->
                        () -> {
                            routes = ((Event.Dived) latest).fixed();
                            caption = "The dive: " + Notation.count(routes.size(), "fixed route");
                        };
                    case BOUNDS_FIXED ->
                        () -> emphases.add(Emphasis.ofEdges(
                                "just bounded",
                                ((BoundsFixed) latest)
                                        .fixings().stream().map(Fixing::edge).toList()));
                    case CANDIDATE_TRIED ->
                        () -> outline(
                                "candidate",
                                ((CandidateTried) latest).trial().branching().quantity());
                    case NODE_OPENED -> this::outlineOwnBranch;
                    case BRANCHED ->
                        () -> outline(
                                "branched on", ((Branched) latest).branching().quantity());
                    case NODE_STARTED,
                            TRANSITIONS_DROPPED,
                            ENUMERATED,
                            NODE_SOLVED,
                            NODES_PRUNED,
                            ROUTES_FOUND,
                            DUAL_ASCENDED,
                            REPLIED,
                            FINISHED -> this::showSolution;
                };
        show.run();
        cuts = layers.contains(Layer.CUTS) ? cuts : List.of();
    }

    private void showPricing(Iteration iteration) {
        duals = iteration.duals();
        caption += (iteration.stabilised() ? ", " + PricingNarrator.otherDuals(iteration) : "")
                + ":  γ = %s,  Q = %s"
                        .formatted(
                                say.cost(duals.fleet()),
                                say.load(state.instance().capacity()));
        routes = Stream.ofNullable(iteration.best()).toList();
        routes.forEach(this::outlineRepeats);
        z = null;
    }

    private void showSolution() {
        if (node.status() == NodeState.Status.INTEGER_Z && node.relaxation() != null) {
            Flaw.of(state.instance(), node.relaxation()).ifPresent(this::showFlaw);
        } else {
            outlineOwnBranch();
            cuts = routes.isEmpty() && branchSet == null ? telling(node.cutsAdded()) : List.of();
        }
    }

    private void outlineOwnBranch() {
        node.branch().ifPresent(branch -> outline("this node's branch", branch.quantity()));
    }

    private void outline(String meaning, Quantity quantity) {
        if (quantity instanceof Quantity.OfSet set) {
            branchSet = Shade.of(meaning, set, state.instance(), z);
        } else {
            emphases.add(Emphasis.of(meaning, quantity));
        }
    }

    private void showFlaw(Flaw flaw) {
        if (flaw instanceof Flaw.OddVertices odd) {
            emphases.add(new Emphasis("odd degree", List.of(), odd.vertices(), MapScene.Tone.ALERT));
        } else if (flaw instanceof Flaw.SplitService split) {
            emphases.add(Emphasis.alerting("shared service", List.of(split.edge())));
            routes = split.shares().stream().map(Relaxation.Share::route).toList();
        }
    }

    private void pointAt(Selection selection) {
        if (selection instanceof Selection.OfCut of) {
            cuts = List.of(of.cut());
            Inequality row = of.cut().inequality();
            bright = Set.copyOf(
                    row.vertices().isEmpty()
                            ? row.servedEdges()
                            : Boundary.of(state.instance(), row.vertices()).edges());
        } else if (selection instanceof Selection.OfRoute of) {
            routes = List.of(of.route());
            bright = of.route().steps().stream().map(Step::edge).collect(Collectors.toSet());
            cuts = List.of();
            z = null;
        } else if (selection instanceof Selection.OfEdge of) {
            hidePricedRoute();
            Neighbourhoods.at(state, node)
                    .filter(sets -> state.instance().edge(of.id()).required())
                    .ifPresent(sets -> emphases.add(0, Emphasis.remembered("its ng-set", sets.of(of.id()))));
            emphases.add(Emphasis.ofEdges("selected", List.of(of.id())));
            bright = Set.of(of.id());
        } else if (selection instanceof Selection.OfVertex of) {
            hidePricedRoute();
            emphases.add(Emphasis.ofVertices("selected", List.of(of.id())));
        } else if (selection instanceof Selection.OfBranching of) {
            emphases.clear();
            branchSet = null;
            outline("candidate", of.branching().quantity());
        }
        if (selection instanceof Selection.OfCut || selection instanceof Selection.OfRoute) {
            emphases.clear();
            branchSet = null;
        }
        if (selection instanceof Selection.OfRoute of) {
            outlineRepeats(of.route());
        }
    }

    /** Whoever picks an edge or a vertex to read its duals may not have seen the iteration's answer yet. */
    private void hidePricedRoute() {
        if (duals != null) {
            routes = List.of();
            emphases.clear();
        }
    }

    /** Of a node's cuts, two that fit on the map together: small sets, tight now, and one of each family if possible. */
    private List<Cut> telling(List<Cut> added) {
        Relaxation now = node.relaxation();
        List<Cut> ranked = added.stream()
                .sorted(Comparator.<Cut, Boolean>comparing(
                                cut -> now == null || !cut.inequality().binds(now))
                        .thenComparingInt(cut -> Math.abs(2 * covered(cut).size() - 7)))
                .toList();
        Stream<Cut> families = ranked.stream()
                .filter(cut -> cut.family() == Family.CAPACITY
                        && 4 * covered(cut).size()
                                < 3 * state.instance().vertices().size())
                .limit(1);
        List<Cut> shown = apart(
                Stream.concat(
                                Stream.concat(families, ranked.stream().filter(cut -> cut.family() == Family.ODD)),
                                ranked.stream())
                        .toList(),
                MapFigure.CAPTION_ROWS - 1);
        if (added.size() > shown.size() && layers.contains(Layer.CUTS)) {
            caption += ", with %d of its %d added cuts".formatted(shown.size(), added.size());
        }
        return shown;
    }

    /** The first cuts whose sets do not meet. */
    private List<Cut> apart(List<Cut> candidates, int most) {
        List<Cut> chosen = new ArrayList<>();
        Set<Integer> shaded = new HashSet<>();
        for (Cut cut : candidates) {
            // The edges of one set T need not touch, so two such sets could not be told apart.
            boolean confusable = !cut.inequality().servedEdges().isEmpty()
                    && chosen.stream().anyMatch(other -> other.family() == cut.family());
            // A cut with two sets takes both captions.
            boolean crowded = !chosen.isEmpty()
                    && (cut.family() == Family.DISJOINT_PATH || chosen.get(0).family() == Family.DISJOINT_PATH);
            if (chosen.size() < most && !confusable && !crowded && Collections.disjoint(shaded, covered(cut))) {
                chosen.add(cut);
                shaded.addAll(covered(cut));
            }
        }
        return chosen;
    }

    /** The vertices under the cut's shade. */
    private List<Integer> covered(Cut cut) {
        Stream<Integer> ends = cut.inequality().servedEdges().stream()
                .map(state.instance()::edge)
                .flatMap(edge -> Stream.of(edge.u(), edge.v()));
        return Stream.concat(cut.inequality().vertices().stream(), ends)
                .distinct()
                .toList();
    }

    private MapScene finish() {
        Relaxation solution = z == null ? null : node.relaxation();
        Stream<Shade> ofCuts = cuts.stream().flatMap(cut -> Shade.of(state.instance(), cut, solution).stream());
        List<Shade> shades = Stream.concat(Stream.ofNullable(branchSet), ofCuts).toList();
        return new MapScene(
                state.instance(),
                caption,
                layers.contains(Layer.DEADHEADING) && routes.isEmpty() ? z : null,
                restrictions,
                shades,
                routes,
                List.copyOf(emphases),
                duals,
                bright,
                layers.contains(Layer.COSTS) || state.position() == 0);
    }
}
