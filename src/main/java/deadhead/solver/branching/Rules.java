package deadhead.solver.branching;

import deadhead.solver.common.Problem;
import deadhead.trace.Branching;
import deadhead.trace.Relaxation;
import deadhead.trace.Restrictions;
import deadhead.trace.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The branching rules that are switched on, asked in turn. */
public final class Rules {
    private final List<BranchingRule> rules;

    public Rules(Problem problem) {
        rules = Arrays.stream(Settings.Rule.values())
                .filter(problem.settings().rules()::contains)
                .<BranchingRule>map(rule -> switch (rule) {
                    case DEGREE -> new DegreeRule(problem);
                    case EDGE -> new EdgeRule();
                    case SUCCESSION -> new SuccessionRule();
                })
                .toList();
    }

    /** The candidates of the first rule that has any, those nearest to midway first. */
    public List<Branching> candidates(Relaxation relaxation, Restrictions restrictions) {
        return rules.stream()
                .map(rule -> ranked(rule, relaxation, restrictions))
                .filter(candidates -> !candidates.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The candidates of every rule, for a user to choose from. */
    public List<Branching> allCandidates(Relaxation relaxation, Restrictions restrictions) {
        return rules.stream()
                .flatMap(rule -> ranked(rule, relaxation, restrictions).stream())
                .toList();
    }

    /** Rounded, so that ties go by position and not by the LP's last digits. */
    private static List<Branching> ranked(BranchingRule rule, Relaxation relaxation, Restrictions restrictions) {
        return rule.candidates(relaxation, restrictions).stream()
                .sorted(Comparator.comparingLong(candidate -> Math.round(1e6 * candidate.offCentre())))
                .toList();
    }
}
