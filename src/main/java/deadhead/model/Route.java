package deadhead.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A closed walk from the depot. A column of the master may serve an edge twice; a route of a solution may not. */
public record Route(List<Step> steps) {
    public Route {
        steps = List.copyOf(steps);
    }

    /** The edges served, in order. */
    public int[] services() {
        Step[] served = served();
        int[] edges = new int[served.length];
        Arrays.setAll(edges, i -> served[i].edge());
        return edges;
    }

    /** The steps that serve, in order. */
    public Step[] served() {
        Step[] served = new Step[steps.size()];
        int count = 0;
        for (Step step : steps) {
            if (step.service()) {
                served[count++] = step;
            }
        }
        return Arrays.copyOf(served, count);
    }

    public long cost(Instance instance) {
        return steps.stream()
                .mapToLong(step -> instance.edge(step.edge()).cost())
                .sum();
    }

    public long load(Instance instance) {
        return Arrays.stream(services())
                .mapToLong(edge -> instance.edge(edge).demand())
                .sum();
    }

    /** Whether its steps lead one into the next, from the depot and back, and serve only required edges. */
    public boolean isClosedWalk(Instance instance) {
        int at = instance.depot();
        for (Step step : steps) {
            Edge edge = instance.edge(step.edge());
            if (step.from() != at || !edge.joins(at, step.to()) || (step.service() && !edge.required())) {
                return false;
            }
            at = step.to();
        }
        return at == instance.depot();
    }

    /** Whether no edge is served twice. */
    public boolean isElementary() {
        int[] services = services();
        return Arrays.stream(services).distinct().count() == services.length;
    }

    /** a_re: how often the edge is served. */
    public int serves(int edge) {
        return (int) steps.stream()
                .filter(step -> step.edge() == edge && step.service())
                .count();
    }

    /** b_re: how often the edge is deadheaded. */
    public int deadheads(int edge) {
        return (int) steps.stream()
                .filter(step -> step.edge() == edge && !step.service())
                .count();
    }

    /** How often one of the two edges is served right after the other, whatever deadheading lies between. */
    public int successions(int first, int second) {
        int count = 0;
        int previous = -1;
        for (Step step : steps) {
            if (step.service()) {
                if ((previous == first && step.edge() == second) || (previous == second && step.edge() == first)) {
                    count++;
                }
                previous = step.edge();
            }
        }
        return count;
    }

    /** The same walk, driven the other way. */
    public Route reversed() {
        List<Step> reversed = new ArrayList<>(steps.size());
        for (int i = steps.size() - 1; i >= 0; i--) {
            reversed.add(steps.get(i).reversed());
        }
        return new Route(reversed);
    }
}
