package deadhead.solver.branching;

import deadhead.solver.common.Workers;
import deadhead.solver.master.Subproblem;
import deadhead.solver.tree.Node;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Trial;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a value on both children of each candidate. */
public interface Estimator {
    /** One trial for each candidate, in their order. */
    List<Trial> test(Node node, List<Branching> candidates);

    /** The chapter's way: every child is estimated alike. Each has a master of its own, so they can run side by side. */
    static Estimator alike(ToDoubleFunction<Subproblem> estimate, Scoring scoring, Workers workers) {
        return (node, candidates) -> {
            List<Constraint> branches = candidates.stream()
                    .flatMap(candidate -> Stream.of(candidate.down(), candidate.up()))
                    .toList();
            List<Double> values = workers.map(branches, branch -> estimate.applyAsDouble(node.subproblem.and(branch)));
            return IntStream.range(0, candidates.size())
                    .mapToObj(i -> scoring.trial(candidates.get(i), values.get(2 * i), values.get(2 * i + 1), null))
                    .toList();
        };
    }
}
