package deadhead.solver.search;

import deadhead.solver.branching.ReducedCostFixing;
import deadhead.solver.branching.Rules;
import deadhead.solver.branching.StrongBranching;
import deadhead.solver.branching.TrackRecord;
import deadhead.solver.common.Problem;
import deadhead.trace.Branching;
import deadhead.trace.Choice;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Trial;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Section VI.2, for a node that has left the queue: fix what can be fixed, then choose what to branch on. */
final class NodeOpener {
    private final Problem problem;
    private final Rules rules;
    private final TrackRecord trackRecord = new TrackRecord();

    NodeOpener(Problem problem) {
        this.problem = problem;
        rules = new Rules(problem);
    }

    Decision open(Node node, boolean byHand, double cutoff) {
        List<Branching> all = rules.allCandidates(node.relaxation(), node.restrictions);
        problem.watch().publish(new NodeOpened(node.id, byHand, all));
        Optional<Branching> wish = problem.watch()
                .choice(Choice.BranchOn.class)
                .flatMap(choice -> all.stream()
                        .filter(candidate -> candidate.quantity().equals(choice.quantity()))
                        .findFirst());
        if (problem.settings().fixing() && Double.isFinite(cutoff)) {
            fix(node, cutoff);
        }
        List<Branching> candidates = trackRecord.shortlist(
                rules.candidates(node.relaxation(), node.restrictions),
                problem.settings().candidates());

        if (wish.isEmpty() && (!problem.settings().strongBranching() || candidates.size() == 1)) {
            return new Decision(candidates.get(0), null);
        }
        StrongBranching strong = new StrongBranching(problem);
        List<Trial> trials = strong.test(
                Stream.concat(candidates.stream(), wish.stream()).distinct().toList(),
                node.restrictions,
                node.start,
                node.space);
        trials.forEach(trial -> problem.watch().publish(new CandidateTried(node.id, trial)));
        if (problem.settings().shortcuts()) {
            trials.forEach(trial -> trackRecord.note(trial, node.relaxation().value()));
        }
        Branching best = strong.best(trials.subList(0, candidates.size())).branching();
        return wish.map(chosen -> new Decision(chosen, best)).orElse(new Decision(best, null));
    }

    /** What to branch on and, if the user chose it, what strong branching would have. */
    record Decision(Branching branching, @Nullable Branching advised) {}

    private void fix(Node node, double cutoff) {
        new ReducedCostFixing(problem)
                .fix(node.restrictions, node.start, node.space, cutoff)
                .ifPresent(proof -> {
                    node.restrictions = node.restrictions.and(proof.fixings());
                    problem.watch()
                            .publish(new BoundsFixed(
                                    node.id, proof.relaxation().value(), cutoff, proof.fixings(), proof.relaxation()));
                });
    }
}
