package deadhead.solver.search;

import deadhead.model.Boundary;
import deadhead.model.Route;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.Separation;
import deadhead.solver.master.ColumnGeneration;
import deadhead.solver.master.Master;
import deadhead.solver.master.OneIndexLp;
import deadhead.solver.master.WarmStart;
import deadhead.trace.Choice;
import deadhead.trace.Cut;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Inequality;
import deadhead.trace.Iteration;
import deadhead.trace.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Solves one node's LP: prices and separates in turn, until neither has anything to add. */
final class CutAndPrice {
    private final Problem problem;
    private final Node node;
    private final Surroundings search;
    private final Separation separation;

    CutAndPrice(Problem problem, Node node, Surroundings search) {
        this.problem = problem;
        this.node = node;
        this.search = search;
        separation = new Separation(problem, search.pool());
    }

    /** Cuts first: solves the one-index relaxation, and keeps its binding cuts for the master. */
    void cutFirst() {
        try (OneIndexLp lp = new OneIndexLp(problem)) {
            while (true) {
                Relaxation relaxation = lp.solve(node.bound);
                search.publish(new Relaxed(node.id, true, node.bound.value(), relaxation));
                List<Cut> cuts = separate(relaxation);
                if (cuts.isEmpty()) {
                    node.start = WarmStart.cold(node.start.routes(), binding(relaxation));
                    return;
                }
                lp.addCuts(cuts);
            }
        }
    }

    /** False when the node is infeasible. */
    boolean relax() {
        try (Master master = new Master(problem, node.restrictions, node.start)) {
            ColumnGeneration generation = new ColumnGeneration(problem, master, node.restrictions, node.space);
            Strengthening strengthening = new Strengthening(problem, node, search, generation);
            while (true) {
                Relaxation relaxation = generation
                        .solve(node.bound, bound -> search.cutoff().prunes(bound), this::report)
                        .orElse(null);
                if (relaxation == null) {
                    return false;
                }
                search.publish(new Relaxed(node.id, false, node.bound.value(), relaxation));
                strengthening.dropTransitions(relaxation);
                List<Cut> cuts = new ArrayList<>(separate(relaxation));
                cuts.addAll(strengthening.separate(relaxation, cuts.isEmpty()));
                if (cuts.isEmpty()) {
                    node.solved(relaxation, master.warmStart());
                    return true;
                }

                if (problem.settings().shortcuts()) {
                    master.dropIdleCuts();
                }
                generation.narrowTo(node.space);
                master.addCuts(cuts);
            }
        }
    }

    /** The chapter's cuts, or the user's. */
    private List<Cut> separate(Relaxation relaxation) {
        Optional<Choice.AddCut> wish = problem.watch().choice(Choice.AddCut.class);
        if (search.cutoff().prunes(node.bound.value())) {
            return List.of();
        }
        boolean exact =
                switch (problem.settings().exactSeparation()) {
                    case EVERY_NODE -> true;
                    case ROOT -> node.id == Event.ROOT;
                    case NEVER -> false;
                };
        List<Cut> cuts = wish.map(chosen -> List.of(cut(chosen, relaxation)))
                .orElseGet(() -> separation.separate(relaxation.z(), node.id, exact));
        if (!cuts.isEmpty()) {
            search.publish(new CutsAdded(node.id, cuts, wish.isPresent()));
        }
        return cuts;
    }

    private Cut cut(Choice.AddCut chosen, Relaxation relaxation) {
        Inequality row = new Inequality.OnZ(chosen.family(), Boundary.of(problem.instance(), chosen.vertices()));
        return search.pool().register(row, row.lhs(relaxation), node.id, Cut.Method.BY_HAND);
    }

    private static List<Cut> binding(Relaxation relaxation) {
        return relaxation.cuts().stream()
                .map(Relaxation.CutRow::cut)
                .filter(cut -> cut.inequality().binds(relaxation))
                .toList();
    }

    private void report(ColumnGeneration.Round round) {
        Route best = round.routes().isEmpty() ? null : round.routes().get(0);
        Relaxation master = round.master();
        search.publish(new Priced(
                node.id,
                master.value(),
                master.isArtificial(),
                round.lagrangian(),
                round.routes().size(),
                new Iteration(master, round.duals(), round.smoothed(), best)));
        search.afterIteration(node, master);
    }
}
