package deadhead.explain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.io.library.Bundled;
import deadhead.model.Instance;
import deadhead.model.TownGenerator;
import deadhead.testing.Moments;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.Priced;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.state.Bounds;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads the sums off the explanations, as a student would, and does them again. */
class NarratorTest {
    private static final String NUMBER = "(−?[\\d.]+)";

    private static double value(String text) {
        return Double.parseDouble(text.replace('−', '-').replace("\u00a0", "").replace("+", ""));
    }

    private static double[] numbers(Matcher match) {
        return IntStream.rangeClosed(1, match.groupCount())
                .mapToDouble(group -> value(match.group(group)))
                .toArray();
    }

    private static Matcher match(String pattern, String line) {
        return Pattern.compile(pattern.replace("#", NUMBER)).matcher(line);
    }

    @Test
    void aRouteWhoseReducedCostShowsAsZeroIsSaidToBeNegative() {
        Settings unaided = Settings.textbook().with(draft -> draft.heuristic = Settings.Heuristic.NONE);
        SearchState now = Moments.after(Priced.class, Runs.solve(TownGenerator.generate(3, 3, 3, 1), unaided))
                .get(0);
        Priced priced = (Priced) now.last().orElseThrow();
        Iteration real = priced.detail();
        Duals duals = real.duals();
        double fleet = duals.fleet() + duals.reducedCost(real.best()) + 0.00001;
        Duals barely = new Duals(duals.reward(), duals.price(), duals.reducedCost(), fleet, List.of(), List.of());
        Iteration changed = new Iteration(real.master(), barely, false, real.best(), null, null, null, null);
        PricingNarrator narrator = new PricingNarrator(now, now.node(Event.ROOT));

        assertThat(narrator.priced(priced).text()).doesNotContain("decimals");
        assertThat(narrator.priced(new Priced(Event.ROOT, priced.value(), false, null, 1, changed, null))
                        .text())
                .contains("negative only past the decimals shown");
    }

    @Test
    void everySumShownAddsUp() {
        Set<String> kinds = new HashSet<>();
        for (String name : List.of("market-town", "far-bank", "hard-choices", "false-bottom", "old-town")) {
            for (Settings settings : List.of(
                    Settings.textbook().with(draft -> draft.cutFirst = name.length() > 8),
                    Settings.exact()
                            .with(draft -> draft.rules =
                                    Set.of(name.equals("false-bottom") ? Rule.SUCCESSION : Rule.DEGREE)))) {
                Replay replay = new Replay(Bundled.named(name), settings);
                for (Event event : Runs.solve(
                                Bundled.named(name),
                                settings.with(draft -> draft.nodeLimit =
                                        name.equals("old-town") ? (settings.accelerated() ? 1 : 0) : 15))
                        .events()) {
                    replay.apply(event);
                    Explanation explanation = new Narrator(replay.state()).now();
                    assertThat(explanation.toString())
                            .doesNotContain("null", "NaN", "%s", "99999")
                            .doesNotContainPattern("−0(?![.\\d])");
                    explanation.arithmetic().stream()
                            .filter(line -> !line.contains("∞"))
                            .forEach(line -> kinds.add(check(line.replace('≈', '='))));
                }
            }
        }
        assertThat(kinds)
                .containsExactlyInAnyOrder(
                        "reduced cost",
                        "routes",
                        "capacity",
                        "odd",
                        "fixing",
                        "gap",
                        "score",
                        "transitions",
                        "stretches",
                        "runs",
                        "pairs");
    }

    private static String check(String line) {
        Matcher sum;
        if (line.startsWith("pays") || line.startsWith("earns")) {
            List<MatchResult> terms = Pattern.compile("(−\u00a0)?(?:(\\d+)·)?([\\d.]+)\u00a0\\[")
                    .matcher(line)
                    .results()
                    .toList();
            double total = 0;
            double rounding = 0.005;
            for (MatchResult term : terms) {
                double times = term.group(2) == null ? 1 : value(term.group(2));
                assertThat(value(term.group(3))).as(line).isPositive();
                total += (term.group(1) == null ? times : -times) * value(term.group(3));
                rounding += 0.005 * times;
            }
            assertThat(total)
                    .as(line)
                    .isCloseTo(value(line.substring(line.lastIndexOf(' ') + 1)), within(rounding + 1e-9));
            return "reduced cost";
        }
        if ((sum = match("reduced cost = # − \\(?#\\)? = #", line)).matches()) {
            assertThat(numbers(sum)[0] - numbers(sum)[1]).as(line).isCloseTo(numbers(sum)[2], within(0.016));
            return "reduced cost";
        }
        if ((sum = match("serving # \\+ deadheading # = #", line)).matches()) {
            assertThat(numbers(sum)[0] + numbers(sum)[1]).isEqualTo(numbers(sum)[2]);
            return "routes";
        }
        if ((sum = match("transitions # − # = #", line)).matches()) {
            assertThat(numbers(sum)[0] - numbers(sum)[1]).isEqualTo(numbers(sum)[2]);
            return "transitions";
        }
        if ((sum = match(".*: pairs = # [>≤] 1", line)).matches()) {
            assertThat(numbers(sum)[0] > 1).as(line).isEqualTo(line.contains(">"));
            return "pairs";
        }
        if ((sum = match(".*: (?:runs|stretches) = # [<≥] #", line)).matches()) {
            assertThat(numbers(sum)[0] < numbers(sum)[1]).as(line).isEqualTo(line.contains("<"));
            return line.contains("runs") ? "runs" : "stretches";
        }
        if ((sum = match("σ = #·# \\+ #·# = #", line)).matches()) {
            double[] n = numbers(sum);
            assertThat(n[0] * n[1] + n[2] * n[3]).as(line).isCloseTo(n[4], within(0.011));
            return "score";
        }
        if ((sum = match(".* [≤≥] # [+−] ⌊\\(# − #\\) / #⌋ = #", line)).matches()) {
            double[] n = numbers(sum);
            assertThat((n[1] - n[2]) / n[3] - Math.abs(n[4] - n[0])).as(line).isBetween(-0.02, 1.02);
            return "fixing";
        }
        if ((sum = match("gap # − # [=≈] #", line)).matches()) {
            double[] n = numbers(sum);
            assertThat(n[0] - n[1]).as(line).isCloseTo(n[2], within(0.011));
            return "gap";
        }
        if ((sum = match(".* = # [<≥] 2·# − # = #", line)).matches()) {
            double[] n = numbers(sum);
            assertThat(2 * n[1] - n[2]).isEqualTo(n[3]);
            assertThat(n[0] < n[3]).as(line).isEqualTo(line.contains("<"));
            return "capacity";
        }
        assertThat((sum = match(".* = # [<≥] 1", line)).matches()).as(line).isTrue();
        assertThat(numbers(sum)[0] < 1).as(line).isEqualTo(line.contains("<"));
        return "odd";
    }

    @ParameterizedTest
    @CsvSource({
        "0.49999999, 0.5",
        "-0.0000001, 0",
        "346.2083, 346.21",
        "346.996, 346.996",
        "0.0004, 0.0004",
        "-6.5, −6.5",
        "12000000, 12000000",
        "Infinity, ∞"
    })
    void numbersAreRoundedButNeverMadeToLookWhole(double value, String shown) {
        assertThat(Notation.number(value)).isEqualTo(shown);
    }

    @Test
    void theMastersTableCoversEachEdgeOnceAndPricesItsRoutesAtZero() {
        SearchState end = Runs.solve(Bundled.named("market-town"), Settings.textbook());
        List<Table.Row> routes =
                MasterTable.of(end, end.node(0)).rows().stream().skip(1).toList();

        for (int column = 3; column < 3 + end.instance().requiredEdges().size(); column++) {
            int edge = column;
            assertThat(routes.stream()
                            .mapToDouble(line -> line.cells().get(1).value()
                                    * Objects.requireNonNullElse(
                                            line.cells().get(edge).value(), 0.0))
                            .sum())
                    .isCloseTo(1, within(1e-6));
        }
        assertThat(routes)
                .filteredOn(line -> line.cells().get(1).value() > 0)
                .isNotEmpty()
                .allMatch(line -> line.cells().get(2).text().equals("0"));
    }

    @Test
    void theChangesInDeadheadingAddUpToTheChangeInTheBound() {
        SearchState end = Runs.solve(Bundled.named("market-town"), Settings.textbook());
        Table changes = ChangeTable.of(end, end.node(1));

        double moved = changes.rows().stream()
                .filter(line -> line.selection() instanceof Selection.OfEdge)
                .mapToDouble(line -> end.instance()
                                .edge(((Selection.OfEdge) line.selection()).id())
                                .cost()
                        * (line.cells().get(2).value() - line.cells().get(1).value()))
                .sum();

        assertThat(moved)
                .isPositive()
                .isCloseTo(end.node(1).bound() - end.node(0).bound(), within(1e-4));
        assertThat(changes.rows())
                .extracting(line -> line.cells().get(0).text())
                .contains("route came", "route went");
    }

    @Test
    void aPruningSpeaksOfCheaperRoutesOnlyWhenRoutesStandBehindTheCutoff() {
        Set<Boolean> seen = new HashSet<>();
        Instance town = Bundled.named("market-town");
        for (double upperBound : new double[] {341, 343.5, Double.POSITIVE_INFINITY}) {
            Settings settings = Settings.textbook().with(draft -> draft.upperBound = upperBound);
            Replay replay = new Replay(town, settings);
            for (Event event : Runs.solve(town, settings).events()) {
                replay.apply(event);
                if (Milestone.PRUNING.test(event)) {
                    boolean onlyABound =
                            replay.bounds().cutoff() < replay.bounds().best();
                    seen.add(onlyABound);
                    assertThat(new Narrator(replay.state()).now().text())
                            .contains(onlyABound ? "only a bound" : "cheaper")
                            .doesNotContain(onlyABound ? "cheaper" : "only a bound");
                }
            }
        }

        assertThat(seen).hasSize(2);
    }

    @Test
    void anOpenGapNeverReadsZero() {
        assertThat(Notation.gap(new Bounds(4e12, 4e12, 4e12 + 9))).isEqualTo("< 0.0001%");
        assertThat(Notation.gap(new Bounds(346.9999999999, 347, 347))).isEqualTo("0%");
    }

    @Test
    void theGlossaryLinksEachTermOnceAndLosesNoText() {
        String text = "Reduced cost fixing uses the cutoff, and the cutoff prunes.";
        List<Glossary.Span> spans = Glossary.link(text);

        assertThat(spans.stream().map(Glossary.Span::text).collect(joining())).isEqualTo(text);
        assertThat(spans)
                .filteredOn(span -> span.term() != null)
                .extracting(span -> span.term().name())
                .containsExactly("Reduced cost fixing", "Cutoff");
    }
}
