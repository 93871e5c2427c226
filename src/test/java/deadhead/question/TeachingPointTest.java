package deadhead.question;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.model.Fleet;
import deadhead.model.TownGenerator;
import deadhead.testing.BruteForce;
import deadhead.testing.Runs;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.state.SearchState;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TeachingPointTest {
    @ParameterizedTest
    @CsvSource({"CAPACITY_CUTS, 3002", "STRONG_BRANCHING, 2007", "NG_MEMORY, 1006", "FIXING, 3000", "INTEGER_Z, 2000"})
    void theTownShowsThePointInRunsOfItsOwn(TeachingPoint point, long firstSeed) {
        TeachingPoint.Example example = point.find(firstSeed, () -> false);

        SearchState left = Runs.solve(example.town(), point.left());
        SearchState right = Runs.solve(example.town(), point.right());
        assertThat(example.town()).isEqualTo(TownGenerator.generate(4, 3, 5, example.seed()));
        switch (point) {
            case CAPACITY_CUTS -> {
                assertThat(left.node(0).bound()).isGreaterThan(left.best().cost() - 1.0);
                assertThat(right.node(0).bound()).isLessThan(left.best().cost() - 3.0);
            }
            case STRONG_BRANCHING ->
                assertThat(right.nodes())
                        .hasSizeGreaterThanOrEqualTo(2 * left.nodes().size());
            case NG_MEMORY ->
                assertThat(left.node(0).bound()).isGreaterThan(right.node(0).bound() + 3);
            case FIXING ->
                assertThat(List.of(left, right))
                        .map(run -> Runs.all(run, BoundsFixed.class).isEmpty())
                        .containsExactly(false, true);
            case INTEGER_Z ->
                assertThat(left.bounds().lower()).isLessThan(BruteForce.optimum(example.town(), Fleet.FREE));
        }
    }
}
