package deadhead.explain;

import deadhead.trace.Result;
import deadhead.trace.relaxation.Flaw;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;

/** Says what a finished run has proven, and what it has not. */
final class Ending {
    private final SearchState state;
    private final Notation say;

    Ending(SearchState state) {
        this.state = state;
        say = new Notation(state.instance());
    }

    Explanation explain(Result result) {
        Explanation verdict = verdict(result);
        return new Explanation(
                verdict.title(), Caveats.after(verdict.text(), state.instance()), ReplyWords.tally(state.events()));
    }

    private Explanation verdict(Result result) {
        String bound = say.cost(result.lowerBound());
        String routes = result.best() == null
                ? "No routes are known."
                : "The best routes known cost %s."
                        .formatted(say.cost((double) result.best().cost()));
        return switch (result.status()) {
            case OPTIMAL ->
                new Explanation(
                        "Optimal: " + bound,
                        result.nodes() == 0
                                ? "These routes cost %s, and so does the lower bound, so they are optimal. No search was needed."
                                        .formatted(bound)
                                : "No open node is left that could hold anything cheaper, so these routes of cost %s are optimal. The proof took %s and %s."
                                        .formatted(
                                                bound,
                                                Notation.count(result.nodes(), "node"),
                                                Notation.count(result.cuts(), "distinct cut")));
            case BOUND ->
                new Explanation(
                        bound + " is a lower bound, not a solution", routes + " " + whyOnlyABound(result, bound));
            case LIMIT ->
                new Explanation(
                        "Stopped with a lower bound of " + bound,
                        "%s It is proven that no routes cost less than %s. %s"
                                .formatted(result.message(), bound, routes));
            case INFEASIBLE -> new Explanation("There is no solution", result.message());
        };
    }

    private String whyOnlyABound(Result result, String bound) {
        if (!result.message().isEmpty()) {
            return "%s No routes cost less than %s.".formatted(result.message(), bound);
        }
        return state.boundingNode()
                .map(node ->
                        "No routes cost less than %s, but perhaps all cost more. The search ends on %s, which you can pick in the tree. %s"
                                .formatted(bound, Notation.node(node.id()), flaw(node)))
                .orElseGet(() -> "The search was told to prune at %s, and has proven that no routes cost less than %s."
                        .formatted(say.cost(state.settings().search().upperBound()), bound));
    }

    /** Why a node that cannot be branched on is no solution. */
    String flaw(NodeState node) {
        Relaxation relaxation = node.relaxation();
        if (relaxation == null || !relaxation.z().fractional().isEmpty()) {
            return "No branching rule that is switched on applies, yet its routes are fractional.";
        }
        Flaw flaw = Flaw.of(state.instance(), relaxation).orElse(null);
        if (flaw instanceof Flaw.OddVertices odd) {
            return "Every zₑ is whole, but the routes are fractional, and vertices %s have odd degree, which closed routes never give."
                    .formatted(Notation.list(say.vertices(odd.vertices())));
        }
        if (flaw instanceof Flaw.SplitService split) {
            return "Every zₑ is whole, but the routes are fractional: edge %s is served by %s with λ = %s."
                    .formatted(
                            say.street(split.edge()),
                            Notation.count(split.shares().size(), "route"),
                            Notation.list(split.shares().stream()
                                    .map(share -> Notation.number(share.lambda()))
                                    .toList()));
        }
        return "Every zₑ is whole, but its routes are no solution.";
    }
}
