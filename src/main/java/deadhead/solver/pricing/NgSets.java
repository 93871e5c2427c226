package deadhead.solver.pricing;

import deadhead.model.Edge;
import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.solver.common.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;

/**
 * For each required edge e, the set N(e) of edges that a route keeps in mind while it serves e. An ng-route may serve an
 * edge again only after serving one that forgets it (Baldacci, Mingozzi and Roberti 2011). Immutable.
 *
 * <p>Sets and memories are bit arrays over {@link Problem#rank}.
 */
public final class NgSets {
    private final Problem problem;
    private final long[][] sets;

    /** For each edge, the edges whose sets hold it. */
    private final long[][] rememberedBy;

    private NgSets(Problem problem, long[][] sets) {
        this.problem = problem;
        this.sets = sets;
        rememberedBy = noSets(problem);
        for (int rank = 0; rank < sets.length; rank++) {
            for (int member : BitSet.valueOf(sets[rank]).stream().toArray()) {
                add(rememberedBy[member], rank);
            }
        }
    }

    /** Each edge remembers its Δ nearest required edges, itself included. */
    public static NgSets nearest(Problem problem, int size) {
        long[][] sets = selfOnly(problem).sets;
        for (Edge edge : problem.required()) {
            problem.watch().check();
            ShortestPaths fromU = problem.network().shortestPaths(edge.u());
            ShortestPaths fromV = problem.network().shortestPaths(edge.v());
            // Twice the distance between the edges' midpoints, less the part that is the same for all.
            ToDoubleFunction<Edge> distance = other -> other.cost()
                    + 2
                            * Math.min(
                                    Math.min(fromU.distance(other.u()), fromU.distance(other.v())),
                                    Math.min(fromV.distance(other.u()), fromV.distance(other.v())));
            problem.required().stream()
                    .filter(other -> other.id() != edge.id())
                    .sorted(Comparator.comparingDouble(distance))
                    .limit(size - 1L)
                    .forEach(near -> add(sets[problem.rank(edge.id())], problem.rank(near.id())));
        }
        return new NgSets(problem, sets);
    }

    /** Δ = 1: a route only never serves an edge twice in a row. */
    static NgSets selfOnly(Problem problem) {
        long[][] sets = noSets(problem);
        for (int rank = 0; rank < sets.length; rank++) {
            add(sets[rank], rank);
        }
        return new NgSets(problem, sets);
    }

    /** Whether the route is an ng-route. */
    public boolean allow(Route route) {
        long[] memory = emptyMemory();
        for (int edge : route.services()) {
            if (holds(memory, problem.rank(edge))) {
                return false;
            }
            memory = afterServing(memory, problem.rank(edge));
        }
        return true;
    }

    /** These sets, grown until they forbid every repeated service of the routes. */
    public NgSets forbidding(List<Route> routes) {
        return forbidding(routes, (edge, repeated) -> true);
    }

    /** These sets, grown until they forbid those repeats of the routes that the larger sets forbid. */
    NgSets forbiddingAs(NgSets larger, List<Route> routes) {
        return forbidding(routes, (edge, repeated) -> holds(larger.sets[edge], repeated));
    }

    long[] emptyMemory() {
        return new long[(sets.length + 63) / 64];
    }

    /** (memory ∩ N(e)) ∪ {e}. */
    long[] afterServing(long[] memory, int rank) {
        long[] set = sets[rank];
        long[] next = new long[set.length];
        for (int word = 0; word < next.length; word++) {
            next[word] = memory[word] & set[word];
        }
        add(next, rank);
        return next;
    }

    /**
     * Keeps those next services where it hurts to remember {@code memory} rather than {@code other}: the edges that
     * remember something held by the first alone. False when none is left.
     */
    boolean retainHindered(long[] services, long[] memory, long[] other) {
        long left = 0;
        for (int word = 0; word < services.length; word++) {
            long hindered = 0;
            for (int from = 0; from < memory.length && services[word] != 0; from++) {
                for (long extra = memory[from] & ~other[from]; extra != 0; extra &= extra - 1) {
                    hindered |= rememberedBy[64 * from + Long.numberOfTrailingZeros(extra)][word];
                }
            }
            services[word] &= hindered;
            left |= services[word];
        }
        return left != 0;
    }

    /** An edge held by {@code memory} alone that all these next services remember, or else {@code otherwise}. */
    int hinderingAll(long[] services, long[] memory, long[] other, int otherwise) {
        for (int word = 0; word < memory.length; word++) {
            for (long extra = memory[word] & ~other[word]; extra != 0; extra &= extra - 1) {
                int rank = 64 * word + Long.numberOfTrailingZeros(extra);
                if (isSubset(services, rememberedBy[rank])) {
                    return rank;
                }
            }
        }
        return otherwise;
    }

    static boolean holds(long[] set, int rank) {
        return (set[rank >> 6] & (1L << rank)) != 0;
    }

    static boolean isSubset(long[] small, long[] large) {
        for (int word = 0; word < small.length; word++) {
            if ((small[word] & ~large[word]) != 0) {
                return false;
            }
        }
        return true;
    }

    private NgSets forbidding(List<Route> routes, BiPredicate<Integer, Integer> mayRemember) {
        long[][] grown = Arrays.stream(sets).map(long[]::clone).toArray(long[][]::new);
        routes.forEach(route -> forbid(route, mayRemember, grown));
        return new NgSets(problem, grown);
    }

    private void forbid(Route route, BiPredicate<Integer, Integer> mayRemember, long[][] grown) {
        List<Integer> ranks =
                Arrays.stream(route.services()).mapToObj(problem::rank).toList();
        for (int again = 0; again < ranks.size(); again++) {
            int repeated = ranks.get(again);
            int before = ranks.subList(0, again).lastIndexOf(repeated);
            List<Integer> between = before < 0 ? List.of() : ranks.subList(before + 1, again);
            if (between.stream().allMatch(edge -> mayRemember.test(edge, repeated))) {
                between.forEach(edge -> add(grown[edge], repeated));
            }
        }
    }

    private static long[][] noSets(Problem problem) {
        int count = problem.required().size();
        return new long[count][(count + 63) / 64];
    }

    private static void add(long[] set, int rank) {
        set[rank >> 6] |= 1L << rank;
    }
}
