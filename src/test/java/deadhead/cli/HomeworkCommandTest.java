package deadhead.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.library.Bundled;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.question.ExerciseSet;
import deadhead.question.Kind;
import deadhead.question.Student;
import deadhead.question.Topic;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class HomeworkCommandTest {
    private static final int SHEETS = 3;
    private static final int LATER_PARTS = 4;

    /** The grades that Moodle's importer accepts, as percentages. Each may also be negative. */
    private static final List<Double> GRADES = List.of(
            100.0, 90.0, 83.33333, 80.0, 75.0, 70.0, 66.66667, 60.0, 50.0, 40.0, 33.33333, 30.0, 25.0, 20.0, 16.66667,
            14.28571, 12.5, 11.11111, 10.0, 5.0, 0.0);

    @TempDir
    static Path all;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeOneSet() {
        assertThat(Commands.run("homework", all.toString(), "--sheets", "" + SHEETS, "--seed", "5")
                        .err())
                .contains("[3/3]", "Wrote 3 sheets");
    }

    @Test
    void thePrintedSheetsAloneGiveTheAnswersOfTheTableAndTheKey() throws Exception {
        List<CSVRecord> answers = CSVFormat.DEFAULT
                .parse(new StringReader(Files.readString(all.resolve("answers.csv"))))
                .getRecords();
        List<Element> solutions =
                elements(xml(Files.readString(all.resolve("key.html"))).getDocumentElement(), "strong");
        assertThat(answers).hasSize(1 + SHEETS * (Kind.values().length + LATER_PARTS));
        for (int row = 1; row < answers.size(); row++) {
            CSVRecord line = answers.get(row);
            String page = Files.readString(all.resolve("sheet-0" + line.get(0) + ".html"));
            int number = Integer.parseInt(line.get(1));
            Kind kind = Kind.values()[number - 1];
            Element section =
                    elements(xml(page).getDocumentElement(), "section").get(number - 1);
            Set<String> found = line.get(6).isEmpty()
                    ? student(section).answers(kind)
                    : Set.of(student(section).parts(kind).get(line.get(6).charAt(0) - 'a'));
            assertThat(section.getTextContent())
                    .contains(Integer.parseInt(line.get(7)) * (line.get(6).isEmpty() ? 1 : 3) + " point");

            assertThat(page).doesNotContain("class=\"working\"");
            assertThat(line.get(3)).isEqualTo(kind.id());
            assertThat(line.get(4).split(kind == Kind.PRUNING ? " and " : " or "))
                    .containsExactlyInAnyOrderElementsOf(found);
            assertThat(solutions.get(row - 1).getTextContent().replace('−', '-'))
                    .isEqualTo("Answer: " + line.get(4));
        }
    }

    @Test
    void theColumnsOfTheAnswersStayAsReleased() throws Exception {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/formats/answers-1.csv"));
        List<String> now = Files.readAllLines(all.resolve("answers.csv")).subList(0, released.size());
        assertThat(now.get(0)).startsWith(released.get(0) + ",");
        assertThat(now)
                .map(row -> List.of(row.split(",")).subList(0, 4))
                .isEqualTo(released.stream()
                        .map(row -> List.of(row.split(",")).subList(0, 4))
                        .toList());
    }

    @Test
    void moodleNeitherListsTheViolatedSetFirstNorPrintsAMinusThatItRejects() throws Exception {
        String bank = Files.readString(all.resolve("moodle.xml"));
        assertThat(bank).doesNotContainPattern("−\\d").containsPattern("-\\d");
        assertThat(elements(xml(bank).getDocumentElement(), "question"))
                .filteredOn(question -> question.getAttribute("type").equals("multichoice")
                        && text(question, "name").contains("violated set"))
                .hasSize(SHEETS)
                .anyMatch(question -> elements(question, "answer")
                        .get(0)
                        .getAttribute("fraction")
                        .equals("0"));
    }

    @Test
    void theDefaultSeedComesWithAWarningAndAnOddSheetWithABlankBack() {
        assertThat(Commands.run("homework", folder, "--sheets", 2, "--topics", "bounds")
                        .err())
                .contains("any student can make their key");
        assertThat(folder.resolve("sheets.html"))
                .content()
                .contains("Sheet 1 has no more questions", "<small>Sheet 2, 2 points</small>");
        assertThat(all.resolve("sheets.html")).content().doesNotContain("no more questions");
    }

    @Test
    void eachSheetHasItsOwnTownWhichOpens() throws InputException {
        Set<List<Edge>> towns = new HashSet<>();
        for (int sheet = 1; sheet <= SHEETS; sheet++) {
            Instance town = InstanceFiles.read(all.resolve("town-0" + sheet + ".dat"), Overrides.NONE)
                    .instance();
            assertThat(town.requiredEdges().size()).isBetween(11, 13);
            towns.add(town.edges());
        }
        assertThat(towns).hasSize(SHEETS);
    }

    /** Each path that is read here is one that Moodle's question/format/xml/format.php reads. */
    @Test
    void moodleGetsACategoryForEachQuestionAndMarksTheRightAnswers() throws Exception {
        Element quiz = xml(Files.readString(all.resolve("moodle.xml"))).getDocumentElement();
        List<Element> questions = elements(quiz, "question");
        assertThat(quiz.getTagName()).isEqualTo("quiz");
        assertThat(questions).hasSize((SHEETS + 1) * Kind.values().length);
        for (int i = 0; i < questions.size(); i++) {
            Element question = questions.get(i);
            Kind kind = Kind.values()[i / (SHEETS + 1)];
            if (i % (SHEETS + 1) == 0) {
                assertThat(question.getAttribute("type")).isEqualTo("category");
                assertThat(text(question, "category").split("/"))
                        .hasSize(3)
                        .startsWith("top")
                        .anyMatch(name -> name.endsWith(kind.title));
                continue;
            }
            Element html =
                    xml("<div>" + text(question, "questiontext") + "</div>").getDocumentElement();
            Element file = elements(question, "file").get(0);
            assertThat(file.getParentNode().getNodeName()).isEqualTo("questiontext");
            assertThat(elements(html, "img").get(0).getAttribute("src"))
                    .isEqualTo("@@PLUGINFILE@@" + file.getAttribute("path") + file.getAttribute("name"));
            assertThat(xml(new String(Base64.getDecoder().decode(file.getTextContent()), StandardCharsets.UTF_8))
                            .getDocumentElement()
                            .getTagName())
                    .isEqualTo("svg");
            assertThat(text(question, "name")).startsWith(kind.title);
            assertThat(text(question, "generalfeedback")).startsWith("<p>");
            if (kind.topic == Topic.EXAM) {
                assertThat(question.getAttribute("type")).isEqualTo("cloze");
                assertThat(html.getTextContent())
                        .containsSubsequence(student(html).parts(kind).stream()
                                .map(answer -> "{2:NUMERICAL:=" + answer + ":")
                                .toList());
            } else {
                checkAnswers(question, kind, student(html).answers(kind));
            }
        }
    }

    private static void checkAnswers(Element question, Kind kind, Set<String> right) {
        List<Element> answers = elements(question, "answer");
        Map<String, Double> grades = answers.stream()
                .collect(Collectors.toMap(
                        answer ->
                                elements(answer, "text").get(0).getTextContent().replaceAll("</?p>", ""),
                        answer -> Double.parseDouble(answer.getAttribute("fraction"))));
        assertThat(grades.values()).allMatch(grade -> GRADES.contains(Math.abs(grade)));
        grades.forEach((answer, grade) -> assertThat(grade > 0).as(answer).isEqualTo(right.contains(answer)));
        if (question.getAttribute("type").equals("numerical")) {
            assertThat(grades).containsValue(100.0);
            assertThat(grades.keySet()).allMatch(number -> number.matches("-?\\d+(\\.\\d+)?"));
            assertThat(answers).allMatch(answer -> elements(answer, "tolerance").size() == 1);
        } else {
            assertThat(question.getAttribute("type")).isEqualTo("multichoice");
            assertThat(elements(question, "single").get(0).getTextContent()).isEqualTo("" + (kind != Kind.PRUNING));
            DoubleStream gains = grades.values().stream().mapToDouble(grade -> Math.max(0, grade));
            assertThat(kind == Kind.PRUNING ? gains.sum() : gains.max().orElseThrow())
                    .isCloseTo(100, within(0.001));
        }
    }

    @Test
    void aSeedGivesTheSameSheetsHoweverManyThereAre() throws IOException {
        Commands.run("homework", folder.toString(), "--sheets", "1", "--seed", "5");
        assertThat(folder.resolve("sheet-01.html")).hasSameBinaryContentAs(all.resolve("sheet-01.html"));
        assertThat(Files.readString(all.resolve("answers.csv")))
                .startsWith(Files.readString(folder.resolve("answers.csv")));
    }

    @Test
    void theTeachersOwnInstanceGivesWhatItCanAndTheRestIsNamed() throws Exception {
        var outcome =
                Commands.run("homework", folder, "--sheets", 2, "--instance", "far-bank", "--topics", "pricing,search");

        assertThat(outcome.code()).isZero();
        List<String> kinds = Files.readAllLines(folder.resolve("answers.csv")).stream()
                .skip(1)
                .map(row -> row.split(",")[3])
                .toList();
        assertThat(kinds).contains("reduced-cost").hasSize(2 * Set.copyOf(kinds).size());
        for (Kind kind : ExerciseSet.kinds(Set.of(Topic.PRICING, Topic.SEARCH))) {
            assertThat(outcome.err().contains(kind.title)).as(kind.title).isEqualTo(!kinds.contains(kind.id()));
        }
        assertThat(InstanceFiles.read(folder.resolve("town-02.dat"), Overrides.NONE)
                        .instance()
                        .edges())
                .isEqualTo(Bundled.named("far-bank").edges());
        assertThat(Commands.run("homework", folder.resolve("none"), "--instance", "five-streets", "--topics", "search")
                        .err())
                .contains("gives no fair question");
        assertThat(Commands.run("homework", folder.resolve("none"), "--instance", "old-town")
                        .err())
                .contains("at most 30 required edges");
    }

    @Test
    void noFileIsReplacedUnasked() throws IOException {
        Path mine = Files.writeString(folder.resolve("town-02.dat"), "mine");
        var refused = Commands.run("homework", folder.toString(), "--sheets", "2", "--topics", "pricing");
        assertThat(refused.code()).isEqualTo(Cli.BAD_INPUT);
        assertThat(refused.err()).contains("town-02.dat", "--overwrite");
        assertThat(folder.toFile().list()).containsExactly("town-02.dat");
        assertThat(mine).hasContent("mine");

        Commands.run("homework", folder.toString(), "--sheets", "2", "--topics", "pricing", "--overwrite");
        assertThat(Files.readAllLines(folder.resolve("answers.csv")))
                .hasSize(7)
                .element(6)
                .asString()
                .startsWith("2,3,Pricing");
        assertThat(Commands.run("homework", folder.toString(), "--sheets", "1", "--topics", "pricing", "--overwrite")
                        .err())
                .contains("From sheet-02.html on, the sheets there are older");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--sheets=0", "--sheets=501", "--topics=history", "--seed=x"})
    void badOptionsAreRefusedAndMakeNoFolder(String option) {
        var outcome = Commands.run("homework", folder.resolve("new").toString(), option);
        assertThat(outcome.code()).isEqualTo(Cli.BAD_INPUT);
        assertThat(outcome.err().lines()).hasSize(1);
        assertThat(folder).isEmptyDirectory();
    }

    private static Student student(Element question) {
        return new Student(
                elements(question, "p").stream().map(Element::getTextContent).collect(Collectors.joining(" ")),
                elements(elements(question, "tbody").get(0), "tr").stream()
                        .map(row -> elements(row, "td").stream()
                                .map(Element::getTextContent)
                                .toList())
                        .toList());
    }

    private static String text(Element parent, String tag) {
        return elements(elements(parent, tag).get(0), "text").get(0).getTextContent();
    }

    private static List<Element> elements(Element parent, String tag) {
        NodeList list = parent.getElementsByTagName(tag);
        return IntStream.range(0, list.getLength())
                .mapToObj(i -> (Element) list.item(i))
                .toList();
    }

    private static Document xml(String text) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(text)));
    }
}
