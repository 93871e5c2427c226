package deadhead.walkthrough.pricing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * The labelling algorithm at its plainest: take the lightest waiting label, drop it if a kept one dominates it, and
 * otherwise extend it by every service. The solver's own, which is much faster, shares no labels with it.
 */
final class ForwardLabelling {
    /** The user waits for it, so it does not begin with more required edges, and it stops early. */
    static final int MOST_REQUIRED = 60;

    static final int MOST_KEPT = 5000;
    static final int MOST_EXTENSIONS = 200_000;

    /** So many extensions can be gone through one by one. */
    static final int MOST_LISTED = 2000;

    /** In this order no label is dominated by one that is kept later. */
    private static final Comparator<Label> LIGHTEST_FIRST = Comparator.comparingLong(Label::load)
            .thenComparingInt(Label::light)
            .thenComparingDouble(Label::cost)
            .thenComparingInt(label -> label.memory().cardinality())
            .thenComparingInt(Label::number);

    private final PricingGraph graph;
    private final Queue<Label> waiting = new PriorityQueue<>(LIGHTEST_FIRST);

    /** By last service. */
    private final List<List<Label>> kept;

    private final List<Extension> listed = new ArrayList<>();
    private final Map<Fate, Extension> examples = new EnumMap<>(Fate.class);
    private final Map<Fate, Integer> tally = new EnumMap<>(Fate.class);
    private final List<Label> cheapestFirst;
    private final boolean complete;
    private int made;

    /** The kept labels that a rival would dominate, if it had no subset-row cuts to fear. */
    private final List<Extension> spared = new ArrayList<>();

    ForwardLabelling(PricingGraph graph) {
        this.graph = graph;
        kept = Stream.<List<Label>>generate(ArrayList::new)
                .limit(graph.services.size())
                .toList();
        complete = graph.instance.requiredEdges().size() <= MOST_REQUIRED && run();
        cheapestFirst = kept.stream()
                .flatMap(List::stream)
                .filter(label -> Double.isFinite(graph.closed(label)))
                .sorted(Comparator.comparingDouble(graph::closed))
                .toList();
    }

    LabelCounts counts() {
        return new LabelCounts(
                count(Fate.KEPT),
                count(Fate.DOMINATED),
                count(Fate.LOAD),
                count(Fate.MEMORY),
                count(Fate.NO_WAY),
                cheapestFirst.isEmpty() ? Double.POSITIVE_INFINITY : graph.closed(cheapestFirst.get(0)),
                complete);
    }

    /** The kept labels that have a way home, by the reduced cost of the route that it makes. */
    List<Label> cheapestFirst() {
        return cheapestFirst;
    }

    /** One extension of each fate that occurred. */
    Collection<Extension> examples() {
        return examples.values();
    }

    List<Extension> spared() {
        return spared;
    }

    /** The first extensions, in the order in which their fates were settled. */
    List<Extension> listed() {
        return listed;
    }

    /** False if it stopped early. */
    private boolean run() {
        extend(graph.start());
        int mostKept = Math.min(MOST_KEPT, MOST_EXTENSIONS / Math.max(1, graph.services.size()));
        while (!waiting.isEmpty() && count(Fate.KEPT) < mostKept) {
            Label label = waiting.remove();
            if (survives(label)) {
                kept.get(label.service()).stream()
                        .filter(rival -> !rival.halves().isEmpty() && graph.dominatesButForCuts(rival, label))
                        .findFirst()
                        .ifPresent(rival -> spared.add(new Extension(
                                Fate.KEPT, requireNonNull(label.parent()), label.service(), label, rival)));
                kept.get(label.service()).add(label);
                note(new Extension(Fate.KEPT, requireNonNull(label.parent()), label.service(), label, null));
                extend(label);
            }
        }
        return waiting.isEmpty();
    }

    private void extend(Label label) {
        for (int service = 0; service < graph.services.size(); service++) {
            Optional<Fate> refusal = graph.refusal(label, service);
            if (refusal.isPresent()) {
                note(new Extension(refusal.get(), label, service, null, null));
            } else {
                Label next = graph.extend(label, service, ++made);
                if (survives(next)) {
                    waiting.add(next);
                }
            }
        }
    }

    private boolean survives(Label label) {
        // The labels kept last are the cheapest as a rule, so a rival is soonest found among them.
        List<Label> rivals = kept.get(label.service());
        for (int i = rivals.size() - 1; i >= 0; i--) {
            Label rival = rivals.get(i);
            if (graph.dominates(rival, label)) {
                note(new Extension(Fate.DOMINATED, requireNonNull(label.parent()), label.service(), label, rival));
                return false;
            }
        }
        return true;
    }

    private void note(Extension extension) {
        tally.merge(extension.fate(), 1, Integer::sum);
        if (listed.size() < MOST_LISTED) {
            listed.add(extension);
        }
        examples.merge(extension.fate(), extension, (first, next) -> isBetterExample(next, first) ? next : first);
    }

    /** Of the telling ones, the shortest is the easiest to read off the map. */
    private boolean isBetterExample(Extension extension, Extension other) {
        return isTelling(extension)
                && (!isTelling(other)
                        || extension.from().length() < other.from().length());
    }

    /** The very first extensions are too simple to show what a rule is for. */
    private boolean isTelling(Extension extension) {
        Label from = extension.from();
        Label rival = extension.rival();
        return from.service() != PricingGraph.DEPOT
                && from.service() / 2 != extension.service() / 2
                && (rival == null
                        || (rival.cost() < extension.reached().cost() - 0.01
                                && rival.memory().cardinality() > 1));
    }

    private int count(Fate fate) {
        return tally.getOrDefault(fate, 0);
    }
}
