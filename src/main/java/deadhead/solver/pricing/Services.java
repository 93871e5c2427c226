package deadhead.solver.pricing;

import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.common.LimitReached;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.LoadLimits;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The nodes of the pricing graph: each required edge in each direction. Service 2r drives the edge of rank r from u to
 * v, and 2r + 1 drives it back, so that {@code service ^ 1} reverses and {@code service / 2} is the rank.
 */
final class Services {

    final int count;

    /** The number that stands for the depot, where a walk starts. */
    final int depot;

    /** Loads and the capacity are counted in this many of the instance's own units. */
    final long unit;

    final long capacity;

    final LoadLimits limits;

    /** Every demand is a multiple of this. */
    final long divisor;

    final List<Group> groups;
    private final Step[] steps;
    private final Problem problem;
    private final long[] demands;

    Services(Problem problem, Budget budget) {
        count = 2 * problem.required().size();
        if (8L * count * count > budget.memory()) {
            throw new LimitReached("Pricing between %d required edges does not fit in memory.".formatted(count / 2));
        }
        depot = count;
        limits = LoadLimits.of(problem.instance());
        unit = 1;
        capacity = limits.capacity();
        this.problem = problem;
        steps = problem.required().stream()
                .map(edge -> new Step(edge.id(), edge.u(), edge.v(), true))
                .flatMap(step -> Stream.of(step, step.reversed()))
                .toArray(Step[]::new);

        demands = IntStream.range(0, count)
                .mapToLong(service -> problem.required().get(service / 2).demand())
                .toArray();
        divisor = problem.instance().demandDivisor();

        groups = group();
    }

    private Services(Services own, long unit) {
        problem = own.problem;
        count = own.count;
        depot = own.depot;
        steps = own.steps;
        demands = own.demands;
        limits = own.limits;
        this.unit = unit;
        capacity = own.capacity / unit;
        divisor = 1;

        groups = group();
    }

    /** With about that many units to a vehicle, and each demand rounded down. So every real route still fits. */
    Services roundedDown(int units) {
        return new Services(this, capacity / units);
    }

    /** In the instance's own units, whatever these are. */
    long demand(int service) {
        return demands[service];
    }

    /** The most that a vehicle with that load can still take, in the instance's own units. */
    long room(long load) {
        return limits.capacity() - load * unit;
    }

    long cost(int service) {
        return problem.required().get(service / 2).cost();
    }

    boolean isLight(int service) {
        return limits.isLight(demands[service]);
    }

    Step step(int service) {
        return steps[service];
    }

    /** The vertex at which a service starts, or the depot's. */
    int start(int service) {
        return service == depot ? problem.instance().depot() : steps[service].from();
    }

    int end(int service) {
        return service == depot ? problem.instance().depot() : steps[service].to();
    }

    /** The route's services, in order. */
    List<Integer> of(Route route) {
        return Arrays.stream(route.served())
                .map(step -> {
                    int forward = 2 * problem.rank(step.edge());
                    return step.from() == steps[forward].from() ? forward : forward + 1;
                })
                .toList();
    }

    private List<Group> group() {
        return IntStream.range(0, count)
                .boxed()
                .collect(Collectors.groupingBy(
                        service -> 2 * (demands[service] / unit) + (isLight(service) ? 1 : 0),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new Group(demands[alike.get(0)] / unit, isLight(alike.get(0)), alike))
                .toList();
    }

    /** The services of one demand. */
    record Group(long demand, boolean light, List<Integer> services) {}
}
