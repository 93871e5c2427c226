package deadhead.walkthrough.branching;

import static deadhead.explain.Notation.number;
import static java.util.Objects.requireNonNull;

import deadhead.explain.Arithmetic;
import deadhead.explain.BranchWords;
import deadhead.explain.Explanation;
import deadhead.explain.Narrator;
import deadhead.explain.Notation;
import deadhead.explain.Ranking;
import deadhead.explain.Table;
import deadhead.figure.map.MapScene;
import deadhead.trace.Event.Branched;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.GainEstimate;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Shortlist;
import deadhead.trace.branching.Trial;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All candidates in their order, the line under those that are tried, and the trials so far. */
final class CandidateSlides {
    private final SearchState state;
    private final NodeState node;
    private final Notation say;
    private final Settings.Branches settings;
    private final Ranking ranking;
    private final boolean byGain;
    private final List<Trial> trials;
    private final List<Branching> order;

    CandidateSlides(SearchState state, NodeState node) {
        this.state = state;
        this.node = node;
        say = new Notation(state.instance());
        settings = state.settings().branches();
        ranking = Ranking.at(node, state.settings());
        byGain = ranking.goesBy(Shortlist.Reason.ESTIMATED_GAIN)
                && ranking.candidates().size() > 1;
        trials = node.trials();
        // A learner's choice is tried too, so it comes right under the line.
        order = Stream.of(
                        ranking.shortlisted().stream(),
                        trials.stream().map(Trial::branching),
                        chosen().stream(),
                        ranking.candidates().stream())
                .flatMap(part -> part)
                .distinct()
                .toList();
    }

    /** While a candidate is being tried, the first slide keeps the step's own words and map. */
    List<Slide> slides(boolean trying) {
        List<Table.Row> rows = order.stream().map(this::row).toList();
        List<Slide> slides = new ArrayList<>();
        if (trying) {
            slides.add(new Slide(
                    ranking.why(), table(rows, trials.get(trials.size() - 1).branching()), null));
        }
        Explanation why = new Explanation(
                ranking.candidates().isEmpty()
                        ? "The candidates"
                        : Notation.count(ranking.candidates().size(), "candidate"),
                ranking.why()
                        + (byGain ? "" : degrees())
                        + sets()
                        + (trials.isEmpty() || ranking.isSupplied() ? "" : " " + winner()));
        MapScene scene = NodeScene.of(state.instance(), node, "on the shortlist", ranking.shortlisted());
        table(rows, chosen().orElse(null))
                .pages()
                .forEach(page -> slides.add(new Slide(ranking.why(), page, why, scene)));
        for (Trial trial : trials) {
            slides.add(new Slide(
                    ranking.why(),
                    table(rows, trial.branching()),
                    new Narrator(state).trial(node, trial),
                    NodeScene.of(state.instance(), node, "candidate", List.of(trial.branching()))));
        }
        return slides;
    }

    private Optional<Branching> chosen() {
        return node.latest(Branched.class).map(Branched::branching);
    }

    private String degrees() {
        return order.stream().anyMatch(candidate -> candidate.quantity().rule() == Quantity.Rule.DEGREE)
                ? " A degree's fraction is its part of the way between two even numbers."
                : "";
    }

    private String sets() {
        return order.stream().anyMatch(candidate -> candidate.quantity() instanceof Quantity.SetDegree)
                ? " Each set grew from one vertex, along the cheapest edge or by the neighbour that kept its degree lowest."
                : "";
    }

    private String winner() {
        return settings.criterion() == Settings.Criterion.MIN
                ? "The largest min wins, then the largest max, then the first."
                : "The largest σ wins, and in a tie the first."
                        + (settings.alpha() > 0.5
                                ? " It weighs the weaker child more, since that one holds the bound down."
                                : "");
    }

    private SlideTable table(List<Table.Row> rows, @Nullable Branching lit) {
        List<String> titles = new ArrayList<>(List.of("candidate", "value"));
        if (!byGain) {
            titles.add("from " + number(settings.targetFraction()));
        }
        if (byGain || ranking.goesByPseudoCosts()) {
            titles.add(byGain ? "estimated gain" : "why");
        }
        if (!trials.isEmpty()) {
            titles.addAll(List.of("child ≤", "child ≥", BranchWords.score(settings)));
        }
        String[] formula = trial(lit).map(this::formula).stream().toArray(String[]::new);
        return new SlideTable(titles, rows, formula).lighting(lit == null ? SlideTable.NO_ROW : order.indexOf(lit));
    }

    private String formula(Trial trial) {
        String numbers = BranchWords.scoring(trial, settings, say);
        return settings.criterion() == Settings.Criterion.MIN
                ? "The score is the smaller child:  " + numbers
                : "(VI.4)  σ = α·min + (1 − α)·max" + numbers.substring("σ".length());
    }

    private Table.Row row(Branching candidate) {
        List<String> cells = new ArrayList<>(
                List.of(say.quantity(candidate.quantity()) + choice(candidate), number(candidate.value())));
        if (!byGain) {
            cells.add(number(ranking.distance(candidate)));
        }
        if (byGain || ranking.goesByPseudoCosts()) {
            cells.add(byGain ? gain(candidate) : reason(candidate));
        }
        if (!trials.isEmpty()) {
            cells.addAll(trial(candidate)
                    .map(trial ->
                            List.of(BranchWords.left(trial, say), say.cost(trial.right()), say.cost(trial.score())))
                    .orElse(List.of("", "", "")));
        }
        int place = ranking.shortlisted().indexOf(candidate);
        boolean lastPlace = place >= 0 && place == ranking.shortlisted().size() - 1 && order.size() > place + 1;
        return Table.Row.of(new Selection.OfBranching(candidate), cells)
                .styledIf(place < 0 && trial(candidate).isEmpty(), Table.Style.MUTED)
                .styledIf(lastPlace, Table.Style.RULE_BELOW);
    }

    private String gain(Branching candidate) {
        GainEstimate gain = GainEstimate.of(candidate, state.instance());
        double asPrinted =
                Notation.printed(gain.move()) * say.printedCost((double) gain.cheapestEdge()) / Math.sqrt(gain.edges());
        return "%s·%s/√%d %s"
                .formatted(
                        number(gain.move()),
                        say.cost((double) gain.cheapestEdge()),
                        gain.edges(),
                        Arithmetic.gives(asPrinted, say.cost(gain.value())));
    }

    private String reason(Branching candidate) {
        return requireNonNull(ranking.shortlist()).places().stream()
                .filter(place -> place.candidate().equals(candidate))
                .map(place -> switch (place.reason()) {
                    case PSEUDO_COST, ESTIMATED_GAIN -> "gain " + say.cost(place.score());
                    case UNTRIED -> "new";
                    case FRACTION -> "nearest";
                    case SUPPLIED -> "";
                })
                .findFirst()
                .orElse("");
    }

    private String choice(Branching candidate) {
        return node.latest(Branched.class)
                .map(branched -> branched.branching().equals(candidate)
                        ? branched.advised() == null ? ", chosen" : ", yours"
                        : candidate.equals(branched.advised()) ? ", advised" : "")
                .orElse("");
    }

    private Optional<Trial> trial(@Nullable Branching candidate) {
        return trials.stream()
                .filter(trial -> trial.branching().equals(candidate))
                .findFirst();
    }
}
