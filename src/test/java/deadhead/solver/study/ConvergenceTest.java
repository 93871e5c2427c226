package deadhead.solver.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.io.library.Bundled;
import deadhead.model.Instance;
import deadhead.testing.Moments;
import deadhead.testing.Runs;
import deadhead.trace.Settings;
import deadhead.trace.study.Convergence;
import deadhead.trace.study.Convergence.Method;
import deadhead.trace.study.Convergence.Sample;
import deadhead.walkthrough.study.ConvergenceSlides;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
    private static final Instance TOWN = Bundled.named("hard-choices");

    @Test
    void everyMethodClosesInOnTheRootsBoundFromBothSides() {
        double root = Runs.result(
                        TOWN, Settings.textbook().withSeparation(false).with(draft -> draft.nodeLimit = 1))
                .rootBound();
        Map<Method, Convergence> runs = Stream.of(Method.values())
                .collect(Collectors.toMap(
                        method -> method,
                        method -> ConvergenceSolver.solve(TOWN, Settings.textbook(), method, () -> false)));

        assertThat(runs.values()).allSatisfy(run -> {
            assertThat(run.finished()).isTrue();
            assertThat(run.iterations())
                    .allMatch(sample -> sample.lagrangian() < root + 1e-4 && sample.value() > root - 1e-4)
                    .anyMatch(sample -> !sample.proven());
            assertThat(run.last().value()).isCloseTo(root, within(1e-4));
            assertThat(run.last().lagrangian()).isCloseTo(root, within(1e-3));
            assertThat(run.last().proven()).isTrue();
        });
        assertThat(runs.get(Method.ONE_COLUMN).iterations())
                .hasSizeGreaterThan(2 * runs.get(Method.PLAIN).iterations().size());
        assertThat(runs.get(Method.SMOOTHING).iterations())
                .map(Sample::reward)
                .isNotEqualTo(runs.get(Method.PLAIN).iterations().stream()
                        .map(Sample::reward)
                        .toList());
        assertThat(Moments.everything(ConvergenceSlides.of(TOWN, runs), TOWN))
                .contains("the same, worked out for this picture", "one column: ends after");
    }

    @Test
    void aRunWithNoTimeSaysSo() {
        Convergence run = ConvergenceSolver.solve(TOWN, Settings.textbook(), Method.PLAIN, () -> true);

        assertThat(Moments.everything(ConvergenceSlides.of(TOWN, Map.of(Method.PLAIN, run)), TOWN))
                .contains("would take too long");
    }
}
