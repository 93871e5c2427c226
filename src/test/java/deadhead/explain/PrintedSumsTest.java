package deadhead.explain;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.library.Bundled;
import deadhead.question.ExerciseSet;
import deadhead.question.Topic;
import deadhead.testing.Cases;
import deadhead.testing.Moments;
import deadhead.testing.Runs;
import deadhead.testing.Sums;
import deadhead.trace.Event;
import deadhead.trace.Event.Priced;
import deadhead.trace.Settings;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.Walkthroughs;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every calculation adds up as it is printed, or is marked ≈. The web page and the sheets print these same texts. */
class PrintedSumsTest {
    private static void assertAllRight(Stream<String> texts, int least) {
        List<Sums.Sum> sums =
                texts.distinct().flatMap(text -> Sums.in(text).stream()).toList();

        assertThat(sums).filteredOn(sum -> !sum.right()).isEmpty();
        assertThat(sums).hasSizeGreaterThan(least).anyMatch(sum -> !sum.exact());
    }

    @Test
    void theCheckSeesASumThatLooksWrong() {
        assertThat(Sums.in("5.33 − 18.3 = −12.98; 5.33 − 18.3 ≈ −12.98; 2·1.5 [w] + ⌊7 / 2⌋ = 6; 1 + 1 ≈ 2"))
                .extracting(Sums.Sum::right)
                .containsExactly(false, true, true, false);
    }

    @ParameterizedTest
    @CsvSource({"market-town, TEXTBOOK", "long-queue, TEXTBOOK", "hard-choices, TEXTBOOK", "false-bottom, EXACT"})
    void inTheWindow(String name, Settings.Preset preset) {
        SearchState end =
                Runs.solve(Bundled.named(name), preset.settings().with(draft -> draft.nodeLimit = Cases.of(5, 9)));

        assertAllRight(Moments.after(Event.class, end).stream().flatMap(PrintedSumsTest::texts), 100);
    }

    private static Stream<String> texts(SearchState now) {
        List<String> texts = new ArrayList<>(List.of(new Narrator(now).now().toString()));
        for (NodeState node : now.nodes()) {
            if (node.lastEvent().equals(now.last())) {
                Formulation formulation = new Formulation(now, node);
                texts.addAll(formulation.fill(null).lines());
                now.instance()
                        .edges()
                        .forEach(edge -> texts.addAll(formulation
                                .fill(new Selection.OfEdge(edge.id()))
                                .lines()));
                if (!(now.last().orElseThrow() instanceof Priced)
                        || now.events().size() % 9 == 0) {
                    Walkthroughs.of(now, node, null)
                            .ifPresent(walkthrough -> IntStream.range(0, Math.min(40, walkthrough.size()))
                                    .forEach(frame -> {
                                        texts.addAll(Moments.texts(walkthrough, frame, now.instance()));
                                        texts.add(walkthrough
                                                .explanation(frame, new Explanation("", ""))
                                                .toString());
                                    }));
                }
            }
        }
        return texts.stream();
    }

    @Test
    void inWorkedSolutions() {
        assertAllRight(
                IntStream.range(0, Cases.of(2, 20))
                        .parallel()
                        .mapToObj(seed -> ExerciseSet.generate("town", EnumSet.allOf(Topic.class), seed, () -> false))
                        .flatMap(set -> set.exercises().stream())
                        .flatMap(exercise ->
                                exercise.question().parts().stream().flatMap(part -> part.working().stream())),
                40);
    }
}
