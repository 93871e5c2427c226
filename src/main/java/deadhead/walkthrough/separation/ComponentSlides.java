package deadhead.walkthrough.separation;

import static deadhead.explain.Notation.number;

import deadhead.explain.Explanation;
import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.figure.map.MapScene;
import deadhead.model.Boundary;
import deadhead.model.EdgeValues;
import deadhead.solver.cuts.Finding;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** The support graph, and what each of its components needs. */
record ComponentSlides(Separated at, Set<Family> families) {
    Account account(Cut cut, Finding.Component found) {
        BitSet set = found.set();
        String graph = found.withRequired() ? "the edges that are required or have zₑ > 0" : "the edges with zₑ > 0";
        String gist = set.get(at.instance.depot())
                ? "S is all but the depot's component of %s, so nothing is deadheaded out of it."
                : "S is a component of %s, so nothing is deadheaded out of it.";
        List<BitSet> all = mostViolatedFirst(found.all());
        SlideTable table = table(all).lighting(all.indexOf(set));
        SupportPicture picture = picture(all, found.withRequired()).showing(cut);
        List<Slide> steps = new ArrayList<>(List.of(supportGraph()));
        steps.addAll(pages(picture, table, found.withRequired(), at.sceneOf(cut)));
        return new Account(gist.formatted(graph), picture.beside(table), steps);
    }

    /** Where none of them is violated. */
    List<Slide> ofNoCut(boolean withRequired) {
        List<BitSet> all = at.rerun().components(withRequired);
        return pages(picture(all, withRequired), table(all), withRequired, at.scene(List.of(), List.of()));
    }

    Slide supportGraph() {
        long edges = at.instance.edges().stream()
                .filter(edge -> at.z.get(edge.id()) > EdgeValues.TOLERANCE)
                .count();
        return new Slide(
                "The support graph, and the vertices at which an odd number of required edges end.",
                at.support().marking(at.odd, "odd vertex").alone(),
                new Explanation(
                        "The support graph",
                        "Separation sees only z. The support graph keeps the edges with zₑ > 0: here %s. An odd number of required edges leave a set exactly when it holds an odd number of odd vertices."
                                .formatted(edges == 0 ? "none yet" : Notation.count(edges, "edge"))),
                at.sceneOfOddVertices());
    }

    private List<Slide> pages(SupportPicture picture, SlideTable table, boolean withRequired, MapScene scene) {
        String of = withRequired ? "the support graph with the required edges added" : "the support graph";
        Explanation words = new Explanation(
                Notation.count(table.table().rows().size(), "component"),
                "No edge with zₑ > 0 leaves a component, so z(δ(S)) = 0, and any set that needs a crossing is violated. An odd cut needs 1 when an odd number of required edges are across, and a capacity cut 2k(S) less that number. For the depot's component, S is all the rest.");
        return table.pages().stream()
                .map(page -> new Slide(
                        "The components of %s, and the crossings that each needs.".formatted(of),
                        picture.beside(page),
                        words,
                        scene))
                .toList();
    }

    private SupportPicture picture(List<BitSet> components, boolean withRequired) {
        SupportPicture picture = at.support().grouping(components, "component");
        return withRequired ? picture.withRequiredEdges() : picture.marking(at.odd, "odd vertex");
    }

    private SlideTable table(List<BitSet> components) {
        return new SlideTable(
                List.of("S", "req. across", "k(S)", "needs"),
                components.stream().map(this::row).toList());
    }

    private Table.Row row(BitSet component) {
        Boundary boundary = at.boundary(component);
        List<String> cells = List.of(
                component.get(at.instance.depot())
                        ? (component.cardinality() == at.instance.vertices().size()
                                ? "none left"
                                : "all but the depot's")
                        : at.named(component),
                String.valueOf(boundary.required()),
                String.valueOf(boundary.vehicles()),
                number((double) needs(component)));
        return Table.Row.of(null, cells).styledIf(needs(component) == 0, Table.Style.MUTED);
    }

    private List<BitSet> mostViolatedFirst(List<BitSet> components) {
        return components.stream()
                .sorted(Comparator.comparingLong(set -> -needs(set)))
                .toList();
    }

    private long needs(BitSet component) {
        Boundary boundary = at.boundary(component);
        return Family.CUTSETS.stream()
                .filter(families::contains)
                .mapToLong(family -> family.on(boundary).rhs())
                .reduce(0, Math::max);
    }
}
