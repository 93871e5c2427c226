package deadhead.solver.pricing;

import deadhead.model.Edge;
import deadhead.model.Route;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.state.Neighbourhoods;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * For each required edge e, the set N(e) of edges that a route keeps in mind while it serves e. An ng-route may serve an
 * edge again only after serving one that forgets it (Baldacci, Mingozzi and Roberti 2011). Immutable.
 *
 * <p>Sets and memories are bit arrays over {@link Problem#rank}.
 */
final class NgSets {
    private final Problem problem;
    private final long[][] sets;

    private NgSets(Problem problem, long[][] sets) {
        this.problem = problem;
        this.sets = sets;
    }

    /** Each edge remembers its Δ nearest required edges, itself included. */
    static NgSets nearest(Problem problem, Budget budget, int size) {
        int count = problem.required().size();
        long[][] sets = new long[count][(count + 63) / 64];
        for (Edge edge : problem.required()) {
            budget.check();
            Neighbourhoods.nearest(problem.network(), problem.required(), edge, size)
                    .forEach(near -> Bits.add(sets[problem.rank(edge.id())], problem.rank(near)));
        }
        return new NgSets(problem, sets);
    }

    /** Each edge remembers all others, so no route serves an edge twice. */
    static NgSets elementary(Problem problem) {
        int count = problem.required().size();
        long[] all = new long[(count + 63) / 64];
        Arrays.fill(all, -1);
        return new NgSets(problem, Collections.nCopies(count, all).toArray(long[][]::new));
    }

    /** N(e). Callers must not change it. */
    long[] set(int rank) {
        return sets[rank];
    }

    /** Whether the route is an ng-route. */
    boolean allow(Route route) {
        long[] memory = emptyMemory();
        for (int edge : route.services()) {
            if (Bits.has(memory, problem.rank(edge))) {
                return false;
            }
            memory = afterServing(memory, problem.rank(edge));
        }
        return true;
    }

    /** These sets, grown until they forbid every repeated service of the routes. */
    NgSets forbidding(List<Route> routes) {
        return forbidding(routes, (edge, repeated) -> true);
    }

    /** These sets, grown until they forbid those repeats of the routes that the larger sets forbid. */
    NgSets forbiddingAs(NgSets larger, List<Route> routes) {
        return forbidding(routes, (edge, repeated) -> Bits.has(larger.sets[edge], repeated));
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
        Bits.add(next, rank);
        return next;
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
                between.forEach(edge -> Bits.add(grown[edge], repeated));
            }
        }
    }
}
