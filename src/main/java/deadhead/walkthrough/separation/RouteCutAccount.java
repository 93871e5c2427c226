package deadhead.walkthrough.separation;

import static deadhead.explain.Notation.number;

import deadhead.explain.CutWords;
import deadhead.explain.Explanation;
import deadhead.explain.Table;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import java.util.ArrayList;
import java.util.List;

/** A cut on routes: how its set was found, and its left side route by route. */
record RouteCutAccount(Separated at, Cut cut, Inequality.OnRoutes row) {
    Account account() {
        List<Table.Row> rows = new ArrayList<>();
        for (Relaxation.Share share : at.solution.used()) {
            int coefficient = row.coefficient(share.route().served());
            if (coefficient > 0) {
                rows.add(new Table.Row(
                        new Selection.OfRoute(share.route()),
                        at.say.services(share.route()),
                        String.valueOf(coefficient),
                        number(share.lambda()),
                        number(coefficient * share.lambda())));
            }
        }
        String counted = CutWords.leftSide(row);
        String sum =
                (rows.isEmpty() ? "No route has any: " : "Σ of the products: ") + CutWords.inequality(row, at.solution);
        List<SlideTable> pages =
                new SlideTable(List.of("route, by its services", counted, "λ", "product"), rows, sum).pages();
        Explanation words = new Explanation(
                "How " + CutWords.name(cut) + " was found", method(), CutWords.inequality(row, at.solution));
        return new Account(
                gist(),
                pages.get(0),
                pages.stream()
                        .map(page -> new Slide(
                                "Each route's %s, times its λ. Routes with none are left out.".formatted(counted),
                                page,
                                words,
                                at.sceneOf(cut)))
                        .toList());
    }

    private String gist() {
        return switch (cut.family()) {
            case LIFTED_ODD -> "S comes from the Gomory-Hu tree of the routes' stretches of deadheading.";
            case LIFTED_CAPACITY -> "T comes from growing a set by the edges that are most often served next to it.";
            case SUBSET_ROW -> "T comes from trying the triples of required edges.";
            case ODD, CAPACITY, DISJOINT_PATH -> throw new IllegalStateException(cut + " is a cut on z");
        };
    }

    private String method() {
        return switch (cut.family()) {
            case LIFTED_ODD ->
                "Each stretch of deadheading becomes one edge between its two ends, and weighs its route's λ. The sets tried are that graph's components, and the sides of the edges under 1 in its Gomory-Hu tree. An odd number of required edges leave this one.";
            case LIFTED_CAPACITY ->
                "A set grows from each required edge, always by the edge that the routes most often serve right before or after one of its own. The most violated set on the way is kept, and so is the most violated complement. T is one of those.";
            case SUBSET_ROW ->
                "For each three required edges, we add up the λ of the routes that serve at least two. Of the triples over 1, those are taken that are most violated for the size of their memory, with at most three cuts on one edge.";
            case ODD, CAPACITY, DISJOINT_PATH -> throw new IllegalStateException(cut + " is a cut on z");
        };
    }
}
