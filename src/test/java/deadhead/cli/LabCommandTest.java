package deadhead.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import deadhead.io.library.Bundled;
import deadhead.lab.Answers;
import deadhead.lab.Exercise;
import deadhead.lab.Language;
import deadhead.model.Fleet;
import deadhead.testing.BruteForce;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabCommandTest {
    @TempDir
    Path folder;

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] rightSplit() {
        return Answers.model(Language.JAVA, Exercise.SPLIT).getBytes(StandardCharsets.UTF_8);
    }

    private static Map<String, CSVRecord> marks(Path file) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(file).substring(1)))
                .stream()
                .collect(Collectors.toMap(row -> row.get("student"), row -> row));
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "python"})
    void untouchedStartersEarnNothing(String language) throws IOException {
        Commands.run("lab", "new", folder, "--language", language);
        for (Path file : Files.list(folder).filter(Files::isRegularFile).toList()) {
            Files.writeString(file, "\ufeff" + Files.readString(file).replace("\n", "\r\n"));
        }

        Commands check = Commands.run("lab", "check", folder, "--json");

        assertThat(check.code()).isEqualTo(1);
        assertThat(new ObjectMapper().readTree(check.out()).get("exercises"))
                .hasSize(8)
                .allSatisfy(exercise -> {
                    assertThat(exercise.get("score").asInt()).isZero();
                    assertThat(exercise.get("outOf").asInt()).isPositive();
                    assertThat(exercise.get("message").asText()).endsWith("is not written yet.");
                });
    }

    @Test
    void theJavaStartersCompileWithTheJdkAlone() throws IOException {
        Commands.run("lab", "new", folder);
        Stream<String> sources = Files.list(folder).map(Path::toString).filter(file -> file.endsWith(".java"));

        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                Stream.concat(
                                                Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", folder.toString()),
                                                sources)
                                        .toArray(String[]::new)))
                .isZero();
    }

    @Test
    void newKeepsWhatIsThereAndWritesWhatIsMissing() throws IOException {
        new Answers(folder, Language.JAVA).write("Split.java", "mine");
        Files.delete(folder.resolve("OddCuts.java"));

        assertThat(Commands.run("lab", "new", folder).err()).contains("wrote 1 file");
        assertThat(folder.resolve("Split.java")).hasContent("mine");
        assertThat(folder.resolve("OddCuts.java")).exists();
    }

    @Test
    void aCompileErrorIsShownAtItsLineAndStopsNoOtherExercise() throws IOException {
        Answers answers = new Answers(folder, Language.JAVA)
                .body(Exercise.Q_ROUTES, "return List.of()")
                .body(Exercise.ODD_CUTS, "return sets;")
                .body(Exercise.NG_ROUTES, "deadhead.solver.Solver.class.getName(); return null;")
                .body(Exercise.SPLIT, "System.out.println(\"<b>\" + tour.size()); return List.of(tour);");

        Commands check = Commands.run("lab", "check", folder);

        assertThat(check.out())
                .contains("q-routes: 0 of 20. QRoutes.java, line %d: ';' expected."
                        .formatted(answers.line(Exercise.Q_ROUTES)))
                .contains("OddCuts.java, line %d: cannot find symbol: variable sets."
                        .formatted(answers.line(Exercise.ODD_CUTS)))
                .contains(
                        "package deadhead.solver does not exist",
                        "split: 0 of 20. On a town of",
                        "printed: <b>",
                        "See it:");
        assertThat(folder.resolve("failures/split.dhrun")).exists();

        Files.write(
                folder.resolve("Split.java"),
                Answers.model(Language.JAVA, Exercise.SPLIT).getBytes(StandardCharsets.UTF_16));
        assertThat(Commands.run("lab", "check", folder, "--only", "split", "--seed", "5")
                        .code())
                .isZero();
        assertThat(folder.resolve("failures/split.dhrun")).doesNotExist();
    }

    @Test
    void aWrongFolderOrExerciseGetsASentence() {
        assertThat(Commands.run("lab", "check", folder).err()).contains("this folder holds no exercise");
        assertThat(Commands.run("lab", "check", folder, "--only", "splat").err())
                .contains("There is no exercise splat");
        assertThat(Commands.run("lab", "mark", folder).code()).isEqualTo(2);
        assertThat(Commands.run("solve", "five-streets", "--lab", folder.resolve("none"))
                        .code())
                .isEqualTo(2);
        assertThat(Commands.run("lab").code()).isEqualTo(2);
    }

    @Test
    void solveAndBenchUseTheParts() throws IOException {
        Answers answers = new Answers(folder.resolve("lab"), Language.JAVA).right(Exercise.Q_ROUTES, Exercise.SPLIT);
        Path table = folder.resolve("contest.csv");

        Commands solved = Commands.run(
                "solve", "odd-corners", "--lab", answers.folder(), "--json", "--save-run", folder.resolve("run.dhrun"));
        Commands.run("bench", "five-streets", "--csv", table);
        Commands bench = Commands.run("bench", "five-streets", "--lab", answers.folder(), "--csv", table);

        assertThat(new ObjectMapper().readTree(solved.out()).get("cost").asDouble())
                .isEqualTo(BruteForce.optimum(Bundled.named("odd-corners"), Fleet.FREE));
        assertThat(solved.err())
                .contains("The search runs QRoutes.java and Split.java.", "Your pricer: ")
                .doesNotContain("turned down");
        assertThat(Commands.run("export", folder.resolve("run.dhrun"), folder.resolve("run.html"))
                        .code())
                .isZero();
        assertThat(folder.resolve("run.html")).content().contains("Your pricer");
        assertThat(bench.err()).contains("Your heuristic: ").doesNotContain("in the table already");
    }

    @Test
    void aClassIsMarkedWhateverItHandsIn() throws IOException {
        Path all = Files.createDirectories(folder.resolve("week/class"));
        new Answers(all.resolve("=Student A_11_assignsubmission_file_/lab"), Language.JAVA).right(Exercise.SPLIT);
        new Answers(all.resolve("exits"), Language.JAVA)
                .body(Exercise.SPLIT, "System.out.println(\"<script>\"); System.exit(0); return null;");
        Files.write(
                all.resolve("Student B_12_assignsubmission_file_lab.zip"),
                zip(Map.of(
                        "../../../Split.java",
                        rightSplit(),
                        "/escaped.py",
                        new byte[1],
                        "..\\..\\escaped.txt",
                        new byte[1],
                        "__MACOSX/Split.java",
                        new byte[1])));
        Files.write(all.resolve("two.zip"), zip(Map.of("a/Split.java", rightSplit(), "b/Split.java", rightSplit())));
        Files.write(all.resolve("huge.zip"), zip(Map.of("Split.java", new byte[50 << 20])));
        Files.writeString(all.resolve("damaged.zip"), "PK");
        Files.createDirectory(all.resolve("empty"));
        Files.writeString(all.resolve("marks.csv"), "the teacher's own");

        Commands marked = Commands.run("lab", "mark", all);

        Map<String, CSVRecord> marks = marks(all.resolve("marks.csv"));
        assertThat(marked.code()).isZero();
        assertThat(marked.err()).contains("[7/7]");
        assertThat(marks).containsOnlyKeys("'=Student A", "Student B", "exits", "two", "huge", "damaged", "empty");
        assertThat(marks.values())
                .filteredOn(row -> !row.get("total").equals("0"))
                .map(row -> row.get("participant") + ": " + row.get("split"))
                .containsExactlyInAnyOrder("11: 20", "12: 20");
        assertThat(marks.get("two").get("note")).contains("not clear which to mark");
        assertThat(marks.get("damaged").get("note")).contains("damaged.zip cannot be read");
        assertThat(all.resolve("feedback/huge.zip/feedback.html")).content().contains("larger than the limit");
        assertThat(all.resolve("feedback/exits/feedback.html"))
                .content()
                .contains("exit code 0", "&lt;script&gt;")
                .doesNotContain("<script>");
        assertThat(all.resolve("marks-earlier-1.csv")).hasContent("the teacher's own");
        assertThat(Files.walk(folder)).noneMatch(file -> file.toString().contains("escaped"));
    }

    @Test
    void moodlesOwnZipIsMarkedAsItComes() throws IOException {
        Path download = Files.write(
                folder.resolve("course.zip"),
                zip(Map.of(
                        "Student C_13_assignsubmission_file/lab.zip",
                                zip(Map.of("lab/Split.java", rightSplit(), "lab/old/Split.java", new byte[] {'x'})),
                        "Student C_13_assignsubmission_onlinetext/onlinetext.html", new byte[1],
                        "Student D_14_assignsubmission_file_Split.java", new byte[] {'x'})));

        Commands.run("lab", "mark", download);

        Map<String, CSVRecord> marks = marks(folder.resolve("course-marks/marks.csv"));
        assertThat(marks).containsOnlyKeys("Student C", "Student D");
        assertThat(marks.get("Student C").get("total")).isEqualTo("20");
        assertThat(marks.get("Student C").get("note")).contains("and not those in");
        assertThat(folder.resolve("course-marks/feedback/Student D_14_assignsubmission_file_/feedback.html"))
                .content()
                .contains("Split.java, line 1");
    }
}
