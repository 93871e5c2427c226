package deadhead.walkthrough.branching;

import deadhead.explain.Arithmetic;
import deadhead.explain.Notation;
import deadhead.explain.Ranking;
import deadhead.model.Instance;
import deadhead.solver.branching.Promise;
import deadhead.solver.branching.PseudoCosts;
import deadhead.solver.branching.Shortlist;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The candidates that have a place in strong branching, in the order in which they are tried.
 *
 * @param reasons for each, why it has its place; empty where that goes by rank alone
 * @param why the rule that chose them, in a sentence or two
 */
record Shortlisted(List<Branching> candidates, Map<Branching, String> reasons, String why, boolean byPromise) {
    Shortlisted(List<Branching> candidates, Map<Branching, String> reasons, String why) {
        this(candidates, reasons, why, false);
    }

    static Shortlisted at(SearchState state, NodeState node, Ranking ranking) {
        List<Branching> tried = node.trials().stream().map(Trial::branching).toList();
        if (ranking.candidates().isEmpty()) {
            return new Shortlisted(tried, Map.of(), "To save memory, the other candidates were not kept.");
        }
        if (ranking.strong() && ranking.candidates().size() > 1 && usesPromise(state)) {
            return byPromise(ranking, state.instance());
        }
        Shortlisted byRank = new Shortlisted(
                Shortlist.FIRST.of(ranking.candidates(), ranking.places()), Map.of(), whyByRank(ranking));
        if (!state.settings().shortcuts()
                || !ranking.strong()
                || ranking.places() == ranking.candidates().size()) {
            return byRank;
        }
        List<CandidateTried> earlier = state.events().stream()
                .takeWhile(event -> !(event instanceof NodeOpened && event.node() == node.id()))
                .filter(CandidateTried.class::isInstance)
                .map(CandidateTried.class::cast)
                .toList();
        return earlier.isEmpty()
                ? byRank
                : pseudoCosts(state, earlier)
                        .map(costs -> byRecord(costs, ranking, new Notation(state.instance())))
                        .orElseGet(
                                () -> new Shortlisted(
                                        tried.stream().limit(ranking.places()).toList(),
                                        Map.of(),
                                        "Half the places went by pseudo-costs. To save memory, the values behind those were not kept."));
    }

    /** A run from an earlier release may not, whatever its size, so any trial on record has the last word. */
    private static boolean usesPromise(SearchState state) {
        Settings settings = state.settings();
        return state.events().stream()
                .filter(CandidateTried.class::isInstance)
                .findFirst()
                .map(tried -> ((CandidateTried) tried).trial().phases() != null)
                .orElseGet(() -> settings.shortcuts()
                        && !settings.branches().full()
                        && !state.instance().isSmall());
    }

    private static Shortlisted byPromise(Ranking ranking, Instance instance) {
        Notation say = new Notation(instance);
        Map<Branching, String> sums = new HashMap<>();
        for (Branching candidate : ranking.candidates()) {
            Promise promise = Promise.of(candidate, instance);
            sums.put(
                    candidate,
                    "%s·%s/√%d %s"
                            .formatted(
                                    Notation.number(promise.move()),
                                    say.cost((double) promise.cheapestEdge()),
                                    promise.edges(),
                                    Arithmetic.gives(
                                            Notation.printed(promise.move())
                                                    * say.printedCost((double) promise.cheapestEdge())
                                                    / Math.sqrt(promise.edges()),
                                            say.cost(promise.value()))));
        }
        return new Shortlisted(
                Promise.shortlist(instance).of(ranking.candidates(), ranking.places()),
                sums,
                "The %d candidates of most promise are tried. Promise is the move to the nearer branch, times the cost of the cheapest edge counted, divided by √(edges counted)."
                        .formatted(ranking.places()),
                true);
    }

    /** The solver's own record, as it stood after these trials. Empty if a long run has dropped a parent's value. */
    private static Optional<PseudoCosts> pseudoCosts(SearchState state, List<CandidateTried> trials) {
        PseudoCosts costs = new PseudoCosts(state.settings().branches().targetFraction());
        for (CandidateTried tried : trials) {
            Relaxation parent = state.node(tried.node()).relaxation();
            if (parent == null) {
                return Optional.empty();
            }
            costs.note(tried.trial(), parent.value());
        }
        return Optional.of(costs);
    }

    private static Shortlisted byRecord(PseudoCosts costs, Ranking ranking, Notation say) {
        Map<Branching, String> reasons = new LinkedHashMap<>();
        costs.reasons(ranking.candidates(), ranking.places())
                .forEach((candidate, reason) -> reasons.put(
                        candidate,
                        switch (reason) {
                            case RECORD -> "gain " + say.cost(costs.merit(candidate));
                            case UNTRIED -> "new";
                            case RANK -> "nearest";
                        }));
        return new Shortlisted(
                List.copyOf(reasons.keySet()),
                reasons,
                "Up to %d places go by gain: the pseudo-cost from earlier trials, times 1 less the distance. Then come new candidates within %s of the target, and then the nearest. Ties go by %s."
                        .formatted(
                                ranking.places() / 2, Notation.number(PseudoCosts.FAR_OFF_TARGET), ranking.tieBreak()));
    }

    private static String whyByRank(Ranking ranking) {
        int places = ranking.places();
        if (ranking.candidates().size() == 1) {
            return "There is only one candidate, so the solver has no choice.";
        }
        if (places == ranking.candidates().size()) {
            return "All %d candidates are tried.".formatted(places);
        }
        String target = Notation.number(ranking.settings().targetFraction());
        String rule = places == 1
                ? "The solver takes the candidate whose fraction is nearest to %s.".formatted(target)
                : "The %d candidates whose fractions are nearest to %s are tried.".formatted(places, target);
        List<Branching> tied = ranking.tiedAtTheLine();
        if (tied.isEmpty()) {
            return rule;
        }
        int left = places - ranking.candidates().indexOf(tied.get(0));
        return rule
                + " At the distance %s, %d tie for %s, and ties go by %s."
                        .formatted(
                                Notation.number(ranking.distance(tied.get(0))),
                                tied.size(),
                                Notation.count(left, "place"),
                                ranking.tieBreak());
    }
}
