package deadhead.walkthrough.separation;

import static deadhead.explain.Notation.number;

import deadhead.explain.Arithmetic;
import deadhead.explain.Explanation;
import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.solver.cuts.Finding;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The three searches for a capacity cut: the local search's moves, the flow, and the MIP's objective. */
record CapacitySlides(Separated at, Cut cut) {
    Account ofSearch(Finding.Moves search) {
        boolean outward = search.start().cardinality() == 1;
        BitSet outside = (BitSet) search.start().clone();
        outside.flip(0, at.instance.vertices().size());
        String start = outward ? at.named(search.start()) : "all but " + at.named(outside);
        String gist = search.moves().isEmpty()
                ? "Local search starts from %s, and no move does better.".formatted(start)
                : "Local search starts from %s, and %s lead%s to S."
                        .formatted(
                                start,
                                Notation.count(search.moves().size(), "move"),
                                search.moves().size() == 1 ? "s" : "");
        return new Account(
                gist,
                marked(search)
                        .showing(cut)
                        .beside(table(search).lighting(search.moves().size())),
                moves(
                        search,
                        "Local search starts from each vertex alone, and from all but that vertex and the depot."));
    }

    Account ofFlow(Finding.FromFlow found) {
        Finding.Flow flow = found.flow();
        Finding.Moves search = found.search();
        String start = search.start().equals(flow.cutOff()) ? "its minimum cut" : "a connected part of its minimum cut";
        List<Slide> steps = new ArrayList<>(List.of(flow(flow)));
        steps.addAll(moves(search, "Local search polishes what the flow found. It starts from %s.".formatted(start)));
        SupportPicture picture = marked(search).flowing(flow.links()).showing(cut);
        String gist = search.moves().isEmpty()
                ? "The demand flows to the depot along the crossings, as far as it can. S is %s.".formatted(start)
                : "The demand flows to the depot. From %s, S is %s away."
                        .formatted(start, Notation.count(search.moves().size(), "move"));
        return new Account(
                gist,
                search.moves().isEmpty()
                        ? picture.alone()
                        : picture.beside(table(search).lighting(search.moves().size())),
                steps);
    }

    Account ofMip() {
        Boundary boundary = ((Inequality.Cutset) cut.inequality()).boundary();
        List<Table.Row> rows = boundary.edges().stream()
                .map(at.instance::edge)
                .filter(edge -> weight(edge) > EdgeValues.TOLERANCE)
                .map(edge -> new Table.Row(
                        new Selection.OfEdge(edge.id()),
                        at.say.edge(edge.id()),
                        number(at.z.get(edge.id())),
                        edge.required() ? "1" : "0",
                        number(weight(edge))))
                .toList();
        double crossings = at.across(boundary) + boundary.required();
        String objective = "Σ terms − 2k = %s − 2·%d %s"
                .formatted(
                        number(crossings),
                        boundary.vehicles(),
                        Arithmetic.gives(
                                Notation.printed(crossings) - 2.0 * boundary.vehicles(),
                                number(crossings - 2.0 * boundary.vehicles())));
        List<SlideTable> pages =
                new SlideTable(List.of("edge of δ(S)", "zₑ", "required", "term"), rows, objective).pages();
        Explanation words = new Explanation(
                "The integer program",
                "The heuristics found nothing, so a MIP chooses the vertices of S. It pays zₑ for each edge that leaves S, and 1 more if that is required; it gains 2 for each vehicle that S needs. It stops at the first S whose objective is negative.",
                "k = ⌈%s / %s⌉ = %d;  %s"
                        .formatted(
                                at.say.load(boundary.demand()),
                                at.say.load(at.instance.capacity()),
                                boundary.vehicles(),
                                objective));
        Picture support = at.support().showing(cut);
        return new Account(
                "An integer program chose S so that its crossings, less 2 for each vehicle, fall below 0.",
                support.beside(pages.get(0)),
                pages.stream()
                        .map(page -> new Slide(
                                "The objective at S, term by term.", support.beside(page), words, at.sceneOf(cut)))
                        .toList());
    }

    private Slide flow(Finding.Flow flow) {
        double offered = 2 * flow.inflation() * at.instance.totalDemand() / at.instance.capacity();
        String raised = flow.inflation() == 1
                ? ""
                : " Demands are first raised by a factor of %s, to imitate the rounding in k(S); no capacity goes below 0."
                        .formatted(number(flow.inflation()));
        return new Slide(
                "The maximum flow to the depot. What cannot get out marks the minimum cut, S.",
                at.support()
                        .flowing(flow.links())
                        .showing(flow.cutOff(), Family.CAPACITY)
                        .alone(),
                new Explanation(
                        "A maximum flow of " + number(flow.value()),
                        "Each required edge puts in its demand / Q at both ends. An edge can carry zₑ, plus 1 less its demand / Q if it is required."
                                + raised,
                        "put in 2·%s·%s / %s %s, of which %s arrives"
                                .formatted(
                                        number(flow.inflation()),
                                        at.say.load(at.instance.totalDemand()),
                                        at.say.load(at.instance.capacity()),
                                        Arithmetic.gives(
                                                offered / flow.inflation() * Notation.printed(flow.inflation()),
                                                number(offered)),
                                        number(flow.value()))),
                at.sceneOf(flow.cutOff(), "the minimum cut"));
    }

    private List<Slide> moves(Finding.Moves search, String beginning) {
        SlideTable table = table(search);
        SupportPicture marked = marked(search);
        List<Slide> slides = new ArrayList<>();
        for (int done = 0; done <= search.moves().size(); done++) {
            BitSet set = search.after(done);
            Boundary boundary = at.boundary(set);
            String why = done == 0
                    ? beginning
                    : done <= search.greedy()
                            ? "A greedy sweep moves the vertex at the boundary that leaves the least slack: z(δ(S)) plus the required edges across, less 2·demand / Q."
                            : "Tabu search makes the best move at the boundary, even a bad one, and then leaves that vertex alone for a while. It goes by the slack with k(S) rounded up plus that without.";
            String end = done == search.moves().size() ? " No later move made the cut more violated." : "";
            slides.add(new Slide(
                    "The search's moves. A set is violated when it has less deadheading than it needs.",
                    marked.showing(set, Family.CAPACITY).beside(table.lighting(done)),
                    new Explanation(
                            done == 0 ? "The start" : "Move %d: vertex %s".formatted(done, move(search, done)),
                            why + end,
                            Stream.concat(
                                            rivals(search, done).stream(),
                                            Stream.of("z(δ(S)) = %s, and it needs %s"
                                                    .formatted(
                                                            number(at.across(boundary)), at.capacityNeeds(boundary))))
                                    .toArray(String[]::new)),
                    at.sceneOf(set, done == 0 ? "the start" : "after move " + done)));
        }
        return slides;
    }

    /** The slack after a greedy move, and after the next best ones. */
    private Optional<String> rivals(Finding.Moves search, int done) {
        if (done == 0 || done > search.greedy()) {
            return Optional.empty();
        }
        BitSet before = search.after(done - 1);
        int moved = search.moves().get(done - 1);
        ToDoubleFunction<Integer> slack = vertex -> {
            BitSet after = (BitSet) before.clone();
            after.flip(vertex);
            Boundary boundary = at.boundary(after);
            return at.across(boundary)
                    + boundary.required()
                    - 2.0 * boundary.demand() / Math.max(1, at.instance.capacity());
        };
        Stream<Integer> others = at.boundary(before).edges().stream()
                .map(at.instance::edge)
                .flatMap(edge -> Stream.of(edge.u(), edge.v()))
                .distinct()
                .filter(vertex ->
                        vertex != moved && vertex != at.instance.depot() && before.get(vertex) == before.get(moved))
                .sorted(Comparator.comparingDouble(slack));
        return Optional.of(Stream.concat(Stream.of(moved), others.limit(2))
                .map(vertex ->
                        "%s with vertex %s".formatted(number(slack.applyAsDouble(vertex)), at.say.vertex(vertex)))
                .collect(Collectors.joining(",  ", "slack ", "")));
    }

    /** Marks the start where that is one vertex, and otherwise the vertices that move. */
    private SupportPicture marked(Finding.Moves search) {
        BitSet moved = new BitSet();
        search.moves().forEach(moved::set);
        return search.start().cardinality() == 1
                ? at.support().marking(search.start(), "start")
                : at.support().marking(moved, "moves in or out");
    }

    private SlideTable table(Finding.Moves search) {
        List<Table.Row> rows = new ArrayList<>();
        for (int done = 0; done <= search.moves().size(); done++) {
            Boundary boundary = at.boundary(search.after(done));
            rows.add(new Table.Row(
                    null,
                    done == 0 ? "start" : move(search, done),
                    at.say.load(boundary.demand()),
                    String.valueOf(boundary.vehicles()),
                    number(at.across(boundary)),
                    number((double) Family.CAPACITY.on(boundary).rhs())));
        }
        return new SlideTable(List.of("move", "demand", "k(S)", "z(δ(S))", "needs"), rows);
    }

    private String move(Finding.Moves search, int done) {
        int vertex = search.moves().get(done - 1);
        return at.say.vertex(vertex) + (search.after(done).get(vertex) ? " joins" : " leaves");
    }

    private double weight(Edge edge) {
        return at.z.get(edge.id()) + (edge.required() ? 1 : 0);
    }
}
