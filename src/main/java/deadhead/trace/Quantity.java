package deadhead.trace;

/** Something that is a whole number in every real solution, so that the search can branch on it. */
public sealed interface Quantity {
    /** z_e: how often an edge is deadheaded. */
    record Deadheading(int edge) implements Quantity {}

    /** z(δ(v)) + |δ_R(v)|: how often vehicles arrive at or leave a vertex. It is even. */
    record Degree(int vertex) implements Quantity {}

    /** How often two required edges, first &lt; second, are served one right after the other, in either order. */
    record Succession(int first, int second) implements Quantity {}
}
