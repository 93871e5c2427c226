package deadhead.figure.map;

import deadhead.explain.BranchWords;
import deadhead.explain.CutWords;
import deadhead.explain.Notation;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Palette;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.Selection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the map shows, apart from where. {@link MapScenes} decides it.
 *
 * @param duals when given, edges are labelled with them
 * @param bright the edges that stay bright while the rest is dimmed; empty to dim nothing
 * @param caption what the picture is of
 */
public record MapScene(
        Instance instance,
        String caption,
        @Nullable EdgeValues z,
        Restrictions restrictions,
        List<Shade> shades,
        List<Route> routes,
        List<Emphasis> emphases,
        @Nullable Duals duals,
        Set<Integer> bright,
        boolean costs) {
    /** The network alone, with its costs and demands. */
    public static MapScene plain(Instance instance, String caption, List<Emphasis> emphases) {
        return new MapScene(
                instance,
                caption,
                null,
                Restrictions.NONE,
                List.of(),
                List.of(),
                emphases,
                null,
                Set.of(),
                /* costs= */ true);
    }

    /** The same network and z, with only these sets and outlines on it. */
    public MapScene showing(String title, List<Shade> sets, List<Emphasis> outlines) {
        return new MapScene(instance, title, z, restrictions, sets, List.of(), outlines, null, Set.of(), costs);
    }

    /** The same network and duals, with only these routes and outlines on it. A route may be a partial one. */
    public MapScene withRoutes(String title, List<Route> walks, List<Emphasis> outlines) {
        return new MapScene(instance, title, null, restrictions, List.of(), walks, outlines, duals, Set.of(), costs);
    }

    /** The sets that get a caption, under that of the scene. */
    public List<Shade> captioned() {
        return shades.stream().limit(MapFigure.CAPTION_ROWS - 1).toList();
    }

    /** A set to shade: of vertices or of edges, and in its cut family's colour or else in that of a branch. */
    public record Shade(
            List<Integer> vertices,
            List<Integer> edges,
            @Nullable Family family,
            String caption,
            @Nullable Selection selection) {
        static Shade of(Inequality cut, String caption, @Nullable Selection selection) {
            return new Shade(cut.vertices(), cut.servedEdges(), cut.family(), caption, selection);
        }

        /** A set to branch on, with its value under z. */
        static Shade of(String meaning, Quantity.OfSet set, Instance instance, @Nullable EdgeValues z) {
            String value = z == null
                    ? ""
                    : BranchWords.symbol(set) + " = "
                            + Notation.number(set.constant(instance) + z.sum(set.summedEdges(instance))) + ",  ";
            return new Shade(
                    set.members(),
                    List.of(),
                    null,
                    meaning + ":  " + value + "S = " + new Notation(instance).set(set.members()),
                    null);
        }

        /** The cut's set, with its inequality in that solution. Of two sets, the larger goes first and lies under the other. */
        public static List<Shade> of(Instance instance, Cut cut, @Nullable Relaxation solution) {
            Inequality row = cut.inequality();
            Selection selection = new Selection.OfCut(cut);
            String named = CutWords.name(cut) + ":  " + CutWords.inequality(row, solution) + ",  ";
            String set = new CutWords(instance).set(row);
            return row.outerVertices().isEmpty()
                    ? List.of(of(row, named + set, selection))
                    : List.of(
                            new Shade(
                                    row.outerVertices(),
                                    List.of(),
                                    row.family(),
                                    named + "S′ = all shaded vertices",
                                    selection),
                            new Shade(row.vertices(), List.of(), row.family().base(), set, selection));
        }

        /** Whether it is the larger set S′ of a cut that has two. */
        boolean isOuter() {
            return family == Family.DISJOINT_PATH;
        }

        Ink ink(Palette palette) {
            return family == null ? palette.branch() : palette.of(family);
        }
    }

    /**
     * How an emphasis is drawn. An alert points at a fault, what a route remembers gets a soft band, and what is set aside
     * needs no labels at its vertices.
     */
    public enum Tone {
        PLAIN,
        ALERT,
        REMEMBERED,
        ASIDE
    }

    /** Edges and vertices to outline, and what the outline means. */
    public record Emphasis(String meaning, List<Integer> edges, List<Integer> vertices, Tone tone) {
        public boolean alert() {
            return tone == Tone.ALERT;
        }

        public static Emphasis alerting(String meaning, List<Integer> edges) {
            return new Emphasis(meaning, edges, List.of(), Tone.ALERT);
        }

        public static Emphasis remembered(String meaning, List<Integer> edges) {
            return new Emphasis(meaning, edges, List.of(), Tone.REMEMBERED);
        }

        public static Emphasis aside(String meaning, List<Integer> edges) {
            return new Emphasis(meaning, edges, List.of(), Tone.ASIDE);
        }

        public static Emphasis ofEdges(String meaning, List<Integer> edges) {
            return new Emphasis(meaning, edges, List.of(), Tone.PLAIN);
        }

        public static Emphasis ofVertices(String meaning, List<Integer> vertices) {
            return new Emphasis(meaning, List.of(), vertices, Tone.PLAIN);
        }

        static Emphasis of(String meaning, Quantity quantity) {
            return quantity instanceof Quantity.Robust
                    ? ofVertices(meaning, quantity.members())
                    : ofEdges(meaning, quantity.members());
        }
    }
}
