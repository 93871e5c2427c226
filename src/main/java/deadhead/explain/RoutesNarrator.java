package deadhead.explain;

import deadhead.model.Solution;
import deadhead.trace.Event;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.state.SearchState;

/** Says how new best routes were built, and what they are good for. */
final class RoutesNarrator {
    private static final String IMPROVING =
            "tore out strings of services and put them back more cheaply, over and over";
    private final SearchState state;
    private final Notation say;

    RoutesNarrator(SearchState state) {
        this.state = state;
        say = new Notation(state.instance());
    }

    Explanation found(RoutesFound found) {
        Solution solution = found.solution();
        String source =
                switch (found.source()) {
                    case GIVEN -> "The run starts from";
                    case CONSTRUCTION -> "A quick construction gives";
                    case METAHEURISTIC, COLUMNS -> "A heuristic finds";
                    case SUPPLIED -> "Your heuristic finds";
                    case LARGE_MAP -> "A heuristic for large maps finds";
                    case INTEGER_NODE -> "The master of " + Notation.node(found.node()) + " spells out";
                };
        String cost = say.cost((double) solution.cost());
        String use = found.source() == Event.Source.LARGE_MAP
                ? "Their cost is an upper bound."
                : state.bounds().cutoff() < solution.cost()
                        ? "The cutoff stays at %s, which is lower."
                                .formatted(say.cost(state.bounds().cutoff()))
                        : "Their cost is an upper bound, and our cutoff: a node whose lower bound reaches %s can be pruned."
                                .formatted(cost);
        long services = state.instance().serviceCost();
        return new Explanation(
                "Routes of cost " + cost,
                "%s %s. %s %s"
                        .formatted(source, Notation.count(solution.routes().size(), "route"), how(found), use),
                "serving %s + deadheading %s = %s"
                        .formatted(say.cost((double) services), say.cost((double) (solution.cost() - services)), cost));
    }

    /** Path scanning takes no notice of a capped fleet, and the log does not say whether its routes happened to fit. */
    private String how(RoutesFound found) {
        boolean capped = state.settings().fleet().isCapped();
        return switch (found.source()) {
            case GIVEN -> "They were given, and only checked here.";
            case CONSTRUCTION ->
                "Path scanning always drives to the nearest unserved edge that fits, and Split cuts that order into the cheapest routes"
                        + (capped ? "; where those are too many, the demands are packed first." : ".");
            case METAHEURISTIC -> {
                boolean first = state.events().stream()
                                .filter(RoutesFound.class::isInstance)
                                .limit(2)
                                .count()
                        == 1;
                yield !first
                        ? "From earlier routes, it %s.".formatted(IMPROVING)
                        : capped
                                ? "It %s.".formatted(IMPROVING)
                                : "It first drove always to the nearest unserved edge, then %s.".formatted(IMPROVING);
            }
            case COLUMNS ->
                "From the routes of largest λ at %s, it %s.".formatted(Notation.node(found.node()), IMPROVING);
            case LARGE_MAP ->
                state.events().stream()
                                        .filter(event -> event instanceof RoutesFound routes
                                                && routes.source() == Event.Source.LARGE_MAP)
                                        .count()
                                > 1
                        ? "It reconnected the earlier routes where other streets offered a shorter way."
                        : "It keeps no table of distances, and joins each service to one that it finds nearby%s."
                                .formatted(capped ? ", as far as the fleet allows" : "");
            case SUPPLIED -> "They have passed the checker.";
            case INTEGER_NODE -> "They serve each required edge once.";
        };
    }
}
