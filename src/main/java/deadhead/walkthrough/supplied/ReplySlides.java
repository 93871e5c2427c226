package deadhead.walkthrough.supplied;

import deadhead.explain.Notation;
import deadhead.explain.ReplyWords;
import deadhead.explain.Table;
import deadhead.figure.ExportFigures;
import deadhead.figure.map.Layer;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.MapScenes;
import deadhead.figure.map.Overlays;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Point;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Verdict;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.frames.Walkthrough.Opening;
import deadhead.walkthrough.frames.Walkthrough.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The frames of a supplied part's answer: its answer beside the one that it missed, all its proposals, and what it printed. */
public final class ReplySlides {
    private static final int LINES_ON_A_FRAME = 12;

    private final SearchState state;
    private final NodeState node;
    private final Reply reply;
    private final ReplyWords words;

    public ReplySlides(SearchState state, NodeState node, Reply reply) {
        this.state = state;
        this.node = node;
        this.reply = reply;
        words = new ReplyWords(new Notation(state.instance()));
    }

    /** Of a reply that is a step of its own. A choice that went well leaves the tree in front. */
    public static Optional<Walkthrough> of(SearchState state, NodeState node) {
        return state.last(Event.Replied.class)
                .filter(any -> node.id() == state.current().id())
                .map(replied -> {
                    Reply reply = replied.reply();
                    boolean aboutTheTree = reply.part() == Reply.Part.NODE_SELECTION && reply.missed() == null;
                    return new Walkthrough(
                            "Your code",
                            aboutTheTree ? Opening.BEHIND_ITS_BUTTON : Opening.IN_FRONT,
                            () -> new ReplySlides(state, node, reply).parts(),
                            null);
                });
    }

    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        Verdict missed = reply.missed();
        if (reply.part() == Reply.Part.NODE_SELECTION) {
            parts.add(new Part("The open nodes", pages(openNodes())));
        } else {
            if (missed != null) {
                parts.add(new Part("What it missed", new Slide("", map(missed), null, this::withYours)));
            }
            parts.add(new Part("What it proposed", pages(proposals())));
        }
        List<String> lines = reply.printed().lines().toList();
        if (!lines.isEmpty()) {
            parts.add(new Part(
                    "What it printed",
                    IntStream.iterate(0, from -> from < lines.size(), from -> from + LINES_ON_A_FRAME)
                            .mapToObj(from ->
                                    printed(lines.subList(from, Math.min(lines.size(), from + LINES_ON_A_FRAME))))
                            .toList()));
        }
        return parts;
    }

    /** The step's scene with the part's own answer on it. */
    public MapScene withYours(MapScene scene) {
        if (reply.part() == Reply.Part.NODE_SELECTION) {
            return scene;
        }
        return ReplyWords.foremost(reply)
                .map(verdict ->
                        Overlays.proposing(scene, "Yours: " + words.measured(reply.part(), verdict), verdict.choice()))
                .orElseGet(() -> Overlays.proposing(scene, "Yours: nothing", null));
    }

    public MapScene withMissed(MapScene scene, Verdict missed) {
        return Overlays.proposing(
                scene,
                Notation.capitalised(ReplyWords.whoseMissed(reply)) + ": " + words.measured(reply.part(), missed),
                missed.choice());
    }

    private Picture map(Verdict missed) {
        MapScene scene = withMissed(MapScenes.of(state, node, null, Layer.usual()), missed);
        return (sketch, area, positions) -> sketch.include(ExportFigures.map(scene, positions, sketch.page));
    }

    private List<Slide> pages(SlideTable table) {
        return table.pages().stream()
                .map(page -> new Slide("", page, null, this::withYours))
                .toList();
    }

    private SlideTable proposals() {
        List<Table.Row> rows = reply.verdicts().stream()
                .map(verdict -> new Table.Row(
                                selection(verdict.choice()),
                                words.of(verdict),
                                words.value(reply.part(), verdict),
                                ReplyWords.fate(verdict.fate()))
                        .styledIf(verdict.fate() == Reply.Fate.NOT_NEEDED, Table.Style.MUTED))
                .toList();
        Stream<String> reasons = reply.verdicts().stream()
                .filter(verdict -> !verdict.reason().isEmpty())
                .map(verdict -> Notation.capitalised(ReplyWords.fate(verdict.fate())) + ": " + verdict.reason())
                .distinct()
                .limit(2);
        int unlisted = reply.proposed() - rows.size();
        Stream<String> count = rows.isEmpty()
                ? Stream.of("It proposed nothing.")
                : Stream.of(unlisted + " more were not taken, and are not listed.")
                        .filter(any -> unlisted > 0);
        return new SlideTable(
                List.of("proposed", ReplyWords.measure(reply.part()), "verdict"),
                rows,
                Stream.concat(reasons, count).toArray(String[]::new));
    }

    private SlideTable openNodes() {
        Notation say = new Notation(state.instance());
        List<Table.Row> rows = state.queue().stream()
                .map(open -> new Table.Row(
                        new Selection.OfNode(open.id()),
                        Notation.node(open.id()),
                        "" + open.depth(),
                        say.cost(open.bound()),
                        whose(open)))
                .sorted(Comparator.comparing(row -> row.texts().get(3).isEmpty()))
                .toList();
        return new SlideTable(List.of("open node", "depth", "bound", "choice"), rows);
    }

    private String whose(NodeState open) {
        Predicate<Verdict> names = verdict -> new Choice.OpenNode(open.id()).equals(verdict.choice());
        return reply.verdicts().stream().anyMatch(names)
                ? "yours"
                : Stream.ofNullable(reply.missed()).anyMatch(names) ? "right" : "";
    }

    private Slide printed(List<String> lines) {
        Picture text = (sketch, area, positions) -> {
            double pitch = Math.min(19, area.height() / LINES_ON_A_FRAME);
            for (int i = 0; i < lines.size(); i++) {
                sketch.text(
                        new Point(area.left(), area.top() + (i + 0.5) * pitch),
                        Sketch.fit(lines.get(i), Sketch.TEXT, area.width()),
                        sketch.palette.text(),
                        Mark.Align.START);
            }
        };
        return new Slide(
                "What %s printed in this call:".formatted(ReplyWords.name(reply.part())), text, null, this::withYours);
    }

    private static @Nullable Selection selection(@Nullable Choice choice) {
        return choice instanceof Choice.AddRoute add ? new Selection.OfRoute(add.route()) : null;
    }
}
