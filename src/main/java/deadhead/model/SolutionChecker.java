package deadhead.model;

import java.util.ArrayList;
import java.util.List;

/** Verifies a solution from the definition of the problem alone. It shares no arithmetic with the solver. */
public final class SolutionChecker {
    private final Instance instance;
    private final int[] timesServed;
    private final List<String> faults = new ArrayList<>();
    private long cost;

    private SolutionChecker(Instance instance) {
        this.instance = instance;
        timesServed = new int[instance.edges().size()];
    }

    /** Everything wrong with the solution, a sentence each; empty when it holds. */
    public static List<String> faults(Instance instance, Fleet fleet, Solution solution) {
        SolutionChecker checker = new SolutionChecker(instance);
        for (int i = 0; i < solution.routes().size(); i++) {
            checker.drive("Route " + (i + 1), solution.routes().get(i));
        }
        checker.total(fleet, solution);
        return checker.faults;
    }

    private void drive(String name, Route route) {
        int at = instance.depot();
        long load = 0;
        boolean serves = false;
        for (Step step : route.steps()) {
            if (step.edge() < 0 || step.edge() >= timesServed.length) {
                faults.add("%s uses edge %d, which does not exist.".formatted(name, step.edge() + 1));
                return;
            }
            Edge edge = instance.edge(step.edge());
            boolean along = (step.from() == edge.u() && step.to() == edge.v())
                    || (step.from() == edge.v() && step.to() == edge.u());
            if (step.from() != at || !along) {
                faults.add("%s breaks off at edge %s.".formatted(name, instance.ends(edge.id())));
            }
            at = step.to();
            cost += edge.cost();
            if (step.service()) {
                timesServed[edge.id()]++;
                load += edge.demand();
                serves = true;
            }
        }
        if (at != instance.depot()) {
            faults.add(name + " does not end at the depot.");
        }
        if (!serves) {
            faults.add(name + " serves no edge.");
        }
        if (load > instance.capacity()) {
            faults.add("%s carries %s, more than the capacity %s."
                    .formatted(
                            name,
                            instance.units().demand(load),
                            instance.units().demand(instance.capacity())));
        }
    }

    private void total(Fleet fleet, Solution solution) {
        for (Edge edge : instance.edges()) {
            int times = timesServed[edge.id()];
            if (times != (edge.required() ? 1 : 0)) {
                String fault = !edge.required()
                        ? "is served but not required"
                        : times == 0 ? "is never served" : "is served " + times + " times";
                faults.add("Edge %s %s.".formatted(instance.ends(edge.id()), fault));
            }
        }
        int routes = solution.routes().size();
        if (routes < fleet.min() || routes > fleet.max()) {
            faults.add("There are %d routes, outside the bounds on the fleet.".formatted(routes));
        }
        if (cost != solution.cost()) {
            faults.add("The routes cost %s, not %s."
                    .formatted(
                            instance.units().cost((double) cost),
                            instance.units().cost((double) solution.cost())));
        }
    }
}
