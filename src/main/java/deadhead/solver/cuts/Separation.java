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
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the chapter's cuts on z: in the pool, or else from the separators, the cheap ones first. */
public final class Separation implements CutSearch {
    public static final int MOST_PER_ROUND = 50;

    private final Instance instance;
    private final Budget budget;
    private final List<Family> families;
    private final boolean byMip;
    /** The separators of one stage are asked together, and only if the stages before have found nothing. */
    private final List<List<Separator>> stages = new ArrayList<>();

    public Separation(Problem problem, Budget budget, Set<Family> separated, Capacity capacity) {
        this.budget = budget;
        instance = problem.instance();
        families = Family.CUTSETS.stream().filter(separated::contains).toList();
        byMip = families.contains(Family.CAPACITY) && capacity == Capacity.BY_MIP;
        if (!families.isEmpty()) {
            stages.add(List.of(new Components(instance)));
        }
        stages.add(families.stream()
                .<Separator>map(family ->
                        family == Family.ODD ? new OddCutTree(problem, budget) : new CapacitySearch(problem, budget))
                .toList());
        if (families.contains(Family.CAPACITY)) {
            stages.add(List.of(new CapacityFlow(problem, budget)));
            stages.add(byMip ? List.of(new CapacityMip(problem, budget)) : List.of());
        }
    }

    @Override
    public List<Cut> separate(Relaxation lp, CutPool pool, int node) {
        return budget.time(Work.SEPARATION, () -> {
            List<Cut> cuts = pool.violatedBy(lp.z()).limit(MOST_PER_ROUND).toList();
            for (List<Separator> stage : stages) {
                cuts = cuts.isEmpty()
                        ? pool.admit(ask(stage, lp.z()), lp, Cut.MIN_VIOLATION, MOST_PER_ROUND, node)
                        : cuts;
            }
            return cuts;
        });
    }

    @Override
    public SeparationEnd ifNoneIsFound() {
        return new SeparationEnd(SeparationEnd.Reason.NONE_FOUND, families, byMip);
    }

    /** The set or its complement, whichever lacks the depot. Both have the same boundary. */
    public static BitSet withoutDepot(Instance instance, BitSet proposed) {
        BitSet set = (BitSet) proposed.clone();
        if (set.get(instance.depot())) {
            set.flip(0, instance.vertices().size());
        }
        return set;
    }

    /** Both of the chapter's families have the same left-hand side, so a set needs only the stronger of those that are on. */
    public static Optional<Inequality> stronger(Collection<Family> on, Boundary set) {
        return Family.CUTSETS.stream()
                .filter(on::contains)
                .<Inequality>map(family -> family.on(set))
                .max(Comparator.comparingLong(Inequality::rhs));
    }

    /** The stronger cut of the set or its complement. */
    Optional<Proposal> proposal(BitSet set, Cut.Method method) {
        budget.check();
        return stronger(families, Boundary.of(instance, withoutDepot(instance, set)))
                .map(row -> new Proposal(row, method));
    }

    List<Proposal> ask(List<Separator> separators, EdgeValues z) {
        List<Proposal> proposals = new ArrayList<>();
        for (Separator separator : separators) {
            for (Finding finding : separator.propose(z)) {
                proposal(finding.set(), separator.method()).ifPresent(proposals::add);
            }
        }
        return proposals;
    }

    /** How far the search for capacity cuts goes. Only the integer program proves that there is none. */
    public enum Capacity {
        BY_HEURISTICS,
        BY_MIP
    }
}
