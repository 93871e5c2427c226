package deadhead.figure.map;

import deadhead.explain.CutWords;
import deadhead.figure.map.MapScene.Emphasis;
import deadhead.figure.map.MapScene.Shade;
import deadhead.model.Boundary;
import deadhead.trace.Choice;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts on a finished scene what may be chosen next: a set to cut or branch on, or the candidates for a branch. */
public final class Overlays {
    private Overlays() {}

    /** The scene with the user's own set S on it, in the colour of its more violated cut. */
    public static MapScene forming(MapScene scene, String where, Collection<Integer> set) {
        Boundary boundary = Boundary.of(scene.instance(), set);
        Family family =
                Family.CAPACITY.on(boundary).rhs() > Family.ODD.on(boundary).rhs() ? Family.CAPACITY : Family.ODD;
        Inequality cut = family.on(boundary);
        Shade shade = Shade.of(cut, "your set,  " + new CutWords(scene.instance()).set(cut), null);
        return scene.showing(where, set.isEmpty() ? List.of() : List.of(shade), List.of());
    }

    /** The scene with a set on it that may be branched on. */
    public static MapScene shading(MapScene scene, String meaning, Quantity.OfSet set) {
        return scene.showing(scene.caption(), List.of(Shade.of(meaning, set, scene.instance(), scene.z())), List.of());
    }

    /** The scene with what a supplied part has proposed on it, which may be wrong. */
    public static MapScene proposing(MapScene scene, String caption, @Nullable Choice choice) {
        if (choice instanceof Choice.AddRoute add) {
            return scene.withRoutes(caption, List.of(add.route()), List.of());
        }
        if (choice instanceof Choice.UseRoutes use) {
            return MapScene.plain(scene.instance(), caption, List.of()).withRoutes(caption, use.routes(), List.of());
        }
        if (choice instanceof Choice.AddCut add) {
            return add.vertices().contains(scene.instance().depot())
                    ? scene.showing(
                            caption,
                            List.of(),
                            List.of(new Emphasis("S, with the depot", List.of(), add.vertices(), MapScene.Tone.ALERT)))
                    : scene.showing(
                            caption,
                            List.of(Shade.of(
                                    add.family().on(Boundary.of(scene.instance(), add.vertices())),
                                    CutWords.family(add.family()) + " cut",
                                    null)),
                            List.of());
        }
        if (choice instanceof Choice.BranchOn on) {
            return scene.showing(caption, List.of(), List.of(Emphasis.of("to branch on", on.quantity())));
        }
        return scene.duals() == null
                ? scene.showing(caption, List.of(), List.of())
                : scene.withRoutes(caption, List.of(), List.of());
    }

    /** The scene with the edges and vertices outlined that the user can branch on. */
    public static MapScene offering(MapScene scene, List<Branching> candidates) {
        return scene.showing(
                scene.caption(),
                List.of(),
                candidates.stream()
                        .map(Branching::quantity)
                        .filter(quantity -> quantity.rule() == Rule.EDGE || quantity instanceof Quantity.Degree)
                        .map(quantity -> Emphasis.of("click to branch", quantity))
                        .toList());
    }
}
