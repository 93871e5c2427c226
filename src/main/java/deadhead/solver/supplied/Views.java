package deadhead.solver.supplied;

import deadhead.api.parts.Candidate;
import deadhead.api.parts.Duals;
import deadhead.api.parts.Edge;
import deadhead.api.parts.Node;
import deadhead.api.parts.Service;
import deadhead.api.parts.Town;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.model.Step;
import deadhead.model.Vertex;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.LoadLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Turns the solver's things into what a supplied part sees, in the file's units, and its routes back into the solver's. */
public final class Views {
    public final Town town;

    private final Instance instance;
    private final double unit;

    public Views(Instance instance) {
        this.instance = instance;
        unit = Math.pow(10, instance.units().costDecimals());
        town = new Town(
                instance.vertices().stream().map(Vertex::name).toList(),
                instance.edges().stream()
                        .map(e -> new Edge(e.id(), e.u(), e.v(), e.cost() / unit, e.demand(), e.required()))
                        .toList(),
                instance.depot(),
                LoadLimits.of(instance).capacity());
    }

    public static List<Service> services(Route route) {
        return Arrays.stream(route.served())
                .map(step -> new Service(step.edge(), step.from(), step.to()))
                .toList();
    }

    public Duals duals(deadhead.trace.relaxation.Duals duals, IntFunction<Collection<Integer>> ngSet) {
        return new Duals(
                array(duals.reward(), unit),
                array(duals.price(), unit),
                cost(duals.fleet()),
                town.edges().stream()
                        .map(edge -> edge.required()
                                ? Collections.unmodifiableSet(new TreeSet<>(ngSet.apply(edge.id())))
                                : Set.<Integer>of())
                        .toList());
    }

    double cost(double cost) {
        return cost / unit;
    }

    double[] z(EdgeValues z) {
        return array(z, 1);
    }

    Node node(deadhead.solver.tree.Node node) {
        return new Node(node.id, node.subproblem.restrictions().branches().size(), cost(node.bound.value()));
    }

    Candidate candidate(Branching branching) {
        return new Candidate(edges(branching.quantity()), branching.value(), branching.below(), branching.above());
    }

    List<Integer> edges(Quantity quantity) {
        return quantity instanceof Quantity.Robust sum ? sum.summedEdges(instance) : quantity.members();
    }

    /** Why these are not the services of any route, as a sentence. */
    Optional<String> fault(List<Service> route) {
        return route.isEmpty()
                ? Optional.of("One of the routes is empty, but a route must serve at least one edge.")
                : route.stream().flatMap(service -> fault(service).stream()).findFirst();
    }

    /** For services with no fault. Empty if there is no way from one to the next. */
    Optional<Route> route(List<Service> services, IntFunction<ShortestPaths> pathsTo) {
        List<Step> steps = new ArrayList<>();
        int at = instance.depot();
        for (int i = 0; i <= services.size(); i++) {
            ShortestPaths paths =
                    pathsTo.apply(i < services.size() ? services.get(i).start() : instance.depot());
            if (!paths.reaches(at)) {
                return Optional.empty();
            }
            steps.addAll(paths.pathFrom(at));
            if (i < services.size()) {
                at = services.get(i).end();
                steps.add(Step.serving(services.get(i).edge(), services.get(i).start(), at));
            }
        }
        return Optional.of(new Route(steps));
    }

    private Optional<String> fault(Service service) {
        int id = service.edge();
        if (id < 0 || id >= town.edges().size()) {
            return Optional.of("A route serves edge %d, but the ids go from 0 to %d."
                    .formatted(id, town.edges().size() - 1));
        }
        if (!instance.edge(id).joins(service.start(), service.end())) {
            return Optional.of("A route serves edge %d from %d to %d, but its ends are %d and %d."
                    .formatted(
                            id,
                            service.start(),
                            service.end(),
                            instance.edge(id).u(),
                            instance.edge(id).v()));
        }
        return instance.edge(id).required()
                ? Optional.empty()
                : Optional.of("A route serves %s, which is not required.".formatted(instance.ends(id)));
    }

    private static double[] array(EdgeValues values, double unit) {
        return IntStream.range(0, values.size())
                .mapToDouble(edge -> values.get(edge) / unit)
                .toArray();
    }
}
