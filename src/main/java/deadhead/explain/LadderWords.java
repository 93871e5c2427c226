package deadhead.explain;

import deadhead.model.EdgeValues;
import deadhead.trace.Result;
import deadhead.trace.state.Neighbourhoods;
import deadhead.trace.study.Cheat;
import deadhead.trace.study.Ladder;
import deadhead.trace.study.Ladder.Unsolved;
import deadhead.trace.study.Rung;
import java.util.List;
import java.util.Locale;

/** Says what each rung of the ladder is, what it cost, and how its solution cheats. */
public final class LadderWords {
    public static final List<String> TITLES = List.of("relaxation", "bound", "gap closed", "rows", "columns", "labels");

    private final Ladder ladder;
    private final Notation say;

    public LadderWords(Ladder ladder, Notation say) {
        this.ladder = ladder;
        this.say = say;
    }

    public String name(Rung rung) {
        return switch (rung) {
            case SERVICES -> "services alone";
            case COMPACT -> "compact LP";
            case ONE_INDEX -> "one-index LP";
            case Q_ROUTES -> "q-routes";
            case NG_ROUTES -> "ng-routes, Δ = " + ladder.ng();
            case ELEMENTARY -> "elementary routes";
            case ODD_CUTS -> "ng + odd cuts";
            case CAPACITY_CUTS -> "+ capacity cuts";
            case SUBSET_ROWS -> "+ subset-row cuts";
        };
    }

    /** A cell for each of the {@link #TITLES}. */
    public List<String> row(Rung rung) {
        if (ladder.state(rung) instanceof Ladder.Solved solved) {
            return List.of(
                    name(rung),
                    say.cost(solved.value()),
                    closed(solved.value()),
                    count(solved.rows()),
                    count(solved.columns()),
                    count(solved.labels()));
        }
        String why =
                switch ((Unsolved) ladder.state(rung)) {
                    case WAITING -> "…";
                    case TOO_LONG -> "too slow";
                    case INFEASIBLE -> "infeasible";
                };
        return List.of(name(rung), why, "", "", "", "");
    }

    /** The row over all rungs. Routes that are not proven optimal are not called so. */
    public List<String> top() {
        String none = ladder.result() == null
                ? "…"
                : ladder.result().status() == Result.Status.INFEASIBLE ? "infeasible" : "none";
        return List.of(
                ladder.isOptimal() ? "optimal routes" : "best routes found",
                ladder.best().map(best -> say.cost((double) best.cost())).orElse(none),
                "",
                "",
                "",
                "");
    }

    public Explanation overview() {
        return new Explanation(
                "The ladder of bounds",
                "A relaxation drops some rule of the problem, so its optimum is a lower bound. A higher one prunes more nodes, but costs more to solve. Click a rung to see its solution, and how that cheats.",
                "gap closed = (bound − services) / (best routes − services)");
    }

    public Explanation explainTop() {
        return new Explanation(
                top().get(0) + ": " + top().get(1),
                ladder.isOptimal()
                        ? "These are real routes, and the exact preset has proven that none cost less. What the rungs leave open is closed by branching."
                        : ladder.result() == null
                                ? "The exact preset is still looking for them."
                                : ladder.result().status() == Result.Status.INFEASIBLE
                                        ? ladder.result().message()
                                        : "The time did not allow a proof, so the optimum may be lower, and each rung may close more of the true gap.");
    }

    public Explanation explain(Rung rung) {
        if (ladder.state(rung) instanceof Ladder.Solved solved) {
            Cheat cheat = solved.cheat();
            return new Explanation(
                    title(rung) + ": " + say.cost(solved.value()),
                    meaning(rung) + " " + (cheat == null ? noCheat(rung) : cheat(rung, cheat)),
                    cheat instanceof Cheat.Violated violated
                            ? List.of(CutWords.inequality(violated.cut(), solved.solution()))
                            : List.of());
        }
        String why =
                switch ((Unsolved) ladder.state(rung)) {
                    case WAITING -> "It is being worked out.";
                    case TOO_LONG -> "Here it would take too long, so it has no value.";
                    case INFEASIBLE -> "Even in fractions, nothing fits the fleet.";
                };
        return new Explanation(title(rung), meaning(rung) + " " + why);
    }

    private String title(Rung rung) {
        return switch (rung) {
            case SERVICES, COMPACT, ONE_INDEX -> Notation.capitalised(name(rung));
            case Q_ROUTES, NG_ROUTES, ELEMENTARY -> "Over " + name(rung);
            case ODD_CUTS -> "With odd cuts";
            case CAPACITY_CUTS -> "With capacity cuts";
            case SUBSET_ROWS -> "With subset-row cuts";
        };
    }

    private static String meaning(Rung rung) {
        return switch (rung) {
            case SERVICES -> "Every solution pays for serving each required edge once, and this pays for nothing else.";
            case COMPACT ->
                "The compact model has variables for each vehicle and edge, and its LP lets them be fractions.";
            case ONE_INDEX -> "It has only the zₑ, with all odd and capacity cuts, and knows no vehicles or routes.";
            case Q_ROUTES ->
                "The master mixes whole routes that fit the capacity. A q-route may serve an edge again, though not twice in a row.";
            case NG_ROUTES -> "An ng-route may serve an edge again only after going far enough to forget it.";
            case ELEMENTARY ->
                "Only real routes are mixed. That is the Dantzig-Wolfe bound of the compact model, and the hardest pricing.";
            case ODD_CUTS -> "The master over ng-routes, with all odd cuts.";
            case CAPACITY_CUTS -> "With all capacity cuts too, this is the chapter's root.";
            case SUBSET_ROWS ->
                "With all subset-row cuts on three edges too. They are not robust, so they cost labels.";
        };
    }

    private String cheat(Rung rung, Cheat cheat) {
        if (cheat instanceof Cheat.OddVertices odd) {
            return "The cheat: vertices %s have odd degree, which closed routes never give."
                    .formatted(Notation.list(say.vertices(odd.vertices())));
        }
        if (cheat instanceof Cheat.SplitVehicles split) {
            String shares =
                    split.vehicles() == 1 ? "" : " Each of %d serves 1/%1$d of every edge.".formatted(split.vehicles());
            String bothWays = EdgeValues.isFractional(split.forward())
                    ? " Edge %s is served %s one way and %s the other, which saves driving back."
                            .formatted(
                                    say.edge(split.edge()),
                                    Notation.number(split.forward()),
                                    Notation.number(1 - split.forward()))
                    : "";
            return "The cheat: vehicles are split in pieces." + shares + bothWays;
        }
        if (cheat instanceof Cheat.Repeat repeat) {
            int edge = Neighbourhoods.Repeat.in(repeat.share().route()).get(0).edge();
            return "The cheat: this route, with λ = %s, serves %s more than once, and is counted each time. It is no %s."
                    .formatted(
                            Notation.number(repeat.share().lambda()),
                            say.edge(edge),
                            rung == Rung.Q_ROUTES ? "ng-route" : "elementary route");
        }
        if (cheat instanceof Cheat.Violated violated) {
            return "The cheat breaks the %s cut on %s"
                    .formatted(CutWords.family(violated.cut().family()), new CutWords(say).reason(violated.cut()));
        }
        return "The cheat: zₑ is fractional on %s.%s"
                .formatted(
                        Notation.count(((Cheat.Fractional) cheat).edges().size(), "edge"),
                        rung == Rung.SUBSET_ROWS ? " That is left to branching." : "");
    }

    private static String noCheat(Rung rung) {
        return switch (rung) {
            case SERVICES, ONE_INDEX ->
                "Its z is whole and every degree is even, though routes that drive just this z need not exist.";
            case COMPACT -> "Here it serves no edge in parts.";
            case Q_ROUTES -> "Here it uses only ng-routes, so the next rung is no higher.";
            case NG_ROUTES -> "Here no route in use does so, so the next rung is no higher.";
            case ELEMENTARY -> "Here its solution breaks no odd cut.";
            case ODD_CUTS -> "No capacity cut was found that its solution breaks.";
            case CAPACITY_CUTS -> "Its solution breaks no subset-row cut, so the next rung is no higher.";
            case SUBSET_ROWS -> "Here its z is whole, and every degree is even.";
        };
    }

    /** Rounded down, so that 100% means that the bound reaches the routes. */
    private String closed(double value) {
        double services = (double) ladder.instance().serviceCost();
        return ladder.best()
                .filter(best -> best.cost() > services)
                .map(best ->
                        Notation.number(Math.floor(1000 * (value - services) / (best.cost() - services) + 1e-4) / 10)
                                + "%")
                .orElse("");
    }

    private static String count(long count) {
        return count == 0 ? "" : String.format(Locale.ROOT, "%,d", count);
    }
}
