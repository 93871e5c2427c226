package deadhead.solver.cuts;

import deadhead.model.Boundary;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.Cut;
import deadhead.trace.Inequality;
import deadhead.trace.Settings;
import deadhead.trace.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the chapter's cuts on z: in the pool, or else from the separators, the cheap ones first. */
public final class Separation {
    private static final int MOST_PER_ROUND = 50;

    private final Problem problem;
    private final CutPool pool;

    public Separation(Problem problem, CutPool pool) {
        this.problem = problem;
        this.pool = pool;
    }

    /** Violated cuts, the most violated first. With {@code exact}, finding none proves that there is none. */
    public List<Cut> separate(Values z, int node, boolean exact) {
        return problem.watch().time(Work.SEPARATION, () -> {
            List<Cut> cuts = pool.violatedBy(z).limit(MOST_PER_ROUND).toList();
            for (List<Separator> stage : stages(exact)) {
                cuts = cuts.isEmpty() ? ask(stage, z, node) : cuts;
            }
            return cuts;
        });
    }

    private List<Cut> ask(List<Separator> separators, Values z, int node) {
        Map<Object, Proposal> violated = new LinkedHashMap<>();
        for (Separator separator : separators) {
            for (BitSet set : separator.propose(z)) {
                problem.watch().check();
                judge(set, z, separator.method())
                        .ifPresent(proposal -> violated.putIfAbsent(CutPool.row(proposal.inequality()), proposal));
            }
        }
        return Proposal.best(violated.values(), MOST_PER_ROUND, pool, node);
    }

    private List<List<Separator>> stages(boolean exact) {
        Settings settings = problem.settings();
        List<List<Separator>> stages = new ArrayList<>();
        if (settings.oddCuts() || settings.capacityCuts()) {
            stages.add(List.of(new Components(problem.instance())));
        }
        List<Separator> thorough = new ArrayList<>();
        if (settings.oddCuts()) {
            thorough.add(new OddCutTree(problem));
        }
        if (settings.capacityCuts()) {
            thorough.add(new CapacitySearch(problem));
        }
        stages.add(thorough);
        if (settings.capacityCuts()) {
            stages.add(List.of(new CapacityFlow(problem)));
        }
        if (settings.capacityCuts() && exact) {
            stages.add(List.of(new CapacityMip(problem)));
        }
        return stages;
    }

    /** The stronger inequality on the set, if it is violated. Exact arithmetic decides, whatever a separator thought. */
    private Optional<Proposal> judge(BitSet proposed, Values z, Cut.Method method) {
        BitSet set = (BitSet) proposed.clone();
        if (set.get(problem.instance().depot())) {
            set.flip(0, problem.network().size());
        }
        Boundary boundary = Boundary.of(problem.instance(), set);
        return Arrays.stream(Cut.Family.values())
                .filter(problem.settings()::separates)
                .max(Comparator.comparingLong(family -> family.rhs(boundary)))
                .map(family -> new Proposal(new Inequality.OnZ(family, boundary), z.sum(boundary.edges()), method))
                .filter(proposal -> proposal.violation() > Cut.MIN_VIOLATION);
    }
}
