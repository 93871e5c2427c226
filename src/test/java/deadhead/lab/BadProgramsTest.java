package deadhead.lab;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.library.Bundled;
import deadhead.io.text.InputException;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.TownGenerator;
import deadhead.solver.Solver;
import deadhead.solver.supplied.SuppliedParts;
import deadhead.testing.BruteForce;
import deadhead.trace.Event;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Part;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A student's process can do anything, and the run must still end on the true optimum. */
class BadProgramsTest {
    private static final Instance TOWN = TownGenerator.generate(3, 3, 3, 7);

    @TempDir
    Path folder;

    /** The last reply of each part, in a run with every part that is written. */
    private Map<Part, Reply> solve(Answers answers, Duration patience) throws InputException {
        List<Event> events = new ArrayList<>();
        try (FolderLab lab = FolderLab.open(answers.folder())) {
            assertThat(lab.faults()).isEmpty();
            SuppliedParts parts = lab.start();
            parts.patience = patience;
            Result result = Solver.solve(
                    TOWN,
                    lab.suit(Settings.exact().with(draft -> {
                        draft.cutFamilies = Set.of(Family.CAPACITY);
                        draft.heuristic = Settings.Heuristic.NONE;
                        draft.routesFromColumns = false;
                    })),
                    null,
                    events::add,
                    parts);

            assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
            assertThat(result.lowerBound()).isEqualTo(BruteForce.optimum(TOWN, Fleet.FREE));
        }
        return events.stream()
                .flatMap(event -> Reply.in(event).stream())
                .collect(Collectors.toMap(Reply::part, reply -> reply, (earlier, later) -> later));
    }

    private void assertContained(Answers answers, String thrown) throws InputException {
        Map<Part, Reply> replies = solve(answers, Duration.ofMinutes(1));

        assertThat(replies.get(Part.PRICER).failure()).contains("exit code 3");
        assertThat(replies.get(Part.PRICER).printed()).isEqualTo("größer\n");
        assertThat(replies.get(Part.SEPARATOR).failure()).contains("Memory");
        assertThat(replies.get(Part.BRANCHING_RULE).failure())
                .contains("line " + answers.line(Exercise.BRANCHING), thrown);
        assertThat(replies.get(Part.NODE_SELECTION).failure()).contains("It returned nothing, in place of a Node");
        assertThat(replies.get(Part.HEURISTIC).failure()).isEmpty();
        assertThat(replies.get(Part.HEURISTIC).printed())
                .startsWith("{\"answer\": []}")
                .hasSizeLessThan(2 * Output.MOST_PRINTED);
    }

    private void assertEnded(Answers hanging) throws Exception {
        assertThat(solve(hanging, Duration.ofSeconds(1)).get(Part.HEURISTIC).failure())
                .contains("no answer within 1 s");
        for (ProcessHandle child : ProcessHandle.current().children().toList()) {
            assertThat(child.onExit()).succeedsWithin(Duration.ofMinutes(1));
        }
    }

    @Test
    void inJava() throws Exception {
        assertContained(
                new Answers(folder, Language.JAVA)
                        .body(Exercise.NG_ROUTES, "System.err.println(\"größer\"); System.exit(3); return null;")
                        .body(
                                Exercise.ODD_CUTS,
                                "List<long[]> all = new ArrayList<>(); while (true) { all.add(new long[1 << 20]); }")
                        .body(Exercise.BRANCHING, "probe.apply(candidates.get(0)); return candidates.get(-1);")
                        .body(Exercise.NODE_SELECTION, "return null;")
                        .body(
                                Exercise.SPLIT,
                                "System.out.print(\"{\\\"answer\\\": []}\\n\".repeat(9999)); return List.of();"),
                "IndexOutOfBounds");
        assertEnded(new Answers(folder.resolve("hangs"), Language.JAVA)
                .body(Exercise.SPLIT, "while (true) { System.out.println(1); }"));
    }

    @Test
    @Tag("tools")
    void inPython() throws Exception {
        assertContained(
                new Answers(folder, Language.PYTHON)
                        .body(Exercise.NG_ROUTES, "print('größer'); exit(3)")
                        .body(Exercise.ODD_CUTS, "return [bytearray(1 << 28) for _ in range(8)]")
                        .body(Exercise.BRANCHING, "probe(candidates[0]); input()")
                        .body(Exercise.NODE_SELECTION, "pass")
                        .body(Exercise.SPLIT, "print('{\"answer\": []}\\n' * 9999); return []")
                        .write("json.py", "raise ImportError"),
                "EOFError");
        assertEnded(new Answers(folder.resolve("hangs"), Language.PYTHON).body(Exercise.SPLIT, "while True: print(1)"));
    }

    @Test
    @Tag("tools")
    void pythonsFaultsOfSyntaxAndOfTypeAreNamed() throws InputException {
        Answers answers = new Answers(folder, Language.PYTHON)
                .body(Exercise.SPLIT, "return tour")
                .body(Exercise.Q_ROUTES, "return [");
        try (FolderLab lab = FolderLab.open(folder)) {
            List<Event> events = new ArrayList<>();
            Solver.solve(Bundled.named("five-streets"), Settings.textbook(), null, events::add, lab.start());

            assertThat(lab.faults())
                    .singleElement()
                    .asString()
                    .startsWith("q_routes.py, line " + answers.line(Exercise.Q_ROUTES));
            assertThat(Reply.in(events.get(0)).orElseThrow().failure())
                    .startsWith("It returned a list that holds a Service, in place of a list of routes");
        }
    }
}
