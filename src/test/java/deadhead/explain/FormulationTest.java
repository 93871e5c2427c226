package deadhead.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.io.library.Bundled;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Does the formulation's sums again from the printed terms, at every solved LP of runs with cuts, branches and fixings. */
class FormulationTest {
    private static final Pattern TERM = Pattern.compile("([+−]\u00a0)?[\\d.]+(?=[ \u00a0]\\[)");

    private static double value(String text) {
        return Double.parseDouble(text.replace('−', '-').replaceAll("[+\u00a0]", ""));
    }

    @Test
    void everyPriceIsItsCostLessTheDualsShown() {
        Set<String> seen = new HashSet<>();
        for (Settings settings : List.of(
                Settings.textbook(),
                Settings.textbook().with(draft -> draft.set(Rule.CUTSET, true)),
                Settings.exact())) {
            Instance town = Bundled.named("hard-choices");
            Replay replay = new Replay(town, settings);
            for (Event event : Runs.solve(town, settings).events()) {
                replay.apply(event);
                SearchState state = replay.state();
                for (Edge edge : town.edges()) {
                    new Formulation(state, state.current())
                            .fill(new Selection.OfEdge(edge.id()))
                            .lines()
                            .forEach(line -> check(line, seen));
                }
            }
        }

        assertThat(seen)
                .containsExactlyInAnyOrder(
                        "β of cut", "duals of branches", "∞", "Before the branch", "Before this node's latest cuts");
    }

    private static void check(String line, Set<String> seen) {
        Stream.of("β of cut", "duals of branches", "∞", "Before the branch", "Before this node's latest cuts")
                .filter(line.replace('\u00a0', ' ')::contains)
                .forEach(seen::add);
        if (line.startsWith("w = ") && !line.contains("∞")) {
            double[] terms = TERM.matcher(line)
                    .results()
                    .mapToDouble(term -> value(term.group()))
                    .toArray();
            assertThat(Arrays.stream(terms).sum())
                    .as(line)
                    .isCloseTo(value(line.replaceFirst(".*[=≈]", "")), within(0.005 * (terms.length + 1)));
        }
    }
}
