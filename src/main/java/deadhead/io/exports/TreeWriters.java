package deadhead.io.exports;

import deadhead.explain.Notation;
import deadhead.io.text.Escapes;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.StepSize;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Locale;

/** Writes the search tree for other tools. */
final class TreeWriters {
    /** SCIP's colours in VBC. */
    private static final int SOLVED = 2;

    private static final int UNSOLVED = 3;
    private static final int CUT_OFF = 4;
    private static final int SOLUTION = 14;

    private final SearchState state;
    private final Notation say;
    private final StringBuilder out = new StringBuilder();
    private int clock;

    TreeWriters(SearchState state) {
        this.state = state;
        say = new Notation(state.instance());
    }

    String dot() {
        out.append(
                "digraph \"%s\" {\n  ordering=out;\n  node [fontname=\"Helvetica\", style=filled, fillcolor=white];\n  edge [fontname=\"Helvetica\"];\n"
                        .formatted(Escapes.dot(state.instance().name())));
        for (NodeState node : state.nodes()) {
            String look =
                    switch (node.status()) {
                        case WAITING, SOLVING, OPEN, OPENING -> "shape=ellipse";
                        case BRANCHED -> "shape=ellipse, fillcolor=\"#b6dcff\"";
                        case PRUNED -> "shape=box, fillcolor=\"#d0d7de\"";
                        case INFEASIBLE -> "shape=box, color=\"#cf222e\"";
                        case INTEGER_ROUTES -> "shape=diamond, fillcolor=\"#aceebb\"";
                        case INTEGER_Z -> "shape=diamond, color=\"#1a7f37\"";
                    };
            out.append("  n%d [label=\"%d: %s\\nbound %s\", %s];\n"
                    .formatted(node.id(), node.id(), Notation.status(node.status()), say.cost(node.bound()), look));
            node.branch()
                    .ifPresent(branch -> out.append("  n%d -> n%d [label=\" %s\"];\n"
                            .formatted(node.parent(), node.id(), Escapes.dot(say.constraint(branch)))));
        }
        return out.append("}\n").toString();
    }

    /** VBC as SCIP writes it: nodes count from 1, and the clock ticks once a line. */
    String vbc() {
        out.append("#TYPE: COMPLETE TREE\n#TIME: SET\n#BOUNDS: SET\n#INFORMATION: STANDARD\n#NODE_NUMBER: NONE\n");
        Replay replay = new Replay(state.instance(), state.settings());
        create(Event.ROOT, (double) state.instance().serviceCost());
        double lower = Double.NEGATIVE_INFINITY;
        for (Event event : state.events()) {
            replay.apply(event);
            switch (event.type()) {
                case BRANCHED ->
                    List.of(((Branched) event).left(), ((Branched) event).right())
                            .forEach(child ->
                                    create(child, state.node(event.node()).bound()));
                case NODE_SOLVED -> {
                    NodeSolved solved = (NodeSolved) event;
                    describe(solved.node(), solved.bound());
                    paint(
                            solved.node(),
                            switch (solved.outcome()) {
                                case INTEGER_ROUTES -> SOLUTION;
                                case PRUNED, INFEASIBLE -> CUT_OFF;
                                case OPEN, INTEGER_Z -> SOLVED;
                            });
                }
                case NODES_PRUNED -> ((NodesPruned) event).nodes().forEach(node -> paint(node, CUT_OFF));
                case ROUTES_FOUND ->
                    line("U "
                            + decimal((double) ((RoutesFound) event).solution().cost()));
                default -> {}
            }
            if (StepSize.of(event) == StepSize.NODE
                    && replay.bounds().lower() > lower
                    && Double.isFinite(replay.bounds().lower())) {
                lower = replay.bounds().lower();
                line("L " + decimal(lower));
            }
        }
        return out.toString();
    }

    private void create(int id, double bound) {
        line("N %d %d %d".formatted(state.node(id).parent() + 1, id + 1, UNSOLVED));
        describe(id, bound);
    }

    private void paint(int node, int colour) {
        line("P %d %d".formatted(node + 1, colour));
    }

    private void describe(int id, double bound) {
        NodeState node = state.node(id);
        // A backslash starts a command in these texts.
        String branch = node.branch()
                .map(constraint -> "%s %s %d"
                        .formatted(
                                Escapes.oneLine(say.quantity(constraint.quantity()))
                                        .replace('–', '-')
                                        .replace('\\', '/')
                                        .replace(" ", ""),
                                constraint.atLeast() ? ">=" : "<=",
                                constraint.limit()))
                .orElse("-");
        line("I %d \\inode:\\t%d\\idepth:\\t%d\\nvar:\\t%s\\nbound:\\t%s"
                .formatted(id + 1, id + 1, node.depth(), branch, decimal(bound)));
    }

    private String decimal(double cost) {
        return String.format(Locale.ROOT, "%f", Double.isFinite(cost) ? say.inUnits(cost) : 1e20);
    }

    private void line(String command) {
        out.append("%02d:%02d:%02d.%02d %s\n"
                .formatted(clock / 360_000, clock / 6000 % 60, clock / 100 % 60, clock % 100, command));
        clock++;
    }
}
