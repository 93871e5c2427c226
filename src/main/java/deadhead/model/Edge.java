package deadhead.model;

/** A street between vertices u and v. Its id is its position in the instance, since edges can be parallel. */
public record Edge(int id, int u, int v, long cost, long demand, boolean required) {
    public int other(int end) {
        return end == u ? v : u;
    }

    public boolean joins(int a, int b) {
        return (u == a && v == b) || (u == b && v == a);
    }

    public boolean isLoop() {
        return u == v;
    }

    /** Whether this edge is in δ({vertex}); a loop never is. */
    public boolean leaves(int vertex) {
        return (u == vertex) != (v == vertex);
    }
}
