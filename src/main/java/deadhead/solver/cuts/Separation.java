package deadhead.solver.cuts;

import deadhead.model.Boundary;
import deadhead.solver.common.Problem;
import deadhead.trace.Cut;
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

/** Asks the separators for violated cuts, the cheap ones first, and keeps every cut it has handed out in a pool. */
public final class Separation {
    private static final int MOST_PER_ROUND = 50;

    private final Problem problem;
    private final Map<Key, Cut> pool = new LinkedHashMap<>();

    public Separation(Problem problem) {
        this.problem = problem;
    }

    /** Violated cuts, the most violated first. With {@code exact}, finding none proves that there is none. */
    public List<Cut> separate(Values z, int node, boolean exact) {
        List<Cut> pooled = pool.values().stream()
                .filter(cut -> cut.rhs() - cut.lhs(z) > Cut.MIN_VIOLATION)
                .sorted(Comparator.comparingDouble(cut -> cut.lhs(z) - cut.rhs()))
                .limit(MOST_PER_ROUND)
                .toList();
        if (!pooled.isEmpty()) {
            return pooled;
        }
        for (List<Separator> stage : stages(exact)) {
            Map<Key, Proposal> violated = new LinkedHashMap<>();
            for (Separator separator : stage) {
                for (BitSet set : separator.propose(z)) {
                    problem.watch().check();
                    judge(set, z, separator.method())
                            .ifPresent(proposal -> violated.putIfAbsent(proposal.key(), proposal));
                }
            }
            if (!violated.isEmpty()) {
                return violated.values().stream()
                        .sorted(Comparator.comparingDouble(proposal -> -proposal.violation()))
                        .limit(MOST_PER_ROUND)
                        .map(proposal ->
                                register(proposal.key().family(), proposal.boundary(), z, node, proposal.method()))
                        .toList();
            }
        }
        return List.of();
    }

    /** The pool's cut of this family on this set, which is added if it is new. */
    public Cut register(Cut.Family family, Boundary boundary, Values z, int node, Cut.Method method) {
        Key key = new Key(family, boundary.edges(), family.rhs(boundary));
        int id = pool.size() + 1;
        return pool.computeIfAbsent(
                key, absent -> new Cut(id, family, boundary, node, method, family.violation(boundary, z)));
    }

    public int cutsFound() {
        return pool.size();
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
                .map(family -> new Proposal(
                        new Key(family, boundary.edges(), family.rhs(boundary)),
                        boundary,
                        method,
                        family.violation(boundary, z)))
                .filter(proposal -> proposal.violation() > Cut.MIN_VIOLATION);
    }

    /** Two sets with the same boundary and right-hand side give the same row. */
    private record Key(Cut.Family family, List<Integer> edges, long rhs) {}

    private record Proposal(Key key, Boundary boundary, Cut.Method method, double violation) {}
}
