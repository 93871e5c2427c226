package deadhead.lesson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import deadhead.figure.map.Layer;
import deadhead.io.runs.RunFiles;
import deadhead.io.runs.SavedRun;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.FileBytes;
import deadhead.io.text.InputException;
import deadhead.io.text.OtherFormats;
import deadhead.question.Kind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Reads and writes .dhlesson files: a zip of lesson.json, in format 2, and the runs that its pages show. See docs/lessons.md. */
public final class RecordedLessonFiles {
    static final int FORMAT = 2;

    private static final String PAGES = "lesson.json";
    private static final int MOST_BYTES_OF_THE_PAGES = 20_000_000;
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(SerializationFeature.INDENT_OUTPUT)
            .build();

    private RecordedLessonFiles() {}

    /** Pages of one run share the longest record of it. */
    public static void write(RecordedLesson lesson, Path file) throws InputException {
        List<Snapshot> longestFirst = lesson.pages().stream()
                .map(RecordedLesson.Page::snapshot)
                .sorted(Comparator.comparingInt(
                        snapshot -> -snapshot.moment().run().events().size()))
                .toList();

        List<SavedRun> runs = new ArrayList<>();
        List<StoredPage> pages = new ArrayList<>();
        for (RecordedLesson.Page page : lesson.pages()) {
            SavedRun whole = longestFirst.stream()
                    .map(Snapshot::moment)
                    .filter(other -> page.snapshot().isPartOf(other.run())
                            && other.layout().equals(page.snapshot().moment().layout()))
                    .findFirst()
                    .orElseThrow();
            if (runs.stream().noneMatch(whole::equals)) {
                runs.add(whole);
            }
            pages.add(stored(page, entry(runs.indexOf(whole))));
        }
        AtomicFiles.write(file, out -> {
            ZipOutputStream zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
            zip.putNextEntry(new ZipEntry(PAGES));
            zip.write(MAPPER.writeValueAsBytes(new Stored(FORMAT, lesson.title(), pages)));
            for (int i = 0; i < runs.size(); i++) {
                zip.putNextEntry(new ZipEntry(entry(i)));
                RunFiles.write(runs.get(i), zip);
            }
            zip.finish();
        });
    }

    public static RecordedLesson read(Path file) throws InputException {
        String name = file.toString();
        if (!OtherFormats.isRecordedLesson(FileBytes.start(file, 64))) {
            throw new InputException(name, "this is not a lesson that was recorded in Deadhead");
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.UTF_8)) {
            JsonNode json =
                    MAPPER.readTree(zip.getInputStream(zip.getEntry(PAGES)).readNBytes(MOST_BYTES_OF_THE_PAGES));
            if (json.path("format").asInt() > FORMAT) {
                throw new InputException(name, "this lesson is for a newer Deadhead");
            }
            Stored stored = MAPPER.treeToValue(json, Stored.class);
            Map<String, SavedRun> runs = new HashMap<>();
            List<RecordedLesson.Page> pages = new ArrayList<>();
            for (StoredPage page : stored.pages) {
                if (!runs.containsKey(page.run)) {
                    runs.put(page.run, RunFiles.read(name, zip.getInputStream(zip.getEntry(page.run))));
                }
                pages.add(page(page, requireNonNull(runs.get(page.run))));
            }
            return new RecordedLesson(requireNonNull(stored.title), pages);
        } catch (IOException | RuntimeException e) {
            throw new InputException(name, "this lesson is damaged or cut short");
        }
    }

    private static String entry(int index) {
        return "run-" + (index + 1) + ".dhrun";
    }

    private static StoredPage stored(RecordedLesson.Page page, String run) {
        Snapshot shown = page.snapshot();
        return new StoredPage(
                run,
                shown.moment().position(),
                shown.node(),
                shown.picked(),
                new TreeSet<>(shown.layers()),
                shown.pane(),
                shown.frame(),
                shown.tab(),
                shown.set(),
                page.text(),
                page.question() instanceof Ask.OfKind ask ? ask.kind().id() : null,
                page.question() instanceof Ask.Quiz quiz
                        ? new StoredQuiz(quiz.text(), quiz.answers(), quiz.right(), quiz.explanation())
                        : null);
    }

    /** Throws a RuntimeException if the page does not fit its run. */
    private static RecordedLesson.Page page(StoredPage page, SavedRun run) {
        Snapshot snapshot = new Snapshot(
                new SavedRun(run.run(), run.layout(), page.position),
                page.node,
                requireNonNull(page.picked),
                Set.copyOf(page.layers),
                requireNonNull(page.pane),
                Objects.checkIndex(page.frame, 1_000_000),
                requireNonNull(page.tab),
                List.copyOf(page.set));
        requireNonNull(snapshot.shownNode(snapshot.state()));

        page.set.forEach(vertex -> Objects.checkIndex(vertex, run.layout().size()));
        Ask question = page.kind != null
                ? new Ask.OfKind(Arrays.stream(Kind.values())
                        .filter(kind -> kind.id().equals(page.kind))
                        .findFirst()
                        .orElseThrow())
                : page.ask == null ? null : page.ask.quiz();
        return new RecordedLesson.Page(snapshot, requireNonNull(page.say), question);
    }

    /** These records' names, and those of the constants in them, are the format's. */
    private record Stored(int format, String title, List<StoredPage> pages) {}

    private record StoredPage(
            String run,
            int position,
            int node,
            String picked,
            Set<Layer> layers,
            Snapshot.Pane pane,
            int frame,
            String tab,
            List<Integer> set,
            String say,
            @Nullable String kind,
            @Nullable StoredQuiz ask) {}

    private record StoredQuiz(String question, List<String> options, String right, String explain) {
        Ask.Quiz quiz() {
            return new Ask.Quiz(
                    requireNonNull(question),
                    List.copyOf(options),
                    requireNonNull(right),
                    List.of(),
                    requireNonNull(explain));
        }
    }
}
