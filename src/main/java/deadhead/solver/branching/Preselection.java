package deadhead.solver.branching;

import deadhead.model.Instance;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.GainEstimate;
import deadhead.trace.branching.Shortlist;
import deadhead.trace.branching.Trial;
import java.util.Comparator;
import java.util.List;

/** Chooses the candidates that strong branching tries, with no LP. */
public interface Preselection {

    /** The largest {@link GainEstimate}s. They are rounded, so that ties go by rank and not by the LP's last digits. */
    static Preselection byEstimatedGain(Instance instance) {
        return (ranked, places) -> new Shortlist(ranked.stream()
                .map(candidate -> new Shortlist.Place(
                        candidate,
                        Shortlist.Reason.ESTIMATED_GAIN,
                        GainEstimate.of(candidate, instance).value()))
                .sorted(Comparator.comparingLong(place -> -Math.round(1e6 * place.score())))
                .limit(places)
                .toList());
    }

    Shortlist of(List<Branching> ranked, int places);

    /** Told of each trial, and of the value of the node at which it was made. */
    default void note(Trial trial, double parentValue) {}
}
