package deadhead.io.page;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Narrator;
import deadhead.explain.Notation;
import deadhead.explain.Pseudocode;
import deadhead.io.text.Html;
import deadhead.layout.TidyTree;
import deadhead.trace.Event;
import deadhead.trace.StepSize;
import deadhead.trace.state.Bounds;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws and words the steps of a run. A step is named by how many events have happened. */
final class Steps {
    private static final int MOST_QUEUED = 6;

    private final Replay replay;
    private final Views views;
    private final Fragments fragments;

    Steps(Replay replay, Views views, Fragments fragments) {
        this.replay = replay;
        this.views = views;
        this.fragments = fragments;
    }

    Step at(int position) {
        SearchState state = replay.stateAt(position);
        NodeState current = state.current();
        NodeState shown =
                state.bestAsNode().filter(best -> state.isAboutBestRoutes()).orElse(current);
        TidyTree tree = visible(state, current);
        List<NodeState> queue = state.queue();
        Map<Integer, Integer> clickable = new TreeMap<>();
        Stream.concat(
                        tree.positions().keySet().stream().map(state::node),
                        queue.stream().limit(MOST_QUEUED))
                .forEach(node -> clickable.put(node.id(), views.of(state, node)));
        return new Step(
                position,
                state.last().map(StepSize::of).orElse(StepSize.NODE),
                current.id(),
                views.of(state, shown),
                clickable,
                fragments.add(Prose.story(heading(state), new Narrator(state).now())),
                fragments.add(Drawings.tree(state, tree, shown.id())),
                fragments.add(queue(state, queue)),
                fragments.add(pseudocode(Pseudocode.current(state, /* beforePricing= */ false))),
                fragments.add(bounds(state)));
    }

    /** Each node drawn needs a map and tables, so a large tree keeps only its top and the path to the current node. */
    private static TidyTree visible(SearchState state, NodeState current) {
        TidyTree tree = TidyTree.of(state.nodes(), current.id(), Set.of(), TidyTree.SMALL);
        if (tree.positions().size() <= TidyTree.SMALL) {
            return tree;
        }
        Set<Integer> deep =
                tree.positions().keySet().stream().skip(TidyTree.SMALL / 2).collect(Collectors.toSet());
        return TidyTree.of(state.nodes(), current.id(), deep, TidyTree.SMALL);
    }

    private static String heading(SearchState state) {
        return state.last()
                .map(event -> event.node() == Event.NO_NODE || state.isAboutBestRoutes()
                        ? "What just happened"
                        : "What just happened at " + Notation.node(event.node()))
                .orElse("The problem");
    }

    private static String queue(SearchState state, List<NodeState> queue) {
        Notation say = new Notation(state.instance());
        String rest =
                queue.isEmpty() ? "empty" : queue.size() > MOST_QUEUED ? queue.size() - MOST_QUEUED + " more" : "";
        return queue.stream()
                        .limit(MOST_QUEUED)
                        .map(node -> "<button data-node='%1$s'>node %1$s: <b>%2$s</b></button>\n"
                                .formatted(node.id(), Html.text(say.cost(node.bound()))))
                        .collect(joining())
                + Prose.note(rest);
    }

    /** The current line is lit, and the lines that called it are marked. */
    private static String pseudocode(List<Pseudocode> current) {
        StringBuilder out = new StringBuilder();
        for (Pseudocode.Loop loop : Pseudocode.Loop.values()) {
            out.append("<div><h3>").append(Html.text(loop.title())).append("</h3>\n");
            for (Pseudocode line : Pseudocode.values()) {
                if (line.loop() == loop) {
                    String state = !current.contains(line)
                            ? ""
                            : line == current.get(current.size() - 1) ? " aria-current='step'" : " class='caller'";
                    out.append("<p data-indent='%s'%s>%s <span>%s</span></p>\n"
                            .formatted(line.indent(), state, Html.text(line.text()), Html.text(line.equation())));
                }
            }
            out.append("</div>\n");
        }
        return out.toString();
    }

    private static String bounds(SearchState state) {
        Bounds bounds = state.bounds();
        Notation say = new Notation(state.instance());
        return figure("lower", "lower bound", say.cost(bounds.lower()))
                + (bounds.cutoff() < bounds.best() ? figure("cutoff", "cutoff", say.cost(bounds.cutoff())) : "")
                + figure("best", "best routes", Double.isFinite(bounds.best()) ? say.cost(bounds.best()) : "none")
                + figure("gap", "gap", Notation.gap(bounds));
    }

    private static String figure(String id, String name, String value) {
        return "<div>%s\n<b id='%s'>%s</b></div>\n".formatted(Prose.linked(name), id, Html.text(value));
    }

    /**
     * What the script needs for one step. The last five components are fragments.
     *
     * @param size the largest size of step that stops here
     * @param node that the search is at
     * @param view that is shown until the reader picks a node
     * @param nodes the view of each node that can be clicked
     */
    record Step(
            int position,
            StepSize size,
            int node,
            int view,
            Map<Integer, Integer> nodes,
            int story,
            int tree,
            int queue,
            int pseudocode,
            int bounds) {}
}
