package deadhead.api.parts;

/**
 * A street between the vertices u and v, which can be driven both ways. Two edges can have the same ends.
 *
 * @param id its position in {@link Town#edges}
 * @param cost in the file's units
 * @param demand 0 unless it is required
 */
public record Edge(int id, int u, int v, double cost, long demand, boolean required) {}
