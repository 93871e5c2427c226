package deadhead.walkthrough.branching;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import deadhead.explain.Arithmetic;
import deadhead.explain.Explanation;
import deadhead.explain.Narrator;
import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.figure.map.MapScene;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Mark;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.branching.Fixing;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** (VI.5) and (VI.6) in symbols, and then in numbers for each edge that they bound. */
final class FixingSlides {
    private static final List<String> FORMULAS = List.of(
            "(VI.5)   ρₑ > 0:   zₑ ≤ lbₑ + ⌊(UB − Z*) / ρₑ⌋", "(VI.6)   ρₑ < 0:   zₑ ≥ ubₑ − ⌊(UB − Z*) / |ρₑ|⌋");
    private static final double LINE = 20;

    private final Instance instance;
    private final NodeState node;
    private final BoundsFixed fixed;
    private final Notation say;
    private final Narrator narrator;
    private final List<Fixing> fixings;

    FixingSlides(SearchState state, NodeState node, BoundsFixed fixed) {
        instance = state.instance();
        narrator = new Narrator(state);
        this.node = node;
        this.fixed = fixed;
        say = new Notation(instance);
        fixings = fixed.fixings().stream()
                .sorted(Comparator.comparingInt(Fixing::room))
                .toList();
    }

    static Slide ofNoEdge(Explanation why) {
        return new Slide(
                "Fixing comes before the candidates. UB is the cutoff, Z* the node's LP value, and ρₑ the reduced cost of a zₑ that sits on its bound lbₑ or ubₑ.",
                underFormulas(Picture.NONE),
                why);
    }

    /** At fixing's own step, a first slide keeps that step's words and map. */
    List<Slide> slidesOfItsStep() {
        List<Slide> slides = slides();
        slides.add(0, new Slide(slides.get(0).heading(), slides.get(0).picture(), null));
        return slides;
    }

    List<Slide> slides() {
        SlideTable table = new SlideTable(
                List.of("edge", "pricing: Σβ, wₑ, ρₑ", "fixing: Σβ, wₑ, ρₑ", "the new bound"),
                fixings.stream().map(this::row).toList());
        String heading =
                "The cutoff is UB = %s, and the node's LP has Z* = %s. Each zₑ below sits on its bound lbₑ or ubₑ, and has the reduced cost ρₑ. Bounds more than %d off would hardly bind, and are left out."
                        .formatted(say.cost(fixed.cutoff()), say.cost(fixed.value()), Fixing.MOST_ROOM);
        List<Slide> slides = new ArrayList<>();

        slides.add(new Slide(heading, underFormulas(table), duals(), scene(fixings)));
        for (int i = 0; i < fixings.size(); i++) {
            slides.add(new Slide(
                    heading, underFormulas(table.lighting(i)), words(fixings.get(i)), scene(List.of(fixings.get(i)))));
        }
        return slides;
    }

    private Explanation duals() {
        String how = fixings.stream().anyMatch(fixing -> fixing.from() == 0)
                ? "Where zₑ is 0, a whole range of prices wₑ is optimal, up to c − Σβ. Pricing takes that top price, which leaves ρₑ = 0. Fixing wants a large ρₑ, so it takes wₑ as the LP solver returns it. Exact pricing must confirm that no route is negative then; one that is joins the master, and fixing tries again. If that keeps failing, it tries the middle of the two prices."
                : "The edges bounded here sit on a bound above 0, and so keep their ρₑ. Fixing solves the master again, and proves by exact pricing that its duals leave no route negative.";
        String betas = fixings.stream().anyMatch(fixing -> betasDiffer(fixing.edge()))
                ? " The cuts' duals β differ between the two as well, so each has its own c − Σβ."
                : "";
        return new Explanation("Fixing has duals of its own", how + betas);
    }

    private Table.Row row(Fixing fixing) {
        return new Table.Row(
                new Selection.OfEdge(fixing.edge()),
                say.street(fixing.edge()),
                ofPricing().map(solution -> cells(solution, fixing.edge())).orElse("not kept"),
                ofFixing()
                        .map(solution -> cells(solution, fixing.edge()))
                        .orElse("not kept, " + say.cost(fixing.reducedCost())),
                narrator.fixing(fixed, fixing));
    }

    private Optional<Relaxation> ofPricing() {
        return node.latest(NodeSolved.class).map(NodeSolved::relaxation).filter(solution -> solution.duals() != null);
    }

    private Optional<Relaxation> ofFixing() {
        return Optional.ofNullable(fixed.relaxation()).filter(solution -> solution.duals() != null);
    }

    private String cells(Relaxation solution, int edge) {
        Duals duals = requireNonNull(solution.duals());
        return DoubleStream.of(
                        betas(solution, edge),
                        duals.price().get(edge),
                        duals.reducedCost().get(edge))
                .mapToObj(say::cost)
                .collect(joining(",  "));
    }

    private static double betas(Relaxation solution, int edge) {
        return solution.cuts().stream().mapToDouble(row -> row.takenOff(edge)).sum();
    }

    private boolean betasDiffer(int edge) {
        return Stream.concat(ofPricing().stream(), ofFixing().stream())
                        .map(solution -> say.cost(betas(solution, edge)))
                        .distinct()
                        .count()
                > 1;
    }

    /** A route of the master that a lower price would make negative. */
    private String floorOfPrice(Fixing fixing) {
        Relaxation solution = fixed.relaxation();
        Duals duals = solution == null ? null : solution.duals();
        if (solution == null || duals == null || fixing.from() != 0) {
            return "";
        }
        return solution.columns().stream()
                .filter(route ->
                        route.deadheads(fixing.edge()) > 0 && Math.abs(duals.reducedCost(route)) < EdgeValues.TOLERANCE)
                .findFirst()
                .map(route ->
                        " Fixing's w is the bottom of its range: the route %s deadheads this edge at the reduced cost 0, and would be negative with less."
                                .formatted(say.services(route)))
                .orElse("");
    }

    private Explanation words(Fixing fixing) {
        boolean upper = fixing.reducedCost() > 0;
        double cost = Math.abs(fixing.reducedCost());
        int units = fixing.room() + 1;
        String text =
                "Each unit that %s %s from %d adds at least %s. With %s the bound would be %s or more, which leaves no room under %s.%s"
                        .formatted(
                                say.z(fixing.edge()),
                                upper ? "rises" : "falls",
                                fixing.from(),
                                say.cost(cost),
                                Notation.count(units, "unit"),
                                say.cost(fixed.value() + units * cost),
                                say.cost(fixed.cutoff()),
                                upper ? floorOfPrice(fixing) : " The chapter rounds (VI.6) up; down is valid too.");
        return new Explanation(
                "The bound %s, by %s".formatted(say.constraint(fixing.constraint()), upper ? "(VI.5)" : "(VI.6)"),
                text,
                Stream.of(
                                ofPricing()
                                        .filter(solution -> betasDiffer(fixing.edge()))
                                        .map(solution -> "pricing: " + reducedCost(solution, fixing.edge())),
                                ofFixing().map(solution -> "fixing: " + reducedCost(solution, fixing.edge())),
                                Optional.of(narrator.fixing(fixed, fixing)))
                        .flatMap(Optional::stream)
                        .toArray(String[]::new));
    }

    /** The log has no duals for branches on degrees or sets, so their share is what the other terms leave over. */
    private String reducedCost(Relaxation solution, int edge) {
        Duals duals = requireNonNull(solution.duals());
        double cost = (double) instance.edge(edge).cost();
        double price = duals.price().get(edge);
        double cuts = betas(solution, edge);
        double rho = duals.reducedCost().get(edge);
        boolean inABranch = node.restrictions().rows().stream()
                .anyMatch(branch -> branch.quantity() instanceof Quantity.Robust sum
                        && sum.summedEdges(instance).contains(edge));
        double branches = inABranch ? cost - cuts - price - rho : 0;
        double asPrinted = DoubleStream.of(cost, -cuts, -price, -branches)
                .map(say::printedCost)
                .sum();
        return "ρ = c − Σβ − w%s = %s%s%s%s %s"
                .formatted(
                        inABranch ? " − branches" : "",
                        say.cost(cost),
                        less(cuts),
                        less(price),
                        inABranch ? less(branches) : "",
                        Arithmetic.gives(asPrinted, say.cost(rho)));
    }

    private String less(double value) {
        return (value < -EdgeValues.TOLERANCE ? " + " : " − ") + say.cost(Math.abs(value));
    }

    private MapScene scene(List<Fixing> bounded) {
        return NodeScene.of(
                instance,
                node,
                MapScene.Emphasis.ofEdges(
                        "bounded by fixing", bounded.stream().map(Fixing::edge).toList()));
    }

    private static Picture underFormulas(Picture table) {
        return (sketch, area, positions) -> {
            double y = area.top();
            for (String formula : FORMULAS) {
                sketch.boldText(
                        new Point(area.left() + 4, y + LINE / 2), formula, 14, sketch.palette.text(), Mark.Align.START);
                y += LINE;
            }
            table.draw(sketch, new Box(area.left(), y + 2, area.right(), area.bottom()), positions);
        };
    }
}
