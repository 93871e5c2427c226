package deadhead.trace.branching;

import java.util.List;

/** The candidates that strong branching will try, in that order. Without strong branching, it is the one that is taken. */
public record Shortlist(List<Place> places) {

    /** The chapter's: the first few of the candidates, which are ranked by their fractions. */
    public static Shortlist firstOf(List<Branching> ranked, int places) {
        return new Shortlist(ranked.stream()
                .limit(places)
                .map(candidate -> new Place(candidate, Reason.FRACTION, 0))
                .toList());
    }

    public List<Branching> candidates() {
        return places.stream().map(Place::candidate).toList();
    }

    public boolean goesBy(Reason reason) {
        return places.stream().anyMatch(place -> place.reason == reason);
    }

    /** The score is the pseudo-cost or the estimated gain that earned the place, and otherwise 0. */
    public record Place(Branching candidate, Reason reason, double score) {}

    /** What earned a candidate its place. */
    public enum Reason {
        /** Its fraction is near the target. */
        FRACTION,
        PSEUDO_COST,
        /** It has no pseudo-cost yet. */
        UNTRIED,
        /** See {@link GainEstimate}. */
        ESTIMATED_GAIN,
        /** A supplied rule gets every candidate, and probes those that it wants. */
        SUPPLIED
    }
}
