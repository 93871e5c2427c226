package deadhead.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.figure.map.Layer;
import deadhead.io.FileKind;
import deadhead.io.library.Bundled;
import deadhead.io.runs.SavedRun;
import deadhead.io.text.InputException;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.question.Kind;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.state.Replay;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordedLessonTest {
    private static final Path VERSION_2 = Path.of("src/test/resources/formats/lesson-2.dhlesson");

    @TempDir
    Path folder;

    static RecordedLesson example() {
        Instance town = Bundled.named("far-bank");
        SearchState end = Runs.solve(town, Settings.textbook());
        Run run = new Run(town, end.settings(), null, List.of(), end.events());
        BiFunction<Integer, Snapshot.Pane, Snapshot> at = (position, pane) -> new Snapshot(
                new SavedRun(
                        new Run(
                                town,
                                run.settings(),
                                null,
                                List.of(),
                                run.events().subList(0, position)),
                        MapLayout.AUTOMATIC.place(town),
                        position),
                Event.NO_NODE,
                "",
                Layer.usual(),
                pane,
                0,
                "cuts",
                List.of());
        Ask.OfKind ours = new Ask.OfKind(Kind.REDUCED_COST);
        int iteration = IntStream.rangeClosed(1, end.position())
                .filter(position -> ours.find(
                                at.apply(position, Snapshot.Pane.TREE).state())
                        .isPresent())
                .findFirst()
                .orElseThrow();
        return new RecordedLesson(
                "<Far> & wide",
                List.of(
                        new RecordedLesson.Page(
                                at.apply(iteration, Snapshot.Pane.WALKTHROUGH),
                                "Price $a_{re}$ {nodes} </section><script>alert(1)</script>",
                                Ask.Quiz.of("Which?", "this", List.of("that"), "**So.**")),
                        new RecordedLesson.Page(at.apply(iteration, Snapshot.Pane.TREE), "Now you.", ours),
                        new RecordedLesson.Page(
                                at.apply(end.position() - 1, Snapshot.Pane.TABLE),
                                "",
                                Ask.Quiz.of("How many?", "4", List.of(), "")),
                        new RecordedLesson.Page(at.apply(0, Snapshot.Pane.LADDER), "The ladder.", null)));
    }

    @Test
    void aLessonIsOneFileWithOneCopyOfItsRunAndOpensAsItWas() throws Exception {
        RecordedLesson lesson = example();
        Path file = folder.resolve("mine.dhlesson");

        RecordedLessonFiles.write(lesson, file);
        RecordedLesson again = RecordedLessonFiles.read(file);

        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).containsExactly("lesson.json", "run-1.dhrun");
        }
        assertThat(FileKind.of(Files.copy(file, folder.resolve("renamed.zip")))).isEqualTo(FileKind.LESSON);
        assertThat(again.title()).isEqualTo(lesson.title());
        assertThat(again.pages()).zipSatisfy(lesson.pages(), (read, written) -> {
            assertThat(read.text()).isEqualTo(written.text());
            assertThat(read.question()).isEqualTo(written.question());
            assertThat(read.snapshot().pane()).isEqualTo(written.snapshot().pane());
            assertThat(read.snapshot().state().events())
                    .isEqualTo(written.snapshot().state().events());
        });
    }

    @Test
    void aLessonOfFormatTwoOpens() throws InputException {
        Lesson lesson = LessonFiles.read(VERSION_2);

        assertThat(lesson.instance().name()).isEqualTo("far-bank");
        assertThat(lesson.slides())
                .map(Lesson.Slide::question)
                .containsExactly(
                        Ask.Quiz.of("Which?", "this", List.of("that"), "**So.**"),
                        new Ask.OfKind(Kind.REDUCED_COST),
                        Ask.Quiz.of("How many?", "4", List.of(), ""),
                        null);
        assertThat(RecordedLessonFiles.read(VERSION_2).pages())
                .map(page ->
                        page.snapshot().pane().name() + page.snapshot().layers().size())
                .containsExactly("WALKTHROUGH2", "TREE2", "TABLE2", "LADDER2");
    }

    @Test
    void theNamesThatLessonsHoldStayKnown() {
        assertThat(Snapshot.Pane.values())
                .extracting(Enum::name)
                .contains("TREE", "TREE_BY_BOUND", "WALKTHROUGH", "FORMULATION", "TABLE", "LADDER", "CONVERGENCE");
        assertThat(Layer.values())
                .extracting(Enum::name)
                .contains("DEADHEADING", "CUTS", "ROUTES", "BEST_ROUTES", "COSTS");
    }

    @Test
    void aFileThatIsCutShortOrIsNoLessonIsRefusedInASentence() throws IOException {
        byte[] whole = Files.readAllBytes(VERSION_2);
        Path cut = Files.write(folder.resolve("cut.dhlesson"), Arrays.copyOf(whole, whole.length / 2));
        Path other = Files.writeString(folder.resolve("other.dhlesson"), "hello");

        assertThatThrownBy(() -> LessonFiles.read(cut)).hasMessage(cut + ": this lesson is damaged or cut short.");
        assertThatThrownBy(() -> LessonFiles.read(other))
                .hasMessage(other + ": this is not a lesson that was recorded in Deadhead.");
    }

    @Test
    void theWebPageHasEachPageWithItsQuestionAndItsFramesAndKeepsTextAsText() throws Exception {
        Path page = folder.resolve("lesson.html");

        LessonWebPage.write(RecordedLessonFiles.read(VERSION_2), page);

        String html = Files.readString(page);
        String[] sections = html.split("<section>");
        assertThat(sections).hasSize(5);
        assertThat(html)
                .containsOnlyOnce("<script>")
                .contains("<title>&lt;Far&gt; &amp; wide</title>")
                .doesNotContain("://");
        assertThat(sections[1])
                .contains("<i>a</i><sub><i>re</i></sub> {nodes}", "data-right='true'/> this", "<b>So.</b>");
        assertThat(sections[1].split("class='frame'")).hasSizeGreaterThan(5);
        assertThat(sections[2]).contains("data-number=", "reduced cost").doesNotContain("class='frame'");
        assertThat(sections[3]).contains("data-number='4.0'", "<table>");
        assertThat(sections[4]).contains("q-routes");
    }

    @Test
    void latexInALessonOfFormatOneIsNoFact() throws Exception {
        Path file = Files.writeString(
                folder.resolve("lesson.json"),
                Files.readString(Path.of("src/test/resources/formats/lesson-1.json"))
                        .replace("{nodeBound}", "a_{re} \\\\frac{nodes}{b} {capacity}"));
        Lesson lesson = LessonFiles.read(file);
        Moment start = new Moment(
                Replay.of(lesson.instance(), lesson.settings(), List.of()), List.of(), OptionalInt.empty(), null, null);

        assertThat(lesson.fill(lesson.slides().get(0).text(), start))
                .contains("a_{re} \\frac{nodes}{b} " + lesson.instance().capacity());
    }
}
