package deadhead.walkthrough.separation;

import static deadhead.explain.Notation.number;

import deadhead.explain.CutWords;
import deadhead.explain.Explanation;
import deadhead.explain.Table;
import deadhead.model.Edge;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.DisjointPath;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import java.util.ArrayList;
import java.util.List;

/** A disjoint-path cut: how its two sets were found, what the vehicles can serve on their way, and the cut that follows. */
record DisjointPathAccount(Separated at, Cut cut, DisjointPath row) {
    Account account() {
        List<SlideTable> pages = crossings().pages();
        List<Slide> steps = new ArrayList<>();
        steps.add(slide("S is nearly full, and S′ is where the way to it is narrowest.", pages.get(0), method()));
        pages.forEach(page -> steps.add(slide(
                "The edges that leave S′, and as many as the vehicles of S can serve, lightest first.",
                page,
                forced())));
        steps.add(slide("One inequality holds in both cases.", cases(), joined()));
        return new Account(
                "S′ comes from a minimum cut between the depot and a nearly full set S.", pages.get(0), steps);
    }

    private Slide slide(String caption, Picture picture, Explanation words) {
        return new Slide(caption, picture, words, at.sceneOf(cut));
    }

    private SlideTable crossings() {
        List<Table.Row> rows = row.outer().edges().stream()
                .map(at.instance::edge)
                .map(edge -> new Table.Row(
                        new Selection.OfEdge(edge.id()),
                        at.say.edge(edge.id()),
                        at.say.load(edge.demand()),
                        canBeServed(edge),
                        number(at.z.get(edge.id()))))
                .toList();
        return new SlideTable(
                List.of("edge of δ(S′)", "demand", "can S's vehicles serve it?", "zₑ"),
                rows,
                "The vehicles of S have room for %s more. z(δ(S′)) = %s"
                        .formatted(at.say.load(row.room()), number(at.across(row.outer()))));
    }

    private String canBeServed(Edge edge) {
        if (!edge.required()) {
            return "not required";
        }
        if (row.inner().edges().contains(edge.id())) {
            return "yes, it touches S";
        }
        if (row.servable().contains(edge.id())) {
            return "yes, it fits";
        }
        return edge.demand() > row.room() ? "no, too heavy" : "not with lighter ones";
    }

    private SlideTable cases() {
        long inner = row.innerLeast();
        return new SlideTable(
                List.of("vehicles that go to S", "z(δ(S))", "z(δ(S′))", CutWords.leftSide(row)),
                List.of(
                        new Table.Row(
                                null,
                                "exactly " + row.inner().vehicles(),
                                "= " + inner,
                                "≥ " + row.needed(),
                                "≥ " + row.rhs()),
                        new Table.Row(
                                null,
                                "more, or one twice",
                                "≥ " + (inner + 2),
                                "≥ " + row.outerLeast(),
                                "≥ " + row.rhs()),
                        new Table.Row(
                                null,
                                "in this solution",
                                number(at.across(row.inner())),
                                number(at.across(row.outer())),
                                number(row.lhs(at.solution)))));
    }

    private Explanation method() {
        return new Explanation(
                "How " + CutWords.name(cut) + " was found",
                "Sets grow and shrink from each vertex, as in the search for capacity cuts. The fullest of those with a nearly tight cut are enlarged, and tried as S. A minimum cut between S and the depot gives S′. It counts each edge as its zₑ, plus 1 if it touches S or is light: within all, half or a quarter of the room, in three tries.");
    }

    private Explanation forced() {
        long vehicles = row.inner().vehicles();
        return new Explanation(
                "What the vehicles of S must deadhead",
                "Suppose that only k(S) = %d go to S. They serve all edges that touch S, and have little room left. Each also crosses δ(S′) twice, and a crossing that is no service is deadheading.%s"
                        .formatted(
                                vehicles,
                                row.needed() > row.unserved()
                                        ? " One more is needed, since all crossings of δ(S′) come to an even number."
                                        : ""),
                "room = %d·%s − %s = %s"
                        .formatted(
                                vehicles,
                                at.say.load(at.instance.capacity()),
                                at.say.load(row.inner().demand()),
                                at.say.load(row.room())),
                "z(δ(S′)) ≥ 2·%d − %d [can be served]%s = %d"
                        .formatted(
                                vehicles,
                                row.servable().size(),
                                row.needed() > row.unserved() ? " + 1" : "",
                                row.needed()));
    }

    private Explanation joined() {
        return new Explanation(
                "Checking " + CutWords.name(cut),
                "If S is entered once more, z(δ(S)) ≥ %d + 2. Then z(δ(S′)) need only be the %d that its own odd and capacity cuts ask for. The weight of z(δ(S)) makes both cases give the same sum."
                        .formatted(row.innerLeast(), row.outerLeast()),
                "weight = (%d − %d) / 2 = %d".formatted(row.needed(), row.outerLeast(), row.weight()),
                CutWords.inequality(row, at.solution));
    }
}
