package deadhead.cli;

import deadhead.explain.ChangeTable;
import deadhead.explain.MasterTable;
import deadhead.explain.NodeTables;
import deadhead.explain.Table;
import deadhead.figure.ExportFigures;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.io.FileKind;
import deadhead.io.exports.Exports;
import deadhead.io.page.RunPage;
import deadhead.io.runs.RunFiles;
import deadhead.io.runs.SavedRun;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.lesson.LessonWebPage;
import deadhead.lesson.RecordedLesson;
import deadhead.lesson.RecordedLessonFiles;
import deadhead.model.Point;
import deadhead.trace.Event;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.Walkthroughs;
import deadhead.walkthrough.frames.Walkthrough;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write a web page, figure, table, tree, master or routes from a saved run.",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        sortOptions = false)
final class ExportCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "RUN", description = "A .dhrun file, or a recorded lesson for .html.")
    private Path run = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description =
                    "Its extension chooses the format: .html (the whole run as a page), .svg, .tex, .tikz, .dot, .vbc, .csv, .lp, .sol, .sustech, .geojson or .gpx.")
    private Path out = Path.of("");

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description =
                    "For a figure: tree (default), map, bounds, progress, formulation, pseudocode or walkthrough.")
    private View view = View.TREE;

    @Option(
            names = "--node",
            paramLabel = "N",
            description =
                    "The node, where the root is 0. Default: that of --events, or else the root, or for a map the run's result.")
    private @Nullable Integer node;

    @Option(
            names = "--table",
            paramLabel = "TABLE",
            description =
                    "For .csv: nodes, edges, cuts, routes, best, candidates, fixing, changes or master. Default: nodes, or edges with --view map.")
    private @Nullable TableKind table;

    @Option(
            names = "--events",
            paramLabel = "N",
            description = "The moment after N events. Default: the end of the run.")
    private @Nullable Integer events;

    @Option(names = "--frame", paramLabel = "N", description = "For a walkthrough: its frame, from 1. Default: 1.")
    private int frame = 1;

    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        if (FileKind.of(run) == FileKind.LESSON) {
            return lesson();
        }
        SavedRun saved = RunFiles.read(run);
        List<Event> all = saved.run().events();
        if (events != null && (events < 0 || events > all.size())) {
            throw new InputException(
                    run.toString(), "there is no moment after %d events; the run has %d".formatted(events, all.size()));
        }
        SearchState state = Replay.of(
                saved.run().instance(),
                saved.run().settings(),
                all.subList(0, Objects.requireNonNullElse(events, all.size())));
        if (node != null && (node < 0 || node >= state.nodes().size())) {
            throw new InputException(
                    run.toString(),
                    "there is no node %d; the nodes are 0 to %d"
                            .formatted(node, state.nodes().size() - 1));
        }
        NodeState selected =
                node != null ? state.node(node) : events != null ? state.current() : state.node(Event.ROOT);
        switch (Folders.extension(out)) {
            case "html", "htm" -> page(saved);
            case "svg", "tex", "tikz" -> Exports.figure(figure(state, selected, saved.layout()), out);
            case "dot", "gv", "vbc" -> {
                if (view != View.TREE) {
                    throw new UsageException(
                            "Only the tree can be written as DOT or VBC; for this view, write .svg or .tex.");
                }
                Exports.tree(state, out);
            }
            case "csv" -> Exports.table(table(state, selected), out);
            case "lp" -> Exports.master(state, selected, out);
            case "sol", "sustech", "geojson", "gpx" -> Exports.routes(state, out);
            case "png" -> throw new UsageException("PNG can only be exported from the window; here, write .svg.");
            default ->
                throw InputException.unknownExtension(
                        out,
                        List.of(
                                "html", "svg", "tex", "tikz", "dot", "vbc", "csv", "lp", "sol", "sustech", "geojson",
                                "gpx"));
        }
        return Cli.OK;
    }

    private int lesson() throws InputException {
        RecordedLesson lesson = RecordedLessonFiles.read(run);
        if (!List.of("html", "htm").contains(Folders.extension(out)) || hasOptions()) {
            throw new UsageException("A lesson is exported whole, as .html, and takes no options.");
        }
        LessonWebPage.write(lesson, out);
        return Cli.OK;
    }

    private boolean hasOptions() {
        return view != View.TREE || node != null || table != null || events != null || frame != 1;
    }

    private void page(SavedRun saved) throws InputException {
        if (hasOptions()) {
            throw new UsageException(
                    "A web page holds the whole run and takes no options; to open it at a moment, add #step=N or #step=N&node=M to its address.");
        }
        String lacks = RunPage.write(saved.run(), saved.layout(), out);
        if (!lacks.isEmpty()) {
            terminal.tell(lacks);
        }
    }

    private Figure figure(SearchState state, NodeState selected, List<Point> layout) {
        OptionalInt chosen = node == null ? OptionalInt.empty() : OptionalInt.of(node);
        return switch (view) {
            case TREE -> ExportFigures.tree(state, chosen);
            case MAP -> ExportFigures.map(state, chosen, layout);
            case BOUNDS -> ExportFigures.bounds(state);
            case PROGRESS -> ExportFigures.progress(state, selected, Palette.LIGHT);
            case FORMULATION -> ExportFigures.formulation(state, selected, null, Palette.LIGHT);
            case PSEUDOCODE -> ExportFigures.pseudocode(state, Palette.LIGHT);
            case WALKTHROUGH -> walkthrough(state, selected, layout);
        };
    }

    private Figure walkthrough(SearchState state, NodeState selected, List<Point> layout) {
        Walkthrough walkthrough = Walkthroughs.of(state, selected, null)
                .orElseThrow(
                        () -> new UsageException(
                                "This moment has no walkthrough; choose an iteration, a round of cuts or a fixing with --events."));
        if (frame < 1 || frame > walkthrough.size()) {
            throw new UsageException("This walkthrough has the frames 1 to " + walkthrough.size() + ".");
        }
        return walkthrough.figure(frame - 1, layout, new Page(640, 320, Palette.LIGHT));
    }

    private Table table(SearchState state, NodeState selected) {
        NodeTables tables = new NodeTables(state, selected);
        return switch (Objects.requireNonNullElse(table, view == View.MAP ? TableKind.EDGES : TableKind.NODES)) {
            case NODES -> tables.nodes();
            case EDGES -> tables.edges();
            case CUTS -> tables.cuts();
            case ROUTES -> tables.routes();
            case BEST -> tables.bestRoutes();
            case CANDIDATES -> tables.candidates();
            case FIXING -> tables.fixings();
            case CHANGES -> ChangeTable.of(state, selected);
            case MASTER -> MasterTable.of(state, selected);
        };
    }

    private enum View {
        TREE,
        MAP,
        BOUNDS,
        PROGRESS,
        FORMULATION,
        PSEUDOCODE,
        WALKTHROUGH
    }

    private enum TableKind {
        NODES,
        EDGES,
        CUTS,
        ROUTES,
        BEST,
        CANDIDATES,
        FIXING,
        CHANGES,
        MASTER
    }
}
