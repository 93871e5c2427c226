package deadhead.io.page;

import com.fasterxml.jackson.databind.ObjectMapper;
import deadhead.explain.Departures;
import deadhead.explain.Notation;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.Html;
import deadhead.io.text.InputException;
import deadhead.model.Point;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.state.Replay;
import deadhead.trace.state.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a run as one web page that needs no other file and no network. */
public final class RunPage {
    /** No further step is drawn once the drawings have about this size. */
    private static final long MOST_BYTES = 4_000_000;

    private static final int MOST_STEPS = 1000;

    private final Run run;
    private final Replay replay;
    private final Fragments fragments = new Fragments();
    private final Views views;
    private final StepChoice choice;
    private final Map<Integer, Steps.Step> kept = new TreeMap<>();

    /** Draws as many steps as fit, and always the first and the last. It gives up when its thread is interrupted. */
    RunPage(Run run, List<Point> layout, long mostBytes) {
        this.run = run;
        replay = new Replay(run.instance(), run.settings());
        run.events().forEach(replay::apply);
        views = new Views(replay, layout, fragments);
        choice = new StepChoice(run.events());
        Steps steps = new Steps(replay, views, fragments);
        for (int position : choice.ranked()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            boolean hasRoom = fragments.bytes() < mostBytes && kept.size() < MOST_STEPS;
            if (hasRoom || position == 0 || position == replay.position()) {
                kept.put(position, steps.at(position));
            }
        }
    }

    /** Returns what the page lacks of a whole run, in sentences. That is empty when it lacks nothing. */
    public static String write(Run run, List<Point> layout, Path file) throws InputException {
        AtomicFiles.checkWritable(file);
        RunPage page = new RunPage(run, layout, MOST_BYTES);
        AtomicFiles.write(file, page.html());
        return page.lacks();
    }

    String html() {
        return PageTemplate.fill(
                "page",
                Map.of(
                        "name", Html.text(run.instance().name()),
                        "comment", Prose.note(run.instance().comment()),
                        "settings", Html.text(settings()),
                        "lacks", Html.text(lacks()),
                        "glossary", Prose.glossary(),
                        "data", data()));
    }

    private String lacks() {
        boolean thinned = run.events().stream()
                .anyMatch(event -> (event instanceof Priced priced && priced.detail() == null)
                        || (event instanceof Relaxed relaxed && relaxed.relaxation() == null));
        return Stream.of(
                        replay.state().result().isEmpty()
                                ? "The run had not finished, so the page ends where it stood."
                                : "",
                        choice.leftOut(kept.keySet()),
                        thinned ? "To save memory, the run itself did not keep every LP solution." : "")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private String settings() {
        List<String> departures = Departures.of(run.settings(), new Notation(run.instance()));
        return Notation.capitalised(Departures.words(run.settings().preset())) + " settings"
                + (departures.isEmpty() ? "" : ", but " + String.join(", ", departures));
    }

    /** Only "&lt;/" and "&lt;!" can end a script element or hide its end, and JSON can spell both otherwise. */
    private String data() {
        Data data = new Data(
                List.copyOf(kept.values()), views.nodes(), views.cuts(), fragments.ranges(), fragments.lines());
        return new ObjectMapper()
                .valueToTree(data)
                .toString()
                .replace("</", "<\\/")
                .replace("<!", "\\u003c!");
    }

    record Data(
            List<Steps.Step> steps,
            List<Views.View> views,
            Map<Integer, Views.CutView> cuts,
            List<List<Integer>> fragments,
            List<String> lines) {}
}
