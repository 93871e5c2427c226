package deadhead.question;

import deadhead.explain.CutWords;
import deadhead.explain.Notation;
import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.List;
import java.util.stream.Stream;

/** The two cuts of one set S, worked out from the printed demands and z. */
record PrintedCuts(Instance instance, Boundary set, EdgeValues z, EdgeValues printed) {
    long rhs(Family family) {
        return family.on(set).rhs();
    }

    boolean isViolated(Family family) {
        return family.on(set).violation(printed) > 1e-9;
    }

    /** Whether the printed z gives the solver's own verdict on both cuts. Three thirds can add up to 0.99. */
    boolean isFair() {
        return Family.CUTSETS.stream()
                .allMatch(family -> isViolated(family) == (family.on(set).violation(z) > Cut.MIN_VIOLATION));
    }

    List<Family> violated() {
        return Family.CUTSETS.stream().filter(this::isViolated).toList();
    }

    String name() {
        return Notation.braces(say().vertices(set.vertices()));
    }

    /** The required edges with an end in S. */
    Stream<Edge> touching() {
        return instance.requiredEdges().stream()
                .filter(edge ->
                        set.vertices().contains(edge.u()) || set.vertices().contains(edge.v()));
    }

    String boundary() {
        List<String> required = set.edges().stream()
                .filter(edge -> instance.edge(edge).required())
                .map(say()::edge)
                .toList();
        return "The edges with just one end in S are δ(S) = %s. %s."
                .formatted(
                        Notation.braces(set.edges().stream().map(say()::edge).toList()),
                        required.size() == set.edges().size()
                                ? "All %d are required".formatted(required.size())
                                : "Of them, %d %s required"
                                        .formatted(required.size(), required.size() == 1 ? "is" : "are"));
    }

    String oddCut() {
        return rhs(Family.ODD) == 1
                ? "Closed routes cross δ(S) an even number of times, and %d is odd. So one crossing must be deadheaded: z(δ(S)) ≥ 1."
                        .formatted(set.required())
                : "Closed routes cross δ(S) an even number of times, and %d is even already. So the odd cut asks nothing: z(δ(S)) ≥ 0."
                        .formatted(set.required());
    }

    String vehicles() {
        return "The required edges with an end in S have demand %s, which takes k(S) = ⌈%d / %d⌉ = %s."
                .formatted(
                        Printed.sum(
                                touching().map(edge -> (double) edge.demand()).toList()),
                        set.demand(),
                        instance.capacity(),
                        Notation.count(set.vehicles(), "vehicle"));
    }

    String capacityCut() {
        return "Each vehicle crosses δ(S) twice, and services make %1$d of the crossings. So the capacity cut is z(δ(S)) ≥ 2 · %2$d − %1$d = %3$s."
                .formatted(set.required(), set.vehicles(), Notation.number((double) rhs(Family.CAPACITY)));
    }

    String verdict() {
        List<Family> violated = violated();
        return "Here z(δ(S)) = %s, so %s violated."
                .formatted(
                        Printed.sum(crossings()),
                        violated.isEmpty()
                                ? "neither cut is"
                                : violated.size() == 2
                                        ? "both cuts are"
                                        : "the " + CutWords.family(violated.get(0)) + " cut is");
    }

    /** The three numbers that decide. */
    String summary() {
        return "That set has z(δ(S)) = %s. Its odd cut asks for %d, and its capacity cut for %s."
                .formatted(Notation.number(Printed.total(crossings())), rhs(Family.ODD), Notation.number((double)
                        rhs(Family.CAPACITY)));
    }

    String[] working() {
        return new String[] {boundary(), oddCut(), vehicles(), capacityCut(), verdict()};
    }

    private List<Double> crossings() {
        return set.edges().stream().map(z::get).toList();
    }

    private Notation say() {
        return new Notation(instance);
    }
}
