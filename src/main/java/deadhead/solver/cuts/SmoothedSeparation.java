package deadhead.solver.cuts;

import deadhead.model.EdgeValues;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.solver.large.DualAscent;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Separation for the one-index LP of a large map. There a cut only moves z one street aside, so plain separation takes hundreds of
 * rounds. This one begins with the sets of the dual ascent, and seeks capacity cuts in a smoothed z, as pricing sees smoothed duals.
 */
public final class SmoothedSeparation implements CutSearch {
    private static final int MOST_PER_ROUND = 300;
    private static final double INERTIA = 0.5;

    /** Added to every zₑ, so that the sets with few edges across are found first (creep flow, Koch and Martin 1998). */
    private static final double CREEP = 0.02;

    private final Problem problem;
    private final Budget budget;
    private final Separation plain;
    private @Nullable EdgeValues average;

    public SmoothedSeparation(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        plain = new Separation(problem, budget, Set.copyOf(Family.CUTSETS), Separation.Capacity.BY_HEURISTICS);
    }

    @Override
    public List<Cut> separate(Relaxation lp, CutPool pool, int node) {
        List<Cut> cuts = budget.time(
                Work.SEPARATION,
                () -> lp.cuts().isEmpty()
                        ? pool.admit(ofTheAscent(), lp, Cut.MIN_VIOLATION, Integer.MAX_VALUE, node)
                        : pool.admit(ofAllSeparators(lp.z()), lp, Cut.MIN_VIOLATION, MOST_PER_ROUND, node));
        return cuts.isEmpty() ? plain.separate(lp, pool, node) : cuts;
    }

    @Override
    public SeparationEnd ifNoneIsFound() {
        return plain.ifNoneIsFound();
    }

    private List<Proposal> ofTheAscent() {
        return DualAscent.sets(problem, budget).stream()
                .flatMap(set -> plain.proposal(set, Cut.Method.DUAL_ASCENT).stream())
                .toList();
    }

    private List<Proposal> ofAllSeparators(EdgeValues z) {
        EdgeValues old = Objects.requireNonNullElse(average, z);
        EdgeValues mean = EdgeValues.of(z.size(), edge -> INERTIA * old.get(edge) + (1 - INERTIA) * z.get(edge));
        average = mean;
        List<Proposal> proposals = new ArrayList<>(plain.ask(
                List.of(new CapacitySearch(problem, budget), new CapacityFlow(problem, budget)),
                EdgeValues.of(z.size(), edge -> mean.get(edge) + CREEP)));
        proposals.addAll(plain.ask(List.of(new Components(problem.instance()), new OddCutTree(problem, budget)), z));
        return proposals;
    }
}
