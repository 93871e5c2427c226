package deadhead.solver.cuts;

import deadhead.model.EdgeValues;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Every cut found so far, so that each has one number and can be found again cheaply. */
public final class CutPool {
    private final Map<Object, Cut> cuts = new LinkedHashMap<>();
    /** How many copies are out, and not yet merged. */
    private int forks;

    private int nextId;
    private final int stride;

    public CutPool() {
        this(1, 1);
    }

    private CutPool(int nextId, int stride) {
        this.nextId = nextId;
        this.stride = stride;
    }

    /** A copy for one of two nodes that are solved side by side. The copies take turns in the numbers they give. */
    public CutPool fork() {
        CutPool copy = new CutPool(nextId + forks++, 2);
        copy.cuts.putAll(cuts);
        return copy;
    }

    public void merge(CutPool fork) {
        fork.cuts.forEach(cuts::putIfAbsent);
        nextId = Math.max(nextId, fork.nextId - 1);
        forks--;
    }

    /**
     * The one place where proposals become cuts. Whatever a separator or the learner thought, an inequality is refused unless
     * the solution violates it by more than {@code least}. Of the others, the most violated join the pool, each row once.
     */
    public List<Cut> admit(List<Proposal> proposals, Relaxation solution, double least, int most, int node) {
        record Judged(Proposal proposal, double violation) {}
        Set<Object> rows = new HashSet<>();
        List<Judged> violated = new ArrayList<>();
        for (Proposal proposal : proposals) {
            Inequality inequality = proposal.inequality();
            double violation = inequality.violation(inequality.lhs(solution));
            if (violation > least && rows.add(row(inequality))) {
                violated.add(new Judged(proposal, violation));
            }
        }
        violated.sort(Comparator.comparingDouble(each -> -each.violation));
        return violated.stream()
                .limit(most)
                .map(each -> register(each.proposal, each.violation, node))
                .toList();
    }

    /** The pool's cut with this row, which is added if it is new. */
    private Cut register(Proposal proposal, double violation, int node) {
        return cuts.computeIfAbsent(row(proposal.inequality()), absent -> {
            nextId += stride;
            return new Cut(nextId - stride, proposal.inequality(), node, proposal.method(), violation);
        });
    }

    /** The chapter's cuts that z violates, the most violated first. */
    Stream<Cut> violatedBy(EdgeValues z) {
        ToDoubleFunction<Cut> violation =
                cut -> cut.inequality() instanceof Inequality.Cutset row ? row.violation(z) : 0;
        return cuts.values().stream()
                .filter(cut -> violation.applyAsDouble(cut) > Cut.MIN_VIOLATION)
                .sorted(Comparator.comparingDouble(violation).reversed());
    }

    /** Two sets with the same boundary and right-hand side give the same row. */
    private static Object row(Inequality inequality) {
        return inequality instanceof Inequality.Robust cut
                ? List.of(cut.family(), cut.summedEdges(), cut.rhs())
                : inequality;
    }
}
