package deadhead.solver.branching;

import deadhead.solver.common.Problem;
import deadhead.solver.tree.Node;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The branching rules that are switched on, asked in turn. */
public final class Rules {
    private final List<BranchingRule> rules;
    private final double targetFraction;

    public Rules(Problem problem, Set<Rule> on, double targetFraction) {
        this.targetFraction = targetFraction;
        rules = on.stream()
                .sorted()
                .<BranchingRule>map(rule -> switch (rule) {
                    case DEGREE -> new DegreeRule(problem);
                    case CUTSET -> new CutsetRule(problem);
                    case EDGE -> new EdgeRule();
                    case SUCCESSION -> new SuccessionRule();
                })
                .toList();
    }

    /** The candidates of the first rule that has any, those nearest to the target fraction first. */
    public List<Branching> candidates(Node node) {
        return rules.stream()
                .map(rule -> ranked(rule, node))
                .filter(candidates -> !candidates.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public boolean canBranch(Node node) {
        // The last rules are the quickest to ask.
        return IntStream.range(0, rules.size())
                .anyMatch(i -> !ranked(rules.get(rules.size() - 1 - i), node).isEmpty());
    }

    /** The candidates of every rule, for a learner to choose from. */
    public List<Branching> allCandidates(Node node) {
        return rules.stream().flatMap(rule -> ranked(rule, node).stream()).toList();
    }

    /** The distances are rounded, so that ties go by position and not by the LP's last digits. */
    private List<Branching> ranked(BranchingRule rule, Node node) {
        return rule.candidates(node.relaxation(), node.subproblem.restrictions()).stream()
                .sorted(Comparator.comparingLong(candidate -> Math.round(1e6 * candidate.distanceFrom(targetFraction))))
                .toList();
    }
}
