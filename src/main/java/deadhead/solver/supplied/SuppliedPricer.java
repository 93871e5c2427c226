package deadhead.solver.supplied;

import static java.util.Objects.requireNonNull;

import deadhead.api.parts.Pricer;
import deadhead.api.parts.Service;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.solver.common.Problem;
import deadhead.solver.master.ColumnGeneration;
import deadhead.solver.master.DualPoint;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.PricingResult;
import deadhead.solver.pricing.CoarsePricing;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.search.NodeAtWork;
import deadhead.solver.search.Parts;
import deadhead.trace.Choice;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Fate;
import deadhead.trace.Reply.Verdict;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.PricingMethod;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Gives the master's own duals to a supplied pricer. When none of its routes can enter, the solver's pricing runs, so every
 * bound still rests on that alone. Estimates of children, and fixing, do not ask the part.
 */
record SuppliedPricer(Pricer part, Caller caller, Views views, Problem problem, int columns) {
    void addTo(Parts parts) {
        Function<NodeAtWork, ColumnGeneration> chapter = parts.columnGeneration;
        parts.columnGeneration = work -> {
            ColumnGeneration loop = chapter.apply(work);
            // The dual of a branch on a succession is no price on an edge, so the part could not see it.
            return loop.pricedBy(
                    (lp, duals) -> caller.isOn() && duals.duals().bonuses().isEmpty()
                            ? price(lp, work.lp())
                            : loop.pricer().price(lp, duals));
        };
    }

    private PricingResult price(Relaxation lp, NodeLp node) {
        DualPoint own = DualPoint.ownOf(lp);
        RouteSpace space = node.pricing().space();
        Map<Integer, ShortestPaths> paths = new HashMap<>();
        IntFunction<ShortestPaths> pathsTo = vertex -> paths.computeIfAbsent(
                vertex,
                to -> problem.network()
                        .shortestPaths(to, edge -> own.duals().price().get(edge.id())));
        List<Verdict> judged = caller
                .ask(() -> Caller.copyEach(part.price(views.town, views.duals(own.duals(), space::ngSet))))
                .orElse(List.of())
                .stream()
                .map(services -> judge(services, pathsTo, lp, node))
                .sorted(Comparator.comparingDouble(Verdict::value))
                .toList();
        int most = columns == Settings.USUAL_COLUMNS ? CoarsePricing.USUAL_ROUTES : columns;
        Reply reply = caller.reply(keepBest(judged, most));
        if (reply.isTaken()) {
            List<Route> routes =
                    reply.those(Fate.TAKEN).stream().map(SuppliedPricer::route).toList();
            return new PricingResult(
                    own, new PricingMethod(PricingMethod.Kind.SUPPLIED, 0, 0, most), routes, 0, null, null, reply);
        }
        PricingResult last = node.pricer().price(lp, own);
        return last.after(reply.missing(last.routes().stream()
                .findFirst()
                .map(best ->
                        Verdict.taken(new Choice.AddRoute(best), own.duals().reducedCost(best)))
                .orElse(null)));
    }

    private Verdict judge(List<Service> services, IntFunction<ShortestPaths> pathsTo, Relaxation lp, NodeLp node) {
        Optional<String> fault = views.fault(services);
        Optional<Route> built = fault.isPresent() ? Optional.empty() : views.route(services, pathsTo);
        if (built.isEmpty()) {
            return Verdict.malformed(fault.orElse("A route would have to deadhead an edge whose price is infinite."));
        }
        Route route = built.get();
        Duals duals = requireNonNull(lp.duals());
        Verdict verdict = Verdict.taken(new Choice.AddRoute(route), duals.reducedCost(route));
        Optional<String> illegal = whyNoNgRoute(route, node.pricing().space());
        if (illegal.isPresent()) {
            return verdict.refused(illegal.get());
        }
        if (verdict.value() > problem.precision().noticeable()) {
            return verdict.refused("Its reduced cost is not negative.");
        }
        return node.pricer().improves(route, duals, lp)
                ? verdict
                : verdict.notNeeded("Its reduced cost is 0, but for rounding.");
    }

    private Optional<String> whyNoNgRoute(Route route, RouteSpace space) {
        Instance instance = problem.instance();
        long load = 0;
        int last = -1;
        Set<Integer> memory = new HashSet<>();
        for (int edge : route.services()) {
            load += instance.edge(edge).demand();
            if (load > views.town.capacity()) {
                return Optional.of("Its load comes to %s, over the capacity %s."
                        .formatted(
                                instance.units().demand(load).toPlainString(),
                                instance.units().demand(views.town.capacity()).toPlainString()));
            }
            if (memory.contains(edge)) {
                return Optional.of((edge == last
                                ? "It serves %s twice in a row, which no route may, in either direction."
                                : "It serves %s again while that edge is still in its memory.")
                        .formatted(instance.ends(edge)));
            }
            memory.retainAll(space.ngSet(edge));
            memory.add(edge);
            last = edge;
        }
        return space.isNgRoute(route)
                ? Optional.empty()
                : Optional.of("It makes more services of next to no demand than there are such edges.");
    }

    /** As in the solver's own pricing, no two routes of an iteration serve the same edges. */
    private static List<Verdict> keepBest(List<Verdict> bestFirst, int most) {
        Set<List<Integer>> served = new HashSet<>();
        List<Verdict> verdicts = new ArrayList<>();
        for (Verdict verdict : bestFirst) {
            if (verdict.fate() != Fate.TAKEN) {
                verdicts.add(verdict);
            } else if (served.size() == most) {
                verdicts.add(verdict.notNeeded("An iteration adds at most %d.".formatted(most)));
            } else {
                boolean isNew = served.add(Arrays.stream(route(verdict).services())
                        .sorted()
                        .boxed()
                        .toList());
                verdicts.add(isNew ? verdict : verdict.notNeeded("Another one serves the same edges."));
            }
        }
        return verdicts;
    }

    private static Route route(Verdict verdict) {
        return ((Choice.AddRoute) requireNonNull(verdict.choice())).route();
    }
}
