package deadhead.walkthrough.separation;

import deadhead.explain.Notation;
import deadhead.figure.map.MapScene;
import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.cuts.Rerun;
import deadhead.solver.cuts.Separation;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A solution that separation looked at, and what the slides about it have in common. */
final class Separated {
    /** The window runs the separators again while it waits. Up to this size that takes a fraction of a second. */
    private static final int MOST_VERTICES = 150;

    private static final int MOST_EDGES = 400;
    static final String TOO_LARGE = "Past %d vertices or %d edges, the search is not repeated for display."
            .formatted(MOST_VERTICES, MOST_EDGES);
    static final String NOT_KEPT = "To save memory, the solution of that moment was not kept.";

    final Instance instance;
    final Notation say;
    final Relaxation solution;
    final EdgeValues z;
    /** The vertices at which an odd number of required edges end. */
    final BitSet odd = new BitSet();

    private final String caption;
    private @Nullable Rerun rerun;

    Separated(Instance instance, Relaxation solution, String caption) {
        this.instance = instance;
        this.solution = solution;
        this.caption = caption;
        say = new Notation(instance);
        z = solution.z();
        for (Edge edge : instance.requiredEdges()) {
            odd.flip(edge.u());
            odd.flip(edge.v());
        }
    }

    boolean isSmall() {
        return instance.vertices().size() <= MOST_VERTICES && instance.edges().size() <= MOST_EDGES;
    }

    Rerun rerun() {
        if (rerun == null) {
            rerun = new Rerun(instance, z);
        }
        return rerun;
    }

    Boundary boundary(BitSet set) {
        return Boundary.of(instance, Separation.withoutDepot(instance, set));
    }

    double across(Boundary boundary) {
        return z.sum(boundary.edges());
    }

    /** Each edge inside the set has two ends there, so this is odd exactly when |δ_R(S)| is. */
    int oddVerticesIn(BitSet set) {
        return (int) set.stream().filter(odd::get).count();
    }

    String named(BitSet set) {
        return say.set(members(set));
    }

    static List<Integer> members(BitSet set) {
        return set.stream().boxed().toList();
    }

    SupportPicture support() {
        return SupportPicture.of(instance, z);
    }

    MapScene scene(List<MapScene.Shade> shades, List<MapScene.Emphasis> emphases) {
        return new MapScene(
                instance,
                caption,
                z,
                Restrictions.NONE,
                shades,
                List.of(),
                emphases,
                null,
                Set.of(),
                /* costs= */ false);
    }

    MapScene sceneOfOddVertices() {
        return scene(List.of(), List.of(MapScene.Emphasis.ofVertices("odd vertex", members(odd))));
    }

    MapScene sceneOf(Cut cut) {
        return scene(MapScene.Shade.of(instance, cut, solution), List.of());
    }

    /** With the demands on the map, since k(S) is made of them. */
    MapScene sceneOf(BitSet set, String meaning) {
        MapScene.Shade shade =
                new MapScene.Shade(members(set), List.of(), Family.CAPACITY, meaning + ":  S = " + named(set), null);
        return new MapScene(
                instance,
                caption,
                z,
                Restrictions.NONE,
                set.isEmpty() ? List.of() : List.of(shade),
                List.of(),
                List.of(),
                null,
                Set.of(),
                /* costs= */ true);
    }

    /** "2·⌈23 / 10⌉ − 3 = 3". */
    String capacityNeeds(Boundary boundary) {
        return "2·⌈%s / %s⌉ − %d = %s"
                .formatted(
                        say.load(boundary.demand()),
                        say.load(instance.capacity()),
                        boundary.required(),
                        Notation.number((double) Family.CAPACITY.on(boundary).rhs()));
    }
}
