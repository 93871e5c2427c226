package deadhead.trace.relaxation;

import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * A cut on two sets, S inside S′, after the disjoint-path inequalities of Belenguer and Benavent (2003). If only the k(S)
 * vehicles that S needs go there, they have little room left to serve edges on the way, and so must deadhead across δ(S′).
 *
 * <pre>
 * z(δ(S′)) + weight · (z(δ(S)) − rhs(S)) ≥ needed
 * </pre>
 *
 * If more vehicles go there, z(δ(S)) is at least rhs(S) + 2, and the weight lowers the demand on S′ to its own rhs(S′).
 *
 * @param room what those vehicles can carry besides the edges that touch S
 * @param servable the most edges of δ(S′) that they can serve: those that touch S, and the lightest others that fit the room
 */
public record DisjointPath(Boundary inner, Boundary outer, long room, List<Integer> servable)
        implements Inequality.Robust {
    public static DisjointPath of(Instance instance, Boundary inner, Boundary outer) {
        if (!new HashSet<>(outer.vertices()).containsAll(inner.vertices())) {
            throw new IllegalArgumentException("S must lie inside S′");
        }
        long room = room(instance, inner);
        ToLongFunction<Edge> load = edge -> inner.edges().contains(edge.id()) ? 0 : edge.demand();
        List<Integer> servable = new ArrayList<>();
        long left = room;
        for (Edge edge : outer.edges().stream()
                .map(instance::edge)
                .filter(Edge::required)
                .sorted(Comparator.comparingLong(load))
                .toList()) {
            left -= load.applyAsLong(edge);
            if (left >= 0) {
                servable.add(edge.id());
            }
        }
        return new DisjointPath(inner, outer, room, List.copyOf(servable));
    }

    public static long room(Instance instance, Boundary inner) {
        return inner.vehicles() * instance.capacity() - inner.demand();
    }

    /** rhs(S), of the capacity cut. */
    public long innerLeast() {
        return Family.CAPACITY.on(inner).rhs();
    }

    /** rhs(S′), of its odd cut or its capacity cut. */
    public long outerLeast() {
        return Math.max(Family.ODD.on(outer).rhs(), Family.CAPACITY.on(outer).rhs());
    }

    /** How often the k(S) vehicles must deadhead across δ(S′). */
    public long unserved() {
        return 2 * inner.vehicles() - servable.size();
    }

    /** The same, raised until all crossings of δ(S′) come to an even number. */
    public long needed() {
        return Math.max(outerLeast(), unserved() + Math.floorMod(unserved() + outer.required(), 2));
    }

    public long weight() {
        return (needed() - outerLeast()) / 2;
    }

    @Override
    public Family family() {
        return Family.DISJOINT_PATH;
    }

    @Override
    public List<Integer> vertices() {
        return inner.vertices();
    }

    @Override
    public List<Integer> outerVertices() {
        return outer.vertices();
    }

    @Override
    public List<Integer> summedEdges() {
        List<Integer> edges = new ArrayList<>(outer.edges());
        Collections.nCopies((int) weight(), inner.edges()).forEach(edges::addAll);
        return edges;
    }

    @Override
    public long rhs() {
        return needed() + weight() * innerLeast();
    }
}
