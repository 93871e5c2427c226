package deadhead.solver.search;

import deadhead.solver.branching.ReducedCostFixing;
import deadhead.solver.branching.Rules;
import deadhead.solver.branching.StrongBranching;
import deadhead.solver.common.Problem;
import deadhead.trace.Branching;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Trial;
import java.util.List;

/** Section VI.2, for a node that has left the queue: fix what can be fixed, then choose what to branch on. */
final class NodeOpener {
    private final Problem problem;
    private final Rules rules;

    NodeOpener(Problem problem) {
        this.problem = problem;
        rules = new Rules(problem);
    }

    Branching open(Node node, double cutoff) {
        problem.watch().publish(new NodeOpened(node.id));
        if (problem.settings().fixing() && Double.isFinite(cutoff)) {
            fix(node, cutoff);
        }
        List<Branching> candidates = rules.candidates(node.relaxation(), node.restrictions);
        if (!problem.settings().strongBranching() || candidates.size() == 1) {
            return candidates.get(0);
        }
        StrongBranching strong = new StrongBranching(problem);
        List<Trial> trials = strong.test(
                candidates.stream().limit(problem.settings().candidates()).toList(),
                node.restrictions,
                node.start,
                node.ng);
        trials.forEach(trial -> problem.watch().publish(new CandidateTried(node.id, trial)));
        return strong.best(trials).branching();
    }

    private void fix(Node node, double cutoff) {
        new ReducedCostFixing(problem)
                .fix(node.restrictions, node.start, node.ng, cutoff)
                .ifPresent(proof -> {
                    node.restrictions = node.restrictions.and(proof.fixings());
                    problem.watch()
                            .publish(new BoundsFixed(
                                    node.id, proof.relaxation().value(), cutoff, proof.fixings(), proof.relaxation()));
                });
    }
}
