package deadhead.api.parts;

/**
 * A required edge, served from the vertex {@code start} to the vertex {@code end}.
 *
 * <p>A route is a list of services. It deadheads from the depot to the first, from each to the next, and from the last back to
 * the depot, always by a shortest path.
 *
 * @param edge its {@link Edge#id}
 */
public record Service(int edge, int start, int end) {}
