package deadhead.api.parts;

import java.util.List;

/**
 * Something to branch on. One child gets "at most {@code below}", and the other "at least {@code above}".
 *
 * @param edges the ids of the edges that it counts, which are the same at every node. In the textbook preset that is one edge e,
 *     and the value is z_e
 */
public record Candidate(List<Integer> edges, double value, int below, int above) {
    public Candidate {
        edges = List.copyOf(edges);
    }

    /** How far the value is on its way from {@code below} to {@code above}, between 0 and 1. */
    public double fraction() {
        return (value - below) / (above - below);
    }
}
