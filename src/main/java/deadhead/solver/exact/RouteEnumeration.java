package deadhead.solver.exact;

import static java.util.Objects.requireNonNull;

import deadhead.model.Route;
import deadhead.solver.common.Problem;
import deadhead.solver.master.Certificate;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Subproblem;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.Enumeration;
import deadhead.solver.pricing.RoutePool;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.pricing.WorkLimit;
import deadhead.solver.search.Loads;
import deadhead.solver.search.NodeContext;
import deadhead.solver.search.NodeSolver;
import deadhead.solver.search.Parts;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.trace.Event.Enumerated;
import deadhead.trace.Outcome;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Histogram;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a node would be branched on, tries to list all the routes that fit in its gap. Its subtree then prices from that pool, which
 * shrinks as the gap does. A small pool is solved outright, as a set partitioning problem.
 */
record RouteEnumeration(NodeSolver solver, Parts parts, NodeContext context) implements NodeSolver {
    /** The routes are listed again, or tried again, when the gap has shrunk to this part of what it was. */
    private static final double SHRUNK = 0.7;

    private static final int MOST_LABELS = 300_000;

    /** Enough for every set of 16 edges, with each of its edges last in each direction. */
    private static final int LABELS_OF_A_TINY_INSTANCE = 1_100_000;

    /** A node that branched early gets so many more pricings, to bring its duals near the optimum. */
    private static final int PRICINGS = 10;

    @Override
    public void solve(Node node) {
        solver.solve(node);
        while (isWorthATry(node) && listRoutes(node)) {
            if (new SetPartitioning(parts, context).solves(node)) {
                return;
            }
            node.startAgain(node.subproblem);
            solver.solve(node);
        }
    }

    private boolean isWorthATry(Node node) {
        double gap = gapOver(node.bound.value());
        OptionalDouble lastTry = node.subproblem.space().gapAtEnumeration();
        return parts.outcomes().of(node, context.cutoff().get()) == Outcome.OPEN
                && (lastTry.isEmpty() ? gap <= widestGap() : gap < SHRUNK * lastTry.getAsDouble());
    }

    /** Unless there are few edges, too many routes fit in a gap that is as wide as an average edge is long. Long routes are always too many. */
    private double widestGap() {
        Problem problem = parts.run.problem();
        if (problem.instance().isSmall()) {
            return Double.POSITIVE_INFINITY;
        }
        return CutTailingOff.hasShortRoutes(problem) && Loads.of(problem.instance()) == Loads.COARSE
                ? (double) problem.serviceCost() / problem.required().size()
                : Double.NEGATIVE_INFINITY;
    }

    /** False if there are too many. */
    private boolean listRoutes(Node node) {
        Subproblem old = node.subproblem;
        RouteSpace space = old.space().triedAt(gapOver(node.bound.value()));
        node.subproblem = old.over(space);
        Optional<Certificate> certificate;
        try (NodeLp lp = parts.lps().open(old)) {
            certificate = lp.certificate(PRICINGS, WorkLimit.atDepth(0));
        }
        if (certificate.isEmpty()) {
            return false;
        }
        Duals duals = requireNonNull(certificate.get().relaxation().duals());
        double gap = gapOver(certificate.get().proven());
        Optional<RoutePool> listed = space.pool().or(() -> enumerate(space, duals, gap));
        listed.ifPresent(pool -> keepWithin(node, pool, certificate.get(), gap));
        return listed.isPresent();
    }

    private Optional<RoutePool> enumerate(RouteSpace space, Duals duals, double gap) {
        Problem problem = parts.run.problem();
        boolean tiny = problem.required().size() <= SubsetProgramme.MOST_EDGES;
        return Enumeration.within(
                problem, parts.run.budget(), space, duals, gap, tiny ? LABELS_OF_A_TINY_INSTANCE : MOST_LABELS);
    }

    private void keepWithin(Node node, RoutePool pool, Certificate certificate, double gap) {
        Problem problem = parts.run.problem();
        Subproblem old = node.subproblem;
        Duals duals = requireNonNull(certificate.relaxation().duals());
        double limit = gap + problem.precision().noticeable();
        double cutoff = context.cutoff().get().value();
        RoutePool.Prices prices = pool.priced(problem, parts.run.budget(), old.space(), duals);
        node.subproblem = old.over(old.space().listing(prices.upTo(limit), cutoff));
        boolean first = old.space().pool().isEmpty();
        if (first) {
            // The master's routes may repeat an edge or make a detour, and so make way for the pool's.
            List<Route> best = prices.cheapest(5 * problem.required().size(), limit);
            node.subproblem =
                    node.subproblem.from(new WarmStart(best, old.start().cuts(), null, duals));
        }
        context.events()
                .accept(new Enumerated(
                        node.id,
                        certificate.proven(),
                        cutoff,
                        Histogram.of(prices.all().filter(cost -> cost <= limit && Double.isFinite(cost)), gap),
                        first ? null : pool.size(),
                        duals));
    }

    /** What is left to spend on reduced costs, in a solution under the cutoff. */
    private double gapOver(double bound) {
        Cutoff cutoff = context.cutoff().get();
        return cutoff.precision().largestBelow(cutoff.value()) - bound;
    }
}
