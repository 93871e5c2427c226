package deadhead.walkthrough.separation;

import static deadhead.explain.Notation.number;

import deadhead.explain.CutWords;
import deadhead.explain.Explanation;
import deadhead.explain.Table;
import deadhead.model.Boundary;
import deadhead.model.EdgeValues;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import java.util.List;
import java.util.Set;

/** The last step of every method: both inequalities on the set, worked out from the edges across it. */
record CheckSlides(Separated at, Cut cut, Set<Family> families) {
    /** A longer boundary would take more pages than anyone reads. */
    private static final int MOST_PAGES = 5;

    List<Slide> slides() {
        Boundary boundary = ((Inequality.Cutset) cut.inequality()).boundary();
        List<Table.Row> rows = boundary.edges().stream()
                .map(at.instance::edge)
                .filter(edge -> edge.required() || at.z.get(edge.id()) > EdgeValues.TOLERANCE)
                .map(edge -> new Table.Row(
                        new Selection.OfEdge(edge.id()),
                        at.say.edge(edge.id()),
                        edge.required() ? "yes" : "no",
                        number(at.z.get(edge.id()))))
                .toList();
        SlideTable table = new SlideTable(
                List.of("edge of δ(S)", "required", "zₑ"),
                rows,
                "%d required across; %s"
                        .formatted(boundary.required(), CutWords.inequality(cut.inequality(), at.solution)));
        String which = cut.method() == Cut.Method.BY_HAND
                ? "You chose the %s cut."
                : families.containsAll(Family.CUTSETS)
                        ? "The one that needs more is taken, and in a tie the odd one: here the %s cut."
                        : "Only the %s cuts are switched on.";
        Explanation words = new Explanation(
                "Checking " + CutWords.name(cut),
                "Each set gives two inequalities on z(δ(S)), which is %s here. %s"
                        .formatted(number(at.across(boundary)), which.formatted(CutWords.family(cut.family()))),
                "odd: %d required across, so it needs %d"
                        .formatted(boundary.required(), Family.ODD.on(boundary).rhs()),
                "capacity: it needs " + at.capacityNeeds(boundary));
        Picture support = at.support().showing(cut);
        return table.pages().stream()
                .limit(MOST_PAGES)
                .map(page -> new Slide(
                        "The check: the edges that leave S and are required or deadheaded.",
                        at.isSmall() ? support.beside(page) : page,
                        words,
                        at.sceneOf(cut)))
                .toList();
    }
}
