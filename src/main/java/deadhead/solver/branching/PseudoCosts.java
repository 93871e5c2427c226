package deadhead.solver.branching;

import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Trial;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Remembers how far each quantity lifted the bound when strong branching last tried it: its pseudo-cost. */
public final class PseudoCosts implements Shortlist {
    private static final double FAR_OFF_TARGET = 0.35;

    private final Map<Quantity, Double> gains = new HashMap<>();
    private final double targetFraction;

    public PseudoCosts(double targetFraction) {
        this.targetFraction = targetFraction;
    }

    /** Half of the places go to the candidates that did best before, and the others to those nearest to the target. */
    @Override
    public List<Branching> of(List<Branching> ranked, int places) {
        if (gains.isEmpty()) {
            return FIRST.of(ranked, places);
        }
        Stream<Branching> proven = ranked.stream()
                .filter(candidate -> gains.containsKey(candidate.quantity()))
                .sorted(Comparator.comparingDouble(candidate ->
                        -gains.getOrDefault(candidate.quantity(), 0.0) * (1 - candidate.distanceFrom(targetFraction))))
                .limit(places / 2);
        Stream<Branching> untried = ranked.stream()
                .filter(candidate -> !gains.containsKey(candidate.quantity())
                        && candidate.distanceFrom(targetFraction) < FAR_OFF_TARGET);
        return Stream.of(proven, untried, ranked.stream())
                .flatMap(part -> part)
                .distinct()
                .limit(places)
                .toList();
    }

    @Override
    public void note(Trial trial, double parentValue) {
        gains.merge(
                trial.branching().quantity(),
                Math.min(trial.left(), trial.right()) - parentValue,
                (old, latest) -> Double.isFinite(old) ? (old + latest) / 2 : latest);
    }
}
