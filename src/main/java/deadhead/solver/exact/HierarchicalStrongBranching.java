package deadhead.solver.exact;

import static java.util.Objects.requireNonNull;

import deadhead.solver.branching.Estimator;
import deadhead.solver.branching.Scoring;
import deadhead.solver.common.Workers;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Subproblem;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Relaxation;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Strong branching in phases. More work can only lower an estimate, so a candidate that trails needs no more of it. Each
 * phase goes to the candidate that leads, until the leader's estimates have stopped falling.
 */
record HierarchicalStrongBranching(NodeLp.Factory lps, Scoring scoring, Supplier<Cutoff> cutoff, Workers workers)
        implements Estimator {
    /** An estimate has settled when a phase takes no more than this part off its gain over the parent. */
    private static final double SETTLED = 0.1;

    private static final int MOST_PHASES_OF_A_CHILD = 9;

    /** Fixed, so that the number of threads does not change the result. */
    private static final int AT_A_TIME = 2;

    @Override
    public List<Trial> test(Node node, List<Branching> candidates) {
        Parent parent = new Parent(
                node.subproblem, node.relaxation().value(), cutoff.get().value());
        Map<Constraint, Child> children = new LinkedHashMap<>();
        candidates.stream()
                .flatMap(candidate -> Stream.of(candidate.down(), candidate.up()))
                .forEach(branch -> children.put(branch, new Child(parent, branch, lps)));
        try {
            // Surplus z can meet an upper branch, so its first estimate is quick and near the truth.
            workers.map(
                    children.values().stream()
                            .filter(child -> child.branch.atLeast())
                            .toList(),
                    Child::advance);
            while (true) {
                List<Trial> trials = candidates.stream()
                        .map(candidate -> trial(candidate, children))
                        .toList();
                Trial leader = scoring.best(trials);
                if (of(leader.branching(), children).allMatch(child -> child.settled)) {
                    // The winner's children go on from where their estimates have got to.
                    of(leader.branching(), children)
                            .filter(child -> Double.isFinite(child.value))
                            .forEach(child -> node.startChildFrom(
                                    child.branch,
                                    requireNonNull(child.lp).master().management.warmStart()));
                    return trials;
                }
                Stream<Trial> next = Stream.concat(
                        Stream.of(leader), trials.stream().sorted(Comparator.comparingDouble(trial -> -trial.score())));
                workers.map(
                        next.flatMap(trial -> of(trial.branching(), children))
                                .filter(child -> !child.settled)
                                .distinct()
                                .limit(AT_A_TIME)
                                .toList(),
                        Child::advance);
            }

        } finally {
            children.values().forEach(Child::close);
        }
    }

    private Trial trial(Branching candidate, Map<Constraint, Child> children) {
        Child left = requireNonNull(children.get(candidate.down()));
        Child right = requireNonNull(children.get(candidate.up()));
        return scoring.trial(candidate, left.estimate(), right.estimate(), new Trial.Phases(left.phases, right.phases));
    }

    private static Stream<Child> of(Branching candidate, Map<Constraint, Child> children) {
        return Stream.of(candidate.down(), candidate.up()).map(branch -> requireNonNull(children.get(branch)));
    }

    private record Parent(Subproblem subproblem, double value, double cutoff) {}

    /** A child's master, which stays open from one phase to the next. */
    private static final class Child {
        private final Parent parent;
        private final Constraint branch;
        private final NodeLp.Factory lps;

        private @Nullable NodeLp lp;
        private double value = Double.POSITIVE_INFINITY;
        private int phases;
        private boolean settled;

        Child(Parent parent, Constraint branch, NodeLp.Factory lps) {
            this.parent = parent;
            this.branch = branch;
            this.lps = lps;
        }

        /** A child at the cutoff is pruned, so a higher value would be worth no more. */
        double estimate() {
            return Math.min(value, parent.cutoff);
        }

        Child advance() {
            lp = lp == null ? lps.open(parent.subproblem.and(branch)) : lp;
            double before = value;
            value = lp.afterPricing(phases++ == 0 ? 0 : 1)
                    .map(Relaxation::value)
                    .orElse(Double.POSITIVE_INFINITY);
            double gain = Math.max(0, estimate() - parent.value);
            settled = Double.isInfinite(value)
                    || phases == MOST_PHASES_OF_A_CHILD
                    || before - value
                            <= SETTLED * gain + lps.problem().precision().tolerance();
            return this;
        }

        void close() {
            if (lp != null) {
                lp.close();
            }
        }
    }
}
