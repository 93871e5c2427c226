package deadhead.solver.branching;

import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Trial;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Remembers how far each quantity lifted the bound when strong branching last tried it: its pseudo-cost. */
public final class PseudoCosts implements Shortlist {
    /** A candidate this far from the target is not tried just because it is new. */
    public static final double FAR_OFF_TARGET = 0.35;

    private final Map<Quantity, Double> gains = new HashMap<>();
    private final double targetFraction;

    public PseudoCosts(double targetFraction) {
        this.targetFraction = targetFraction;
    }

    /** Half of the places go to the candidates that did best before, and the others to those nearest to the target. */
    @Override
    public List<Branching> of(List<Branching> ranked, int places) {
        return List.copyOf(reasons(ranked, places).keySet());
    }

    /** The shortlist in its order, with what earned each candidate its place. */
    public Map<Branching, Reason> reasons(List<Branching> ranked, int places) {
        Map<Branching, Reason> reasons = new LinkedHashMap<>();
        ranked.stream()
                .filter(candidate -> gains.containsKey(candidate.quantity()))
                .sorted(Comparator.comparingDouble(candidate -> -merit(candidate)))
                .limit(places / 2)
                .forEach(candidate -> reasons.put(candidate, Reason.RECORD));
        ranked.stream()
                .filter(candidate -> !gains.isEmpty()
                        && !gains.containsKey(candidate.quantity())
                        && candidate.distanceFrom(targetFraction) < FAR_OFF_TARGET)
                .limit((long) places - reasons.size())
                .forEach(candidate -> reasons.put(candidate, Reason.UNTRIED));
        for (int rank = 0; rank < ranked.size() && reasons.size() < places; rank++) {
            reasons.putIfAbsent(ranked.get(rank), Reason.RANK);
        }
        return reasons;
    }

    /** The pseudo-cost, discounted by the distance from the target. */
    public double merit(Branching candidate) {
        return gains.getOrDefault(candidate.quantity(), 0.0) * (1 - candidate.distanceFrom(targetFraction));
    }

    @Override
    public void note(Trial trial, double parentValue) {
        gains.merge(
                trial.branching().quantity(),
                Math.min(trial.left(), trial.right()) - parentValue,
                (old, latest) -> Double.isFinite(old) ? (old + latest) / 2 : latest);
    }

    /** Why a candidate is on the shortlist: it did well before, it has never been tried, or it is next by its fraction. */
    public enum Reason {
        RECORD,
        UNTRIED,
        RANK
    }
}
