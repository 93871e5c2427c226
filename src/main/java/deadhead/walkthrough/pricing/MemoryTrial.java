package deadhead.walkthrough.pricing;

import deadhead.model.Route;
import deadhead.trace.state.Neighbourhoods;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The labelling of one iteration's duals under ng-sets of some size.
 *
 * @param own whether these are the sets of the run
 * @param best the cheapest route, if the labelling came to its end
 */
record MemoryTrial(
        String name,
        boolean own,
        LabelCounts counts,
        @Nullable Route best) {
    private static final int SMALL = 3;

    /** From the least memory to a full one, with the run's own labelling in its place among them. */
    static List<MemoryTrial> around(PricingGraph graph, ForwardLabelling own) {
        int all = graph.instance.requiredEdges().size();
        int size = Math.min(all, graph.sets.size());
        return IntStream.of(1, Math.min(SMALL, all), size, all)
                .sorted()
                .distinct()
                .mapToObj(each -> {
                    String name = "Δ = " + each + (each == all ? ", all edges" : "");
                    if (each == size) {
                        return of(
                                name + (graph.sets.haveGrown() ? ", grown" : "") + " (this run)",
                                /* own= */ true,
                                graph,
                                own);
                    }
                    PricingGraph other =
                            new PricingGraph(graph.instance, graph.duals, Neighbourhoods.ofSize(graph.instance, each));
                    return of(name, /* own= */ false, other, new ForwardLabelling(other));
                })
                .toList();
    }

    private static MemoryTrial of(String name, boolean own, PricingGraph graph, ForwardLabelling labelling) {
        LabelCounts counts = labelling.counts();
        Optional<Label> best = labelling.cheapestFirst().stream().findFirst().filter(label -> counts.complete());
        return new MemoryTrial(name, own, counts, best.map(graph::route).orElse(null));
    }
}
