package deadhead.solver.exact;

import deadhead.model.Route;
import deadhead.solver.master.NodeLp;
import deadhead.solver.search.NodeHeuristic;
import deadhead.solver.search.Parts;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import deadhead.trace.Event.Dived;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Outcome;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A dive from the root: it fixes the route of largest λ, prices again for the edges that are left, and never turns back. It ends on
 * a solution, or once the master's value reaches the cutoff.
 */
record Diving(Parts parts) implements NodeHeuristic {
    /** After each fixing. A dive proves nothing, so heuristic pricing will do. */
    private static final int PRICINGS = 20;

    @Override
    public void afterNode(NodeSolved solved, Tree tree) {
        if (solved.node() == Event.ROOT && solved.outcome() == Outcome.OPEN) {
            try (NodeLp lp = parts.lps().open(tree.liveNode(Event.ROOT).subproblem)) {
                dive(lp);
            }
        }
    }

    private void dive(NodeLp lp) {
        List<Route> fixed = new ArrayList<>();
        Optional<Relaxation> master = lp.afterPricing(0);
        while (master.isPresent()) {
            Optional<Relaxation.Share> largest = master.get().used().stream()
                    .filter(share -> share.route().isElementary() && !fixed.contains(share.route()))
                    .findFirst();
            if (largest.isEmpty()) {
                return;
            }
            fixed.add(largest.get().route());
            Relaxation after =
                    fix(lp, fixed).filter(next -> !next.isArtificial()).orElse(null);
            boolean complete =
                    fixed.stream().mapToInt(route -> route.services().length).sum()
                            == parts.run.problem().required().size();
            master = Optional.ofNullable(after)
                    .filter(next -> !parts.run.incumbent().cutoff().prunes(next.value()));
            parts.run
                    .log()
                    .accept(new Dived(
                            Event.ROOT,
                            List.copyOf(fixed),
                            largest.get().lambda(),
                            after == null ? null : after.value(),
                            master.isEmpty()));
            if (complete && master.isPresent()) {
                parts.run.incumbent().offer(parts.heuristics.straighten(fixed), Event.ROOT, Event.Source.DIVE);
                return;
            }
        }
    }

    /** No other route may serve the fixed routes' edges, so the cover rows hold their λ at 1. */
    private static Optional<Relaxation> fix(NodeLp lp, List<Route> fixed) {
        Set<Integer> served = fixed.stream()
                .flatMap(route -> Arrays.stream(route.services()).boxed())
                .collect(Collectors.toSet());
        lp.pricing().narrowTo(lp.pricing().space().without(served));
        lp.master()
                .management
                .barAllBut(route ->
                        fixed.contains(route) || Arrays.stream(route.services()).noneMatch(served::contains));
        return lp.afterPricing(PRICINGS);
    }
}
