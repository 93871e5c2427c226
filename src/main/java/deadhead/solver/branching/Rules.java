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
public record Rules(List<BranchingRule> rules, double targetFraction) {

    public static Rules of(Problem problem, Set<Rule> on, double targetFraction) {
        return new Rules(
                on.stream()
                        .sorted()
                        .<BranchingRule>map(rule -> switch (rule) {
                            case DEGREE -> DegreeRule.ofVertices(problem);
                            case CUTSET -> new CutsetRule(problem);
                            case EDGE -> new EdgeRule();
                            case SUCCESSION -> new SuccessionRule();
                        })
                        .toList(),
                targetFraction);
    }

    /** The same rules, where degrees are those of sets too. */
    public Rules withSetDegrees() {
        return new Rules(
                rules.stream()
                        .map(rule -> rule instanceof DegreeRule degree ? degree.andSets() : rule)
                        .toList(),
                targetFraction);
    }

    /** The candidates of the first rule that has any, those nearest to the target fraction first. */
    public List<Branching> candidates(Node node) {
        return Branching.ofTheFirstRule(allCandidates(node));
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
