package deadhead.explain;

import deadhead.trace.Event;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Priced;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.stream.Stream;

/** What a run has cost so far, to set beside another's. */
public record RunEffort(SearchState state) {
    public static final List<String> NAMES = List.of("Nodes", "Probes", "Columns", "LPs solved", "Pricings", "Labels");

    /** In the order of the names. Strong branching's LPs and pricings are no events, so the last three come with the result. */
    public List<String> counts() {
        long probes = state.events().stream()
                .mapToLong(event ->
                        event instanceof CandidateTried tried ? (tried.trial().triedLeft() ? 2 : 1) : 0)
                .sum();
        long columns = state.events().stream()
                .mapToLong(event -> event instanceof Priced priced ? priced.added() : 0)
                .sum();
        List<String> work = state.result()
                .map(result -> result.effort().counts())
                .map(counts -> List.of("" + counts.lps(), "" + counts.pricings(), "" + counts.labels()))
                .orElse(List.of("–", "–", "–"));
        return Stream.concat(Stream.of(nodes(), probes, columns).map(String::valueOf), work.stream())
                .toList();
    }

    /** How it stands, in a sentence that begins with those words if it has not ended. */
    public String summary(String unfinished) {
        Notation say = new Notation(state.instance());
        String status = state.result()
                .map(result -> switch (result.status()) {
                    case OPTIMAL -> "Optimal at";
                    case BOUND -> "Ends on only a bound,";
                    case LIMIT -> "Stopped at bound";
                    case INFEASIBLE -> "Infeasible, bound";
                })
                .orElse(unfinished + ", bound");
        double best = state.bounds().best();
        return "%s %s after %s.".formatted(status, say.cost(state.bounds().lower()), Notation.count(nodes(), "node"))
                + (nodes() == 0
                        ? ""
                        : " Root bound " + say.cost(state.node(Event.ROOT).bound()) + ".")
                + (Double.isFinite(best) && best > state.bounds().lower()
                        ? " Best routes " + say.cost(best) + "."
                        : "");
    }

    private long nodes() {
        return state.events().stream().filter(NodeSolved.class::isInstance).count();
    }
}
