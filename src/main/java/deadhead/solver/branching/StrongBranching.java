package deadhead.solver.branching;

import deadhead.solver.common.Workers;
import deadhead.solver.master.Subproblem;
import deadhead.solver.tree.Node;
import deadhead.trace.Event;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Trial;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** VI.2(a): estimates both children of a few candidates, and takes the candidate whose children score best. */
public final class StrongBranching {
    private final Settings.Branches settings;
    private final Shortlist shortlist;
    private final ToDoubleFunction<Subproblem> estimate;
    private final double tolerance;
    private final Workers workers;
    private final Consumer<Event> events;

    /** {@code estimate} gives a child's value. Each has a master of its own, so they can run side by side. */
    public StrongBranching(
            Settings.Branches settings,
            Shortlist shortlist,
            ToDoubleFunction<Subproblem> estimate,
            double tolerance,
            Workers workers,
            Consumer<Event> events) {
        this.settings = settings;
        this.shortlist = shortlist;
        this.estimate = estimate;
        this.tolerance = tolerance;
        this.workers = workers;
        this.events = events;
    }

    /** The best of the ranked candidates. Any others are tried too, to compare with, but cannot win. */
    public Branching choose(Node node, List<Branching> ranked, List<Branching> others) {
        List<Branching> candidates = shortlist.of(ranked, settings.candidates());
        if (candidates.size() == 1 && others.isEmpty()) {
            return candidates.get(0);
        }
        List<Trial> trials = test(
                node,
                Stream.concat(candidates.stream(), others.stream()).distinct().toList());
        for (Trial trial : trials) {
            events.accept(new CandidateTried(node.id, trial));
            shortlist.note(trial, node.relaxation().value());
        }
        return trials.stream()
                .limit(candidates.size())
                .reduce((best, next) -> beats(next, best) ? next : best)
                .orElseThrow()
                .branching();
    }

    private List<Trial> test(Node node, List<Branching> candidates) {
        List<Constraint> branches = candidates.stream()
                .flatMap(candidate -> Stream.of(candidate.down(), candidate.up()))
                .toList();
        List<Double> values = workers.map(branches, branch -> estimate.applyAsDouble(node.subproblem.and(branch)));
        return IntStream.range(0, candidates.size())
                .mapToObj(i -> trial(candidates.get(i), values.get(2 * i), values.get(2 * i + 1)))
                .toList();
    }

    /** (VI.4), of which the simple criterion is the case α = 1. A weight of 0 leaves its term out, since that may be infinite. */
    private Trial trial(Branching candidate, double left, double right) {
        double alpha = settings.criterion() == Settings.Criterion.MIN ? 1 : settings.alpha();
        double score = (alpha == 0 ? 0 : alpha * Math.min(left, right))
                + (alpha == 1 ? 0 : (1 - alpha) * Math.max(left, right));
        return new Trial(candidate, left, right, score);
    }

    /** The larger score wins. Of two infinite σ the larger min does, and of two equal mins the larger max. */
    private boolean beats(Trial trial, Trial best) {
        boolean tie = Math.abs(trial.score() - best.score()) <= tolerance;
        if (tie && settings.criterion() == Settings.Criterion.MIN) {
            return Math.max(trial.left(), trial.right()) > Math.max(best.left(), best.right()) + tolerance;
        }
        boolean bothInfinite = Double.isInfinite(trial.score()) && Double.isInfinite(best.score());
        return bothInfinite
                ? Math.min(trial.left(), trial.right()) > Math.min(best.left(), best.right()) + tolerance
                : trial.score() > best.score() + tolerance;
    }
}
