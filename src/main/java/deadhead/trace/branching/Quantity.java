package deadhead.trace.branching;

import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Something that is a whole number in every real solution, so that the search can branch on it. */
public sealed interface Quantity {
    Rule rule();

    /** The vertices that it is about, or else its edges. The map outlines them. */
    List<Integer> members();

    /** The branching rules, in the order in which they are asked. Each has its kind of quantity. */
    enum Rule {
        DEGREE,
        CUTSET,
        EDGE,
        SUCCESSION
    }

    /** A constant plus the z of the edges that leave its vertices. A branch on it is robust: a row that pricing need not know. */
    sealed interface Robust extends Quantity {
        default List<Integer> summedEdges(Instance instance) {
            Set<Integer> inside = Set.copyOf(members());
            return instance.edges().stream()
                    .filter(edge -> inside.contains(edge.u()) != inside.contains(edge.v()))
                    .map(Edge::id)
                    .toList();
        }

        int constant(Instance instance);
    }

    /** One that counts the edges that leave a set S without the depot. The map shades S. */
    sealed interface OfSet extends Robust {
        List<Integer> vertices();

        @Override
        default List<Integer> members() {
            return vertices();
        }
    }

    /** z_e: how often an edge is deadheaded. A branch on it is a bound (VI.3). */
    record Deadheading(int edge) implements Quantity {
        @Override
        public Rule rule() {
            return Rule.EDGE;
        }

        @Override
        public List<Integer> members() {
            return List.of(edge);
        }
    }

    /** z(δ(v)) + |δ_R(v)|: how often vehicles arrive at or leave a vertex. It is even. */
    record Degree(int vertex) implements Robust {
        @Override
        public Rule rule() {
            return Rule.DEGREE;
        }

        @Override
        public List<Integer> members() {
            return List.of(vertex);
        }

        @Override
        public int constant(Instance instance) {
            return instance.requiredDegree(vertex);
        }
    }

    /** z(δ(S)) + |δ_R(S)|: how often vehicles enter or leave a set S without the depot. It is even, like a vertex's degree. */
    record SetDegree(List<Integer> vertices) implements OfSet {
        public SetDegree {
            vertices = vertices.stream().sorted().toList();
        }

        @Override
        public Rule rule() {
            return Rule.DEGREE;
        }

        @Override
        public int constant(Instance instance) {
            return Boundary.of(instance, vertices).required();
        }
    }

    /** z(δ(S)): how often the boundary of a set S without the depot is deadheaded. */
    record Cutset(List<Integer> vertices) implements OfSet {
        public Cutset {
            vertices = vertices.stream().sorted().toList();
        }

        @Override
        public Rule rule() {
            return Rule.CUTSET;
        }

        @Override
        public int constant(Instance instance) {
            return 0;
        }

        /** Empty when z(δ(S)) is whole. */
        public Optional<Branching> branching(Instance instance, EdgeValues z) {
            double value = z.sum(summedEdges(instance));
            return EdgeValues.isFractional(value)
                    ? Optional.of(new Branching(this, value, (int) value, (int) value + 1))
                    : Optional.empty();
        }
    }

    /** How often two required edges, first &lt; second, are served one right after the other, in either order. */
    record Succession(int first, int second) implements Quantity {
        @Override
        public Rule rule() {
            return Rule.SUCCESSION;
        }

        @Override
        public List<Integer> members() {
            return List.of(first, second);
        }
    }
}
