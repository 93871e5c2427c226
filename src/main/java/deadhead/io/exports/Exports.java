package deadhead.io.exports;

import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.figure.shapes.Figure;
import deadhead.io.solutions.SolutionFiles;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.io.text.TableText;
import deadhead.trace.Result;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.nio.file.Path;
import java.util.List;

/** Writes figures, tables, trees, masters and routes, in the format that the file's extension names. */
public final class Exports {
    public static final List<String> FIGURES = List.of("svg", "tex", "tikz");
    public static final List<String> TREES = List.of("dot", "gv", "vbc");

    private Exports() {}

    public static void figure(Figure figure, Path file) throws InputException {
        AtomicFiles.write(
                file,
                switch (Folders.extension(file)) {
                    case "svg" -> SvgPainter.paint(figure);
                    case "tex" -> TikzPainter.document(figure);
                    case "tikz" -> TikzPainter.picture(figure);
                    default -> throw InputException.unknownExtension(file, FIGURES);
                });
    }

    public static void tree(SearchState state, Path file) throws InputException {
        TreeWriters writers = new TreeWriters(state);
        AtomicFiles.write(file, Folders.extension(file).equals("vbc") ? writers.vbc() : writers.dot());
    }

    /** With a byte-order mark, without which Excel garbles symbols and accents. */
    public static void table(Table table, Path file) throws InputException {
        AtomicFiles.write(file, "\ufeff" + TableText.commaSeparated(table));
    }

    public static void master(SearchState state, NodeState node, Path file) throws InputException {
        Relaxation relaxation = node.relaxation();
        if (relaxation == null || relaxation.isArtificial()) {
            String why = relaxation != null
                    ? "was pruned or stopped before it had routes that fit"
                    : node.status() == NodeState.Status.INFEASIBLE ? "is infeasible" : "has no master on record";
            throw new InputException(file.toString(), "not written, because " + Notation.node(node.id()) + " " + why);
        }
        AtomicFiles.write(file, LpWriter.write(state, node, relaxation));
    }

    public static void routes(SearchState state, Path file) throws InputException {
        if (state.best() == null) {
            throw new InputException(file.toString(), "not written, because the run has found no routes");
        }
        SolutionFiles.write(
                state.instance(),
                state.best(),
                state.result().map(Result::seconds).orElse(0.0),
                file);
    }
}
