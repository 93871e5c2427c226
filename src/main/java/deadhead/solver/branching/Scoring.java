package deadhead.solver.branching;

import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Trial;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How strong branching compares candidates. Scores within the tolerance are level. */
public record Scoring(Settings.Branches settings, double tolerance) {
    /** (VI.4), of which the simple criterion is the case α = 1. A weight of 0 leaves its term out, since that may be infinite. */
    public Trial trial(Branching candidate, double left, double right, Trial.@Nullable Phases phases) {
        double alpha = settings.criterion() == Settings.Criterion.MIN ? 1 : settings.alpha();
        double score = (alpha == 0 ? 0 : alpha * Math.min(left, right))
                + (alpha == 1 ? 0 : (1 - alpha) * Math.max(left, right));
        return new Trial(candidate, left, right, score, phases);
    }

    /** Of two that are level, the first. */
    public Trial best(List<Trial> trials) {
        return trials.stream()
                .reduce((best, next) -> beats(next, best) ? next : best)
                .orElseThrow();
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
