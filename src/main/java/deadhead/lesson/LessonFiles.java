package deadhead.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import deadhead.io.instances.InstanceFiles;
import deadhead.io.library.Bundled;
import deadhead.io.loading.Overrides;
import deadhead.io.runs.SettingsJson;
import deadhead.io.text.FileBytes;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.io.text.Json;
import deadhead.io.text.OtherFormats;
import deadhead.model.Instance;
import deadhead.question.Kind;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.study.Convergence;
import deadhead.trace.study.Rung;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads lessons. Every name in a file is checked at once, so that a slip does not surface in front of a class. */
public final class LessonFiles {
    private static final int FORMAT = 1;
    private static final List<String> TABS = List.of("steps", "edges", "cuts", "routes", "branching", "node");

    private final Path file;
    private final Settings settings;

    /** That of the page being read. */
    private Instance instance;

    private LessonFiles(Path file, Instance instance, Settings settings) {
        this.file = file;
        this.instance = instance;
        this.settings = settings;
    }

    public static List<Lesson> bundled() {
        return course().values().stream().flatMap(List::stream).toList();
    }

    /** The bundled lessons in their order, under the title of each part of the course. */
    public static Map<String, List<Lesson>> course() {
        Map<String, List<Lesson>> parts = new LinkedHashMap<>();
        for (String part :
                new String(Bundled.resource("lessons/index.txt"), StandardCharsets.UTF_8).split("\\R\\R", -1)) {
            parts.put(
                    part.lines().findFirst().orElseThrow(),
                    part.lines().skip(1).map(LessonFiles::bundled).toList());
        }
        return parts;
    }

    private static Lesson bundled(String name) {
        try {
            return parse(Path.of(name), Json.read(name, Bundled.resource("lessons/" + name)));
        } catch (InputException e) {
            throw new IllegalStateException("a bundled lesson is damaged", e);
        }
    }

    public static Lesson read(Path file) throws InputException {
        if (!isRecorded(file)) {
            return parse(file, Json.read(file));
        }
        RecordedLesson recorded = RecordedLessonFiles.read(file);
        if (recorded.pages().isEmpty()) {
            throw new InputException(file.toString(), "the lesson has no pages");
        }
        return recorded.toPlay();
    }

    private static boolean isRecorded(Path file) throws InputException {
        return Folders.extension(file).equals(RecordedLesson.EXTENSION)
                || OtherFormats.isRecordedLesson(FileBytes.start(file, 64));
    }

    private static Lesson parse(Path file, JsonNode json) throws InputException {
        String where = "";
        try {
            int format = json.path("format").asInt();
            if (format != FORMAT) {
                throw new IllegalArgumentException(
                        format > RecordedLessonFiles.FORMAT
                                ? "this lesson is for a newer Deadhead"
                                : format == RecordedLessonFiles.FORMAT
                                        ? "this is a part of a recorded lesson; open the whole .dhlesson file"
                                        : "this is not a lesson, which starts with \"format\": 1");
            }
            allowOnly(json, "format", "title", "instance", "settings", "pages");
            Instance instance = instance(file, text(json, "instance"));
            LessonFiles reader = new LessonFiles(
                    file,
                    instance,
                    json.has("settings")
                            ? SettingsJson.change(Settings.textbook(), json.get("settings"))
                            : Settings.textbook());
            String title = text(json, "title");
            List<Lesson.Slide> slides = new ArrayList<>();
            for (JsonNode page : json.path("pages")) {
                where = "on page " + (slides.size() + 1) + ", ";
                slides.add(reader.slide(page));
            }
            if (slides.isEmpty()) {
                throw new IllegalArgumentException("the lesson has no pages");
            }
            return new Lesson(title, instance, reader.settings, slides, /* quotesFacts= */ true);
        } catch (IllegalArgumentException e) {
            throw new InputException(file.toString(), where + e.getMessage());
        }
    }

    private static Instance instance(Path lesson, String name) throws InputException {
        Optional<Instance> bundled = Bundled.all().stream()
                .filter(instance -> instance.name().equals(name))
                .findFirst();
        return bundled.isPresent()
                ? bundled.get()
                : InstanceFiles.read(lesson.resolveSibling(name), Overrides.NONE)
                        .instance();
    }

    private Lesson.Slide slide(JsonNode page) throws InputException {
        allowOnly(page, "instance", "restart", "do", "say", "ask");
        if (page.has("instance")) {
            instance = instance(file, text(page, "instance"));
        }
        return new Lesson.Slide(cues(page), prose(page, "say"), page.has("ask") ? question(page.get("ask")) : null);
    }

    private Ask question(JsonNode ask) {
        if (ask.has("kind")) {
            allowOnly(ask, "kind");
            List<Kind> kinds = List.of(Kind.values());
            return new Ask.OfKind(
                    kinds.get(position(kinds.stream().map(Kind::id).toList(), text(ask, "kind"))));
        }
        if (ask.has("options")) {
            return quiz(ask);
        }
        allowOnly(ask, "question", "answer", "fact", "restart", "do", "explain");
        Ask.Form form = constant(List.of(Ask.Form.values()), text(ask, "answer"));
        Fact fact = fact(text(ask, "fact"));
        if ((form == Ask.Form.CHOICE) != fact.hasOptions()) {
            throw new IllegalArgumentException(
                    "a choice must be about \"ending\" or \"branch\", and those only suit a choice");
        }
        return new Ask.Prediction(prose(ask, "question"), form, fact, cues(ask), prose(ask, "explain"));
    }

    private Ask quiz(JsonNode ask) {
        allowOnly(ask, "question", "options", "right", "restart", "do", "explain");
        List<String> options =
                ask.get("options").valueStream().map(JsonNode::asText).toList();
        return new Ask.Quiz(
                prose(ask, "question"),
                options,
                options.get(position(options, text(ask, "right"))),
                cues(ask),
                prose(ask, "explain"));
    }

    private List<Cue> cues(JsonNode json) {
        List<Cue> cues = new ArrayList<>();
        if (json.has("restart") || json.has("instance")) {
            cues.add(new Cue.Restart(
                    instance, json.has("restart") ? SettingsJson.change(settings, json.get("restart")) : settings));
        }
        if (json.has("do") && !json.get("do").isArray()) {
            throw new IllegalArgumentException("\"do\" must be a list");
        }
        for (JsonNode cue : json.path("do")) {
            List<String> words = List.of(cue.asText().strip().split("\\s+", -1));
            String rest = String.join(" ", words.subList(1, words.size()));
            cues.add(
                    switch (words.get(0)) {
                        case "until" -> new Cue.Until(constant(List.of(Milestone.values()), rest));
                        case "show" -> new Cue.Show(constant(List.of(Cue.Display.values()), rest));
                        case "add" -> new Cue.AddCut(constant(Family.CUTSETS, rest));
                        case "pick" ->
                            rest.matches("cut|route")
                                    ? new Cue.PickFirst(rest.equals("cut"))
                                    : new Cue.PickEdge(edge(words.subList(1, words.size())));
                        case "rung" -> new Cue.ShowRung(constant(List.of(Rung.values()), rest));
                        case "plot" -> new Cue.Plot(constant(List.of(Convergence.Method.values()), rest));
                        case "frame" -> new Cue.Frame(rest);
                        case "tab" -> new Cue.Tab(TABS.get(position(TABS, rest)));
                        case "point" ->
                            new Cue.PointAt(
                                    words.stream().skip(1).map(this::vertex).toList());
                        default ->
                            throw new IllegalArgumentException("\"" + cue.asText()
                                    + "\" does not start with until, show, point, add, pick, frame, tab, rung or plot");
                    });
        }
        return cues;
    }

    private int edge(List<String> ends) {
        return instance.edges().stream()
                .filter(edge -> Set.copyOf(ends)
                        .equals(Set.copyOf(List.of(instance.vertexName(edge.u()), instance.vertexName(edge.v())))))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "\"" + String.join(" ", ends) + "\" is not cut, route or the two ends of an edge"))
                .id();
    }

    private int vertex(String name) {
        return IntStream.range(0, instance.vertices().size())
                .filter(vertex -> instance.vertexName(vertex).equals(name) && vertex != instance.depot())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("\"" + name + "\" is not a vertex, or is the depot"));
    }

    private static String prose(JsonNode json, String field) {
        String text = text(json, field);
        Moment.factsIn(text).forEach(LessonFiles::fact);
        return text;
    }

    private static Fact fact(String name) {
        return Fact.named(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no fact called \"" + name + "\""));
    }

    private static String text(JsonNode json, String field) {
        if (!json.path(field).isTextual()) {
            throw new IllegalArgumentException("the text \"" + field + "\" is missing");
        }
        return json.get(field).asText();
    }

    private static <E extends Enum<E>> E constant(List<E> constants, String word) {
        return constants.get(position(
                constants.stream()
                        .map(constant ->
                                constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .toList(),
                word));
    }

    private static int position(List<String> names, String word) {
        if (!names.contains(word)) {
            throw new IllegalArgumentException("\"" + word + "\" is not one of " + String.join(", ", names));
        }
        return names.indexOf(word);
    }

    private static void allowOnly(JsonNode json, String... fields) {
        json.fieldNames().forEachRemaining(field -> {
            if (!List.of(fields).contains(field)) {
                throw new IllegalArgumentException("\"" + field + "\" is not one of " + String.join(", ", fields));
            }
        });
    }
}
