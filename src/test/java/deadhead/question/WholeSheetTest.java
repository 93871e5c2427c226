package deadhead.question;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Zoom;
import deadhead.io.exports.SvgPainter;
import deadhead.testing.Cases;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A student sees all questions of a set at once, so none may show the answer to another. */
class WholeSheetTest {
    private static final Set<Kind> ANSWERED_BY_A_NAME =
            EnumSet.of(Kind.VIOLATED_SET, Kind.BRANCH_EDGE, Kind.STRONG_BRANCHING);

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Cases.of(2, 30));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noQuestionShowsTheAnswerToAnother(long seed) {
        ExerciseSet set = ExerciseSet.generate("town", EnumSet.allOf(Topic.class), seed, () -> false);
        for (Exercise asked : set.exercises()) {
            for (Exercise shown : set.exercises()) {
                if (shown.kind() != asked.kind()) {
                    check(asked, shown, set);
                }
            }
        }
    }

    private static void check(Exercise asked, Exercise shown, ExerciseSet set) {
        Exhibit exhibit = shown.question().exhibit();
        if (ANSWERED_BY_A_NAME.contains(asked.kind())) {
            for (Key.Option right : asked.question().key().right()) {
                assertThat(shown.question().text())
                        .doesNotContainPattern("(?<!\\d)" + Pattern.quote(right.text()) + "(?!\\d)");
            }
        }
        if (asked.kind() == Kind.BRANCH_CONSTRAINTS && exhibit instanceof Exhibit.OnTree) {
            String picture = SvgPainter.paint(
                    exhibit.figure(set.positions(), new Page(440, 300, Palette.LIGHT), Zoom.FIT, List.of()));
            assertThat(picture).doesNotContain("≤", "≥", "–");
        }
        if (asked.kind() == Kind.BRANCH_EDGE && exhibit instanceof Exhibit.OnMap map) {
            assertThat(map.scene().z())
                    .isNotEqualTo(
                            ((Exhibit.OnMap) asked.question().exhibit()).scene().z());
        }
        if (asked.kind() == Kind.NEXT_NODE && exhibit instanceof Exhibit.OnTree) {
            String next = asked.question().key().answer().replace("node ", "");
            assertThat(exhibit.table().texts())
                    .noneMatch(row -> row.get(0).equals(next) && row.get(1).equals("branched"));
        }
    }
}
