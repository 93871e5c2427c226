package deadhead.explain;

import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.trace.Event;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.Settings;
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
                    case DIVE -> "The dive ends on";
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

    Explanation dived(Event.Dived dived) {
        Instance instance = state.instance();
        int left = instance.requiredEdges().size()
                - dived.fixed().stream()
                        .mapToInt(route -> route.services().length)
                        .sum();
        String fixed =
                "Of the master's routes that serve no edge twice, the largest λ is %s. The dive sets it to 1, and "
                        .formatted(Notation.number(dived.lambda()));
        String rest = left == 0
                ? "no edge is left. "
                : "prices again for the %s left. ".formatted(Notation.count(left, "edge"));
        String outcome = dived.value() == null
                ? "It finds no routes that fit, and gives up."
                : "The master now costs %s, which is no bound%s"
                        .formatted(
                                say.cost(dived.value()),
                                dived.abandoned()
                                        ? ". That leaves no room under the cutoff %s, so the dive gives up."
                                                .formatted(
                                                        say.cost(state.bounds().cutoff()))
                                        : ": a dive never tries the other choice.");
        return new Explanation(
                "Diving: route %d is fixed".formatted(dived.fixed().size()), fixed + rest + outcome);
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
                        ? state.settings().heuristics().first() == Settings.Heuristic.METAHEURISTIC
                                ? "In one small region of the map after another, it %s.".formatted(IMPROVING)
                                : "It reconnected the earlier routes where other streets offered a shorter way."
                        : "It keeps no table of distances, and joins each service to one that it finds nearby%s."
                                .formatted(capped ? ", as far as the fleet allows" : "");
            case SUPPLIED -> "They have passed the checker.";
            case DIVE -> "Pricing made each of them, and no local search has touched them.";
            case INTEGER_NODE -> "They serve each required edge once.";
        };
    }
}
