package deadhead.solver.branching;

import deadhead.solver.tree.Node;
import deadhead.trace.Event;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Shortlist;
import deadhead.trace.branching.Trial;
import java.util.List;
import java.util.function.Consumer;

/** VI.2(a): estimates both children of a few candidates, and takes the candidate whose children score best. */
public record StrongBranching(Preselection preselection, Estimator estimator, Scoring scoring, Consumer<Event> events)
        implements CandidateSelection {

    @Override
    public Shortlist shortlist(List<Branching> ranked) {
        return preselection.of(ranked, scoring.settings().candidates());
    }

    @Override
    public Branching choose(Node node, Shortlist shortlist) {
        List<Branching> candidates = shortlist.candidates();
        return candidates.size() == 1
                ? candidates.get(0)
                : scoring.best(test(node, candidates)).branching();
    }

    /** The best of the shortlist. The other candidate is tried too, to compare with, but cannot win. */
    public Branching compare(Node node, Shortlist shortlist, Branching other) {
        Branching best = scoring.best(test(node, shortlist.candidates())).branching();
        if (!shortlist.candidates().contains(other)) {
            test(node, List.of(other));
        }
        return best;
    }

    /** Publishes each trial. */
    public List<Trial> test(Node node, List<Branching> candidates) {
        List<Trial> trials = estimator.test(node, candidates);
        for (Trial trial : trials) {
            events.accept(new CandidateTried(node.id, trial));
            preselection.note(trial, node.relaxation().value());
        }
        return trials;
    }
}
