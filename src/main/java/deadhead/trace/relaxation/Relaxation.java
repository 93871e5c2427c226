package deadhead.trace.relaxation;

import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.Step;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An optimal solution of the restricted master, or of the one-index relaxation, which has z alone and no duals to
 * price with. Its value bounds the node only once pricing has nothing to add.
 *
 * @param used the routes with λ > 0, largest first
 * @param columns every route in the master
 * @param artificial how much of the rows is met by artificial variables; if any, the value includes their penalty
 */
public record Relaxation(
        double value,
        EdgeValues z,
        List<Share> used,
        List<Route> columns,
        List<CutRow> cuts,
        @Nullable Duals duals,
        double artificial) {
    /** Real routes as a solution of the master. */
    public static Relaxation of(Solution solution, int edges) {
        double[] z = new double[edges];
        solution.routes().stream()
                .flatMap(route -> route.steps().stream())
                .filter(step -> !step.service())
                .forEach(step -> z[step.edge()]++);
        List<Share> used =
                solution.routes().stream().map(route -> new Share(route, 1)).toList();
        return new Relaxation((double) solution.cost(), EdgeValues.of(z), used, solution.routes(), List.of(), null, 0);
    }

    /** A z with no routes behind it, for separation outside a search. Its value means nothing. */
    public static Relaxation of(EdgeValues z) {
        return new Relaxation(0, z, List.of(), List.of(), List.of(), null, 0);
    }

    public boolean isArtificial() {
        return artificial > 0;
    }

    /** The routes whose λ is more than rounding noise. */
    public List<Share> significant() {
        return used.stream()
                .filter(share -> share.lambda() > EdgeValues.TOLERANCE)
                .toList();
    }

    /** Those of them that serve an edge twice. */
    public List<Route> cyclic() {
        return significant().stream()
                .map(Share::route)
                .filter(route -> !route.isElementary())
                .toList();
    }

    /** Σ b_re λ_r. The link row lets z_e exceed it. */
    public double driven(int edge) {
        return used.stream()
                .mapToDouble(share -> share.lambda() * share.route().deadheads(edge))
                .sum();
    }

    /** z(δ(v)) + |δ_R(v)| for each vertex. */
    public double[] degrees(Instance instance) {
        double[] degrees = new double[instance.vertices().size()];
        for (Edge edge : instance.edges()) {
            double crossings = edge.isLoop() ? 0 : z.get(edge.id()) + (edge.required() ? 1 : 0);
            degrees[edge.u()] += crossings;
            degrees[edge.v()] += crossings;
        }
        return degrees;
    }

    /** The same primal solution, with the duals of another optimum of the same LP. */
    public Relaxation withDualsOf(Relaxation other) {
        Map<Integer, Double> betas =
                other.cuts.stream().collect(Collectors.toMap(row -> row.cut().id(), CutRow::dual));
        return new Relaxation(
                value,
                z,
                used,
                columns,
                cuts.stream()
                        .map(row -> new CutRow(
                                row.cut(), betas.getOrDefault(row.cut().id(), 0.0)))
                        .toList(),
                other.duals,
                artificial);
    }

    /** A route and its λ. */
    public record Share(Route route, double lambda) {}

    /** A cut in the LP and its dual β. */
    public record CutRow(Cut cut, double dual) {
        /** What a cut on z takes off the price of that edge. */
        public double takenOff(int edge) {
            return cut.inequality() instanceof Inequality.Robust row ? dual * row.coefficient(edge) : 0;
        }

        /** What a route with these services earns from the cut itself. A cut on z pays through the prices instead. */
        public double earnedBy(Step[] served) {
            return cut.inequality() instanceof Inequality.OnRoutes row ? dual * row.coefficient(served) : 0;
        }
    }
}
