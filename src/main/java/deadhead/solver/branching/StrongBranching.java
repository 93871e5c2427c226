package deadhead.solver.branching;

import deadhead.solver.tree.Node;
import deadhead.trace.Event;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Trial;
import java.util.List;
import java.util.function.Consumer;

/** VI.2(a): estimates both children of a few candidates, and takes the candidate whose children score best. */
public record StrongBranching(Shortlist shortlist, Estimator estimator, Scoring scoring, Consumer<Event> events) {
    /** The best of the ranked candidates. Any others are tried too, to compare with, but cannot win. */
    public Branching choose(Node node, List<Branching> ranked, List<Branching> others) {
        List<Branching> candidates = shortlist.of(ranked, scoring.settings().candidates());
        if (candidates.size() == 1 && others.isEmpty()) {
            return candidates.get(0);
        }
        Branching best = scoring.best(test(node, candidates)).branching();
        others.stream().filter(other -> !candidates.contains(other)).forEach(other -> test(node, List.of(other)));
        return best;
    }

    private List<Trial> test(Node node, List<Branching> candidates) {
        List<Trial> trials = estimator.test(node, candidates);

        for (Trial trial : trials) {
            events.accept(new CandidateTried(node.id, trial));
            shortlist.note(trial, node.relaxation().value());
        }
        return trials;
    }
}
