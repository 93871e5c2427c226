package deadhead.solver.branching;

import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Shortlist;
import deadhead.trace.branching.Shortlist.Place;
import deadhead.trace.branching.Shortlist.Reason;
import deadhead.trace.branching.Trial;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Remembers how far each quantity lifted the bound when strong branching last tried it: its pseudo-cost. */
public final class PseudoCosts implements Preselection {
    /** A candidate this far from the target is not tried just because it is new. */
    private static final double FAR_OFF_TARGET = 0.35;

    private final Map<Quantity, Double> gains = new HashMap<>();
    private final double targetFraction;

    public PseudoCosts(double targetFraction) {
        this.targetFraction = targetFraction;
    }

    /** Half of the places go to the candidates that did best before, and the others to those nearest to the target. */
    @Override
    public Shortlist of(List<Branching> ranked, int places) {
        Stream<Place> known = ranked.stream()
                .filter(candidate -> gains.containsKey(candidate.quantity()))
                .map(candidate -> new Place(candidate, Reason.PSEUDO_COST, discounted(candidate)))
                .sorted(Comparator.comparingDouble(place -> -place.score()))
                .limit(places / 2);
        Stream<Place> untried = ranked.stream()
                .filter(candidate -> !gains.isEmpty()
                        && !gains.containsKey(candidate.quantity())
                        && candidate.distanceFrom(targetFraction) < FAR_OFF_TARGET)
                .map(candidate -> new Place(candidate, Reason.UNTRIED, 0));
        Map<Branching, Place> chosen = new LinkedHashMap<>();
        Stream.of(known, untried, Shortlist.firstOf(ranked, ranked.size()).places().stream())
                .flatMap(part -> part)
                .forEachOrdered(place -> chosen.putIfAbsent(place.candidate(), place));
        return new Shortlist(chosen.values().stream().limit(places).toList());
    }

    @Override
    public void note(Trial trial, double parentValue) {
        gains.merge(
                trial.branching().quantity(),
                Math.min(trial.left(), trial.right()) - parentValue,
                (old, latest) -> Double.isFinite(old) ? (old + latest) / 2 : latest);
    }

    /** The pseudo-cost, times 1 less the distance from the target. */
    private double discounted(Branching candidate) {
        return gains.getOrDefault(candidate.quantity(), 0.0) * (1 - candidate.distanceFrom(targetFraction));
    }
}
