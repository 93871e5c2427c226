package deadhead.solver.pricing;

import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.LoadLimits;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Route enumeration (Baldacci, Christofides and Mingozzi 2008): a labelling that lists every elementary route whose reduced cost is
 * within a limit. Reduced costs will change, so a label dominates only one with the same edges and last service, and by its true cost.
 * docs/exact.md shows why an optimal solution survives.
 */
public final class Enumeration {
    private final Services services;
    private final ShortestRoutes shortest;
    private final Transitions transitions;
    private final LabelMemory memories;
    private final CompletionBounds completions;
    private final LabellingWork work;
    private final double limit;
    private final int mostLabels;

    /** For each service and the depot, the services that may come next. */
    private final int[][] successors;

    private Enumeration(Problem problem, Budget budget, RouteSpace space, Duals duals, double limit, int mostLabels) {
        this.limit = limit;
        this.mostLabels = mostLabels;
        services = space.services();
        shortest = new ShortestRoutes(problem, services);
        transitions = shortest.transitions(budget, space, duals);
        memories = new LabelMemory(problem, NgSets.elementary(problem), duals.cuts());
        work = LabellingWork.ofLabels(budget, mostLabels);

        Services rounded =
                LoadLimits.areFine(problem.instance()) ? services.roundedDown(LoadLimits.MOST_REPEATS) : services;
        Labelling lenient = new Labelling(
                LabellingWork.ofLabels(budget, mostLabels),
                limit,
                rounded,
                new Transitions(problem, budget, space, duals),
                new LabelMemory(problem, space.core(), duals.cuts()),
                Labelling.EXACT,
                null);
        completions = new CompletionBounds(rounded, lenient.runPastHalfway());

        successors = IntStream.rangeClosed(0, services.count)
                .mapToObj(last -> IntStream.range(0, services.count)
                        .filter(next -> Double.isFinite(transitions.into[next][last]))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The routes of the space whose reduced cost is at most the gap. Empty if that takes more than so many labels. */
    public static Optional<RoutePool> within(
            Problem problem, Budget budget, RouteSpace space, Duals duals, double gap, int mostLabels) {
        double limit = gap + problem.precision().noticeable();
        return budget.time(
                Work.PRICING,
                () -> TooHard.unlessHit(() -> new Enumeration(problem, budget, space, duals, limit, mostLabels).run()));
    }

    /** Walks grow by one service at a time. They stay in lexicographic order, so the first of equally good ones wins. */
    private RoutePool run() {
        Map<Served, Partial> routes = new LinkedHashMap<>();
        Collection<Partial> walks = List.of(new Partial(Label.atTheDepot(services, memories), 0, 0, new BitSet()));
        while (!walks.isEmpty()) {
            Map<Served, Partial> longer = new LinkedHashMap<>();
            for (Partial walk : walks) {
                int before = longer.size();
                extend(walk, longer);
                work.count(longer.size() - before, memories);
            }
            // At this rate of growth, the next round alone would take half of the allowance.
            if (walks.size() > 1 && (double) longer.size() * longer.size() / walks.size() > mostLabels / 2.0) {
                throw new TooHard();
            }
            walks = longer.values();

            for (Partial walk : walks) {
                int last = walk.label.service;
                if (walk.label.cost + transitions.home(last) - transitions.fleet <= limit) {
                    keep(
                            routes,
                            services.depot,
                            new Partial(walk.label, walk.length + shortest.home(last), walk.latency, walk.passed));
                }
            }
        }
        return new RoutePool(
                shortest,
                routes.values().stream().map(route -> route.label.forward()).toList());
    }

    /** An edge that a route passes twice can be served at either time, for the same cost. So it is served the first time or never. */
    private void extend(Partial walk, Map<Served, Partial> longer) {
        Label from = walk.label;
        long room = services.room(from.load);
        for (int next : successors[from.service]) {
            if (services.demand(next) > room || walk.passed.get(next / 2)) {
                continue;
            }
            double arrival = from.cost + transitions.into[next][from.service];
            double least = arrival + completions.least(next ^ 1, room) - transitions.fleet;
            if (least <= limit
                    && Double.isFinite(least)
                    && !shortest.passed(from.service, next).get(next / 2)) {
                long[] memory = new long[memories.words];
                double cost = arrival - transitions.reward[next] + memories.serve(from.memory, next / 2, memory);
                Label label = new Label(from, next, from.load + services.demand(next), cost, memory, 0);
                BitSet passed = (BitSet) walk.passed.clone();
                passed.or(shortest.passed(from.service, next));
                passed.set(next / 2);
                double length = walk.length + shortest.between(from.service, next) + services.cost(next);
                keep(longer, next, new Partial(label, length, walk.latency + length, passed));
            }
        }
    }

    /** Keeps the walk unless one that is as good has served the same edges and ends at the same place. */
    private void keep(Map<Served, Partial> kept, int end, Partial walk) {
        Served served = new Served(memories.edges(walk.label.memory), end);
        Partial rival = kept.putIfAbsent(served, walk);
        if (rival != null && walk.isBetterThan(rival)) {
            kept.remove(served);
            kept.put(served, walk);
        }
    }

    /**
     * A label, whose cost is a reduced cost, with what it truly costs.
     *
     * @param latency the sum of the lengths at which its services ended, which is less if it serves an edge at the first chance
     * @param passed the edges that it has served or deadheaded
     */
    private record Partial(Label label, double length, double latency, BitSet passed) {
        boolean isBetterThan(Partial other) {
            return length < other.length || (length == other.length && latency < other.latency);
        }
    }

    private record Served(BitSet edges, int end) {
        /** A BitSet's own hash would give many sets of a few edges the same value. */
        @Override
        public int hashCode() {
            long hash = end;
            for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
                hash = (hash + edge + 1) * 0x9E3779B97F4A7C15L;
            }
            return Long.hashCode(hash);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Served same && end == same.end && edges.equals(same.edges);
        }
    }
}
