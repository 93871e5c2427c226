package deadhead.solver.cuts;

import deadhead.model.Boundary;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the chapter's cuts on z: in the pool, or else from the separators, the cheap ones first. */
public final class Separation {
    private static final int MOST_PER_ROUND = 50;

    private final Instance instance;
    private final Budget budget;
    private final List<Family> families;
    /** The separators of one stage are asked together, and only if the stages before have found nothing. */
    private final List<List<Separator>> stages = new ArrayList<>();

    /** With {@code exact}, finding no cut proves that there is none. */
    public Separation(Problem problem, Budget budget, Set<Family> separated, boolean exact) {
        this.budget = budget;
        instance = problem.instance();
        families = Family.ON_Z.stream().filter(separated::contains).toList();
        if (!families.isEmpty()) {
            stages.add(List.of(new Components(instance)));
        }
        stages.add(families.stream()
                .<Separator>map(family ->
                        family == Family.ODD ? new OddCutTree(problem, budget) : new CapacitySearch(problem, budget))
                .toList());
        if (families.contains(Family.CAPACITY)) {
            stages.add(List.of(new CapacityFlow(problem, budget)));
            stages.add(exact ? List.of(new CapacityMip(problem, budget)) : List.of());
        }
    }

    /** Violated cuts, the most violated first. New ones join the pool. */
    public List<Cut> separate(EdgeValues z, CutPool pool, int node) {
        return budget.time(Work.SEPARATION, () -> {
            List<Cut> cuts = pool.violatedBy(z).limit(MOST_PER_ROUND).toList();
            for (List<Separator> stage : stages) {
                cuts = cuts.isEmpty() ? Proposal.best(ask(stage, z), MOST_PER_ROUND, pool, node) : cuts;
            }
            return cuts;
        });
    }

    /** The set or its complement, whichever lacks the depot. Both have the same boundary. */
    public static BitSet withoutDepot(Instance instance, BitSet proposed) {
        BitSet set = (BitSet) proposed.clone();
        if (set.get(instance.depot())) {
            set.flip(0, instance.vertices().size());
        }
        return set;
    }

    private Collection<Proposal> ask(List<Separator> separators, EdgeValues z) {
        Map<Object, Proposal> violated = new LinkedHashMap<>();
        for (Separator separator : separators) {
            for (Finding finding : separator.propose(z)) {
                budget.check();
                judge(finding.set(), z, separator.method())
                        .ifPresent(proposal -> violated.putIfAbsent(CutPool.row(proposal.inequality()), proposal));
            }
        }
        return violated.values();
    }

    /** The stronger inequality on the set, if it is violated. Exact arithmetic decides, whatever a separator thought. */
    private Optional<Proposal> judge(BitSet proposed, EdgeValues z, Cut.Method method) {
        Boundary boundary = Boundary.of(instance, withoutDepot(instance, proposed));
        return families.stream()
                .map(family -> family.on(boundary))
                .max(Comparator.comparingLong(Inequality::rhs))
                .map(cut -> new Proposal(cut, z.sum(boundary.edges()), method))
                .filter(proposal -> proposal.violation() > Cut.MIN_VIOLATION);
    }
}
