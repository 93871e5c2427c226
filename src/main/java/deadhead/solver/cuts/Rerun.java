package deadhead.solver.cuts;

import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Cut;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the separators again on a z from the log. They repeat themselves, so this tells how the solver found its cuts. */
public final class Rerun {
    private final Problem problem;
    private final Budget budget = Budget.unlimited();
    private final EdgeValues z;
    private final Map<Cut.Method, List<Finding>> findings = new EnumMap<>(Cut.Method.class);

    public Rerun(Instance instance, EdgeValues z) {
        problem = Problem.of(instance);
        this.z = z;
    }

    /** Empty when the cut's separator does not come to its set. The MIP is not solved again: its answer is the set. */
    public Optional<Finding> of(Cut cut) {
        BitSet set = new BitSet();
        cut.inequality().vertices().forEach(set::set);
        return cut.method() == Cut.Method.MIP
                ? Optional.of(new Finding.MipSolution(set))
                : findings(cut.method()).stream()
                        .filter(finding -> Separation.withoutDepot(problem.instance(), finding.set())
                                .equals(set))
                        .findFirst();
    }

    /** The components of the support graph, or with the required edges added to it. */
    public List<BitSet> components(boolean withRequired) {
        return new Components(problem.instance()).of(z, withRequired);
    }

    public List<CutTree> trees() {
        return new OddCutTree(problem, budget).trees(z);
    }

    private List<Finding> findings(Cut.Method of) {
        return findings.computeIfAbsent(of, method -> switch (method) {
            case COMPONENTS -> new Components(problem.instance()).propose(z);
            case GOMORY_HU -> new OddCutTree(problem, budget).propose(z);
            case LOCAL_SEARCH -> new CapacitySearch(problem, budget).propose(z);
            case MAX_FLOW -> new CapacityFlow(problem, budget).propose(z);
            case MIP, ENUMERATION, BY_HAND, SUPPLIED, DUAL_ASCENT -> List.of();
        });
    }
}
