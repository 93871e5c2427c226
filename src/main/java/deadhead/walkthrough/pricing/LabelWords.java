package deadhead.walkthrough.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import deadhead.explain.Arithmetic;
import deadhead.explain.CutWords;
import deadhead.explain.Explanation;
import deadhead.explain.Notation;
import deadhead.explain.ReducedCostSum;
import deadhead.model.Edge;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Puts labels and their extensions into words. */
final class LabelWords {
    private final PricingGraph graph;
    private final Notation say;

    LabelWords(PricingGraph graph) {
        this.graph = graph;
        say = new Notation(graph.instance);
    }

    String service(int service) {
        if (service == PricingGraph.DEPOT) {
            return "none yet";
        }
        return say.step(graph.services.get(service));
    }

    String memory(Label label) {
        return label.memory().stream().mapToObj(say::edge).collect(joining(", ", "{", "}"));
    }

    /** The memory, and then the subset-row cuts of which it has served one edge. */
    String state(Label label) {
        return memory(label)
                + graph.halves(label).stream()
                        .map(row -> ", half of cut " + row.cut().id())
                        .collect(joining());
    }

    String served(Label label) {
        return label.name()
                + (label.parent() == null ? " is at the depot" : " has served  " + say.services(graph.walk(label)));
    }

    /** The extension's fate in one sentence. */
    String verdict(Extension extension) {
        String from = extension.from().name();
        String service = service(extension.service());
        return switch (extension.fate()) {
            case KEPT ->
                "%s is extended by %s to %s, which is kept%s."
                        .formatted(
                                from,
                                service,
                                extension.reached().name(),
                                extension.rival() == null
                                        ? ""
                                        : " beside " + extension.rival().name());
            case LOAD -> "%s is refused %s for its load.".formatted(from, service);
            case MEMORY -> "%s is refused %s by its memory.".formatted(from, service);
            case NO_WAY -> "%s has no way to %s.".formatted(from, service);
            case DOMINATED ->
                "%s is extended by %s to %s, which %s dominates."
                        .formatted(
                                from,
                                service,
                                extension.reached().name(),
                                requireNonNull(extension.rival()).name());
        };
    }

    Explanation explain(Extension extension) {
        Label made = extension.reached();
        return switch (extension.fate()) {
            case KEPT ->
                new Explanation(
                        "%s is extended to %s".formatted(extension.from().name(), made.name()),
                        "It deadheads by the cheapest way under w, and serves %s. %s No kept label dominates it, so it is extended in its turn."
                                .formatted(service(extension.service()), remembering(extension.from(), made)),
                        sum(extension.from(), made));
            case DOMINATED -> dominated(made, requireNonNull(extension.rival()));
            case LOAD, MEMORY, NO_WAY ->
                new Explanation(
                        "%s: %s"
                                .formatted(
                                        extension.from().name(),
                                        extension.fate().section.toLowerCase(Locale.ROOT)),
                        refusal(extension.fate(), extension.from(), extension.service())
                                + " So pricing rules out every route that begins this way.");
        };
    }

    /** Why the label may not make the service. */
    String refusal(Fate fate, Label label, int service) {
        Edge edge = graph.edge(service);
        String name = say.edge(edge.id());
        if (fate == Fate.MEMORY) {
            return "Edge %s is in the memory %s: it was served, and has been in the ng-set of every edge served since."
                    .formatted(name, memory(label));
        }
        if (fate == Fate.NO_WAY) {
            return "Every way to %s crosses an edge that this node may not deadhead, where w = ∞.".formatted(name);
        }
        long load = label.load() + edge.demand();
        long most = graph.limits.capacity();
        if (load <= most) {
            return "Edge %s has next to no demand. The town has only %s like that, and no real route makes more such services%s."
                    .formatted(
                            name,
                            Notation.count(graph.limits.mostLight(), "edge"),
                            graph.limits.inARow() ? " in a row" : "");
        }
        return "Serving %s would bring the load to %s + %s = %s, more than %s %s."
                .formatted(
                        name,
                        say.load(label.load()),
                        say.load(edge.demand()),
                        say.load(load),
                        most == graph.instance.capacity() ? "Q =" : "the whole town's demand of",
                        say.load(most));
    }

    private Explanation dominated(Label label, Label rival) {
        double risk = graph.risk(rival, label);
        return new Explanation(
                "%s is dominated by %s".formatted(label.name(), rival.name()),
                "Both end by serving %s. %s is no dearer, no heavier and remembers no more, so any way to finish %s also finishes %s, for no more. %s is dropped, and with it every route that begins so."
                        .formatted(service(label.service()), rival.name(), label.name(), rival.name(), label.name()),
                "cost %s%s ≤ %s,  load %s ≤ %s,  %s ⊆ %s"
                        .formatted(
                                say.cost(rival.cost()),
                                term(risk, "cuts it may yet pay"),
                                say.cost(label.cost()),
                                say.load(rival.load()),
                                say.load(label.load()),
                                memory(rival),
                                memory(label)));
    }

    /** Of a label that is kept only because its rival may yet pay a subset-row cut. */
    Explanation spared(Extension extension, int alike, int kept) {
        Label label = extension.reached();
        Label rival = requireNonNull(extension.rival());
        List<Relaxation.CutRow> feared = graph.halves(rival).stream()
                .filter(row -> !graph.halves(label).contains(row))
                .toList();
        return new Explanation(
                "%s no longer dominates %s".formatted(rival.name(), label.name()),
                "%s is no dearer, no heavier and remembers no more. But it has served one edge of %s, and would pay that cut's dual for a second, which %s would not. So both must be kept."
                        .formatted(
                                rival.name(),
                                Notation.list(feared.stream()
                                        .map(row -> CutWords.name(row.cut()) + " on "
                                                + new CutWords(graph.instance)
                                                        .set(row.cut().inequality()))
                                        .toList()),
                                label.name()),
                "cost %1$s ≤ %2$s, but %1$s%3$s > %2$s"
                        .formatted(
                                say.cost(rival.cost()),
                                say.cost(label.cost()),
                                term(graph.risk(rival, label), "cuts it may yet pay")),
                "%d of the %d kept labels stay only for such a reason".formatted(alike, kept));
    }

    private String remembering(Label from, Label made) {
        List<String> forgotten = from.memory().stream()
                .filter(edge -> !made.memory().get(edge))
                .mapToObj(say::edge)
                .toList();
        String edge = say.edge(graph.edge(made.service()).id());
        return forgotten.isEmpty()
                ? "It adds %s to its memory.".formatted(edge)
                : "It adds %s to its memory, and forgets what is not in that edge's ng-set: %s."
                        .formatted(edge, Notation.list(forgotten));
    }

    private String sum(Label from, Label made) {
        double way = graph.deadheading(from.service(), made.service());
        double reward = graph.duals.reward().get(graph.edge(made.service()).id());
        double rest = made.cost() - from.cost() - way + reward;
        double asPrinted = DoubleStream.of(from.cost(), way, -reward, rest)
                .map(say::printedCost)
                .sum();
        return "reduced cost = %s%s%s%s %s"
                .formatted(
                        say.cost(from.cost()) + "\u00a0[" + from.name() + "]",
                        term(way, "w on the way"),
                        term(-reward, "π " + say.edge(graph.edge(made.service()).id())),
                        term(rest, "cuts and branches"),
                        Arithmetic.gives(asPrinted, say.cost(made.cost())));
    }

    private String term(double value, String name) {
        return ReducedCostSum.term(say, value, 1, name);
    }
}
