package deadhead.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.io.text.InputException;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonFilesTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/formats/lesson-1.json");

    @TempDir
    Path folder;

    @Test
    void aLessonOfFormatOneOpens() throws InputException {
        Lesson lesson = LessonFiles.read(VERSION_1);

        assertThat(lesson.settings()).isEqualTo(Settings.exact().with(draft -> {
            draft.ng = 2;
            draft.enumeration = false;
        }));
        assertThat(lesson.slides().get(0).cues())
                .containsExactly(
                        new Cue.Until(Milestone.SOLVED),
                        new Cue.PointAt(List.of(1, 2)),
                        new Cue.Show(Cue.Display.COSTS));
        assertThat(((Ask.Prediction) lesson.slides().get(0).question()).fact()).isEqualTo(Fact.LOWER_BOUND);
    }

    @Test
    void everyWordOfFormatOneIsStillKnown() throws Exception {
        String facts = """
     capacity totalDemand vehicles serviceCost oddVertices bestCost deadheadCost lowerBound cutoff nodes ending
     nodeBound gap fractionalEdges routesUsed weights oddDegrees masterValue reducedCost iterations branch
     branchValue branchUp left right score fixedEdge fixedReducedCost fixedLimit set setDemand setVehicles
     setRequired setCrossings oddRhs capacityRhs""";
        String cues =
                "until iteration,until lp,until cut,until routes,until opened,until fixing,until candidate,until branching,until pruning,add odd,add capacity,show routes,show driving,show arithmetic";
        Path file = Files.writeString(
                folder.resolve("lesson.json"),
                Files.readString(VERSION_1)
                        .replace("{nodeBound}", facts.replaceAll("(\\w+)\\s*", "{$1}"))
                        .replace("show costs", cues.replace(",", "\", \""))
                        .replace("\"number\"", "\"trend\""));

        assertThat(LessonFiles.read(file).slides().get(0).cues()).hasSize(16).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "format": 1  | "format": 3  | : this lesson is for a newer Deadhead.
            {nodeBound}  | {nodeBounds} | : on page 1, there is no fact called "nodeBounds".
            point 2 3    | point 2 9    | : on page 1, "9" is not a vertex, or is the depot.
            "say"        | "text"       | : on page 1, "text" is not one of instance, restart, do, say, ask.
            "ng": 2      | "ngs": 2     | : there is no setting "ngs".
            "ng": 2      | "ng": 99     | : the size of the ng-sets must be from 1 to 64.
            "ng": 2      | "ng" 2       | , line 5: this is not valid JSON: Unexpected character.
            """)
    void aSlipIsNamedBeforeTheLessonStarts(String good, String bad, String message) throws IOException {
        Path file = Files.writeString(
                folder.resolve("lesson.json"), Files.readString(VERSION_1).replace(good, bad));

        assertThatThrownBy(() -> LessonFiles.read(file)).hasMessage(file + message);
    }
}
