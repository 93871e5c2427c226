package deadhead.walkthrough.branching;

import deadhead.explain.Notation;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.Overlays;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.state.NodeState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** The map of a node's z and bounds, with something outlined on it. */
final class NodeScene {
    private NodeScene() {}

    static MapScene of(Instance instance, NodeState node, MapScene.Emphasis outline) {
        EdgeValues z = node.relaxation() == null ? null : node.relaxation().z();
        return new MapScene(
                instance,
                Notation.moment(node),
                z,
                node.restrictions(),
                List.of(),
                List.of(),
                List.of(outline),
                null,
                Set.of(),
                /* costs= */ false);
    }

    static MapScene of(Instance instance, NodeState node, String meaning, Collection<Branching> candidates) {
        List<Integer> edges = new ArrayList<>();
        List<Integer> vertices = new ArrayList<>();
        if (candidates.size() == 1 && candidates.iterator().next().quantity() instanceof Quantity.SetDegree set) {
            MapScene plain = of(instance, node, new MapScene.Emphasis(meaning, edges, vertices, MapScene.Tone.PLAIN));
            return Overlays.shading(plain, meaning, set);
        }
        // Sets overlap, so of several only the boundaries can be shown.
        for (Branching candidate : candidates) {
            Quantity quantity = candidate.quantity();
            if (quantity instanceof Quantity.SetDegree set) {
                edges.addAll(set.summedEdges(instance));
            } else {
                (quantity instanceof Quantity.Robust ? vertices : edges).addAll(quantity.members());
            }
        }
        return of(instance, node, new MapScene.Emphasis(meaning, edges, vertices, MapScene.Tone.PLAIN));
    }
}
