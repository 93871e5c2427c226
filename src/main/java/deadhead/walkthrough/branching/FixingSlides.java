package deadhead.walkthrough.branching;

import deadhead.explain.Explanation;
import deadhead.explain.Narrator;
import deadhead.explain.Notation;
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
import deadhead.trace.relaxation.Inequality;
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

    /** The slide that opens a walkthrough keeps the step's own words and map. */
    List<Slide> slides(boolean opening) {
        SlideTable table = new SlideTable(
                List.of("edge", "ρₑ in pricing", "ρₑ in fixing", "the new bound"),
                fixings.stream().map(this::row).toList());
        String heading =
                "The cutoff is UB = %s, and the node's LP has Z* = %s. Each zₑ below sits on its bound lbₑ or ubₑ, and has the reduced cost ρₑ."
                        .formatted(say.cost(fixed.cutoff()), say.cost(fixed.value()));
        List<Slide> slides = new ArrayList<>();
        if (opening) {
            slides.add(new Slide(heading, underFormulas(table), null, null));
        }
        slides.add(new Slide(heading, underFormulas(table), duals(), scene(fixings)));
        for (int i = 0; i < fixings.size(); i++) {
            slides.add(new Slide(
                    heading, underFormulas(table.lighting(i)), words(fixings.get(i)), scene(List.of(fixings.get(i)))));
        }
        return slides;
    }

    private Explanation duals() {
        String which = fixings.stream().anyMatch(fixing -> fixing.from() == 0)
                ? "Fixing seeks duals that keep ρₑ"
                : "The edges bounded here sit on a bound above 0, and so keep their ρₑ. Fixing solves for its duals again";
        return new Explanation(
                "Fixing has duals of its own",
                "The LP has many optimal duals. Those for pricing move ρₑ into the price wₑ wherever zₑ is 0. %s, and proves by exact pricing that they leave no route negative. Only bounds within 2 of zₑ are applied."
                        .formatted(which));
    }

    private SlideTable.Row row(Fixing fixing) {
        String inPricing = node.latest(NodeSolved.class)
                .map(NodeSolved::relaxation)
                .map(Relaxation::duals)
                .map(duals -> say.cost(duals.reducedCost().get(fixing.edge())))
                .orElse("not kept");
        return new SlideTable.Row(
                new Selection.OfEdge(fixing.edge()),
                say.edge(fixing.edge()),
                inPricing,
                say.cost(fixing.reducedCost()),
                narrator.fixing(fixed, fixing));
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
                                upper ? "" : " The chapter rounds (VI.6) up; down is valid too.");
        return new Explanation(
                "The bound %s, by %s".formatted(say.constraint(fixing.constraint()), upper ? "(VI.5)" : "(VI.6)"),
                text,
                Stream.concat(reducedCost(fixing).stream(), Stream.of(narrator.fixing(fixed, fixing)))
                        .toArray(String[]::new));
    }

    /** The log has no duals for branches on degrees or sets, so their share is what the other terms leave over. */
    private Optional<String> reducedCost(Fixing fixing) {
        Relaxation solution = fixed.relaxation();
        if (solution == null || solution.duals() == null) {
            return Optional.empty();
        }
        int edge = fixing.edge();
        double cost = (double) instance.edge(edge).cost();
        double price = solution.duals().price().get(edge);
        double cuts = solution.cuts().stream()
                .filter(row -> row.cut().inequality() instanceof Inequality.OnZ cut
                        && cut.boundary().edges().contains(edge))
                .mapToDouble(Relaxation.CutRow::dual)
                .sum();
        boolean inABranch = node.restrictions().rows().stream()
                .anyMatch(branch -> branch.quantity() instanceof Quantity.OnZ sum
                        && sum.summedEdges(instance).contains(edge));
        double branches = cost - cuts - price - fixing.reducedCost();
        return Optional.of("ρ = c − Σβ − w%s = %s%s%s%s = %s"
                .formatted(
                        inABranch ? " − branches" : "",
                        say.cost(cost),
                        less(cuts),
                        less(price),
                        inABranch ? less(branches) : "",
                        say.cost(fixing.reducedCost())));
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

    private static Picture underFormulas(SlideTable table) {
        return (sketch, area, positions) -> {
            double y = area.top();
            for (String formula : FORMULAS) {
                sketch.text(
                        new Point(area.left() + 4, y + LINE / 2),
                        formula,
                        14,
                        sketch.palette.text(),
                        Mark.Align.START,
                        true);
                y += LINE;
            }
            table.draw(sketch, new Box(area.left(), y + 2, area.right(), area.bottom()), positions);
        };
    }
}
