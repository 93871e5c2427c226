package deadhead.solver.large;

import deadhead.model.NearestFirst;

/** A search that goes no farther than a few vertices from its centre. The way to any other vertex is taken to lead through the depot. */
final class Surroundings {
    private final Streets streets;
    private final NearestFirst search;
    private final int mostVertices;
    private int centre;

    Surroundings(Streets streets, int mostVertices) {
        this.streets = streets;
        this.mostVertices = mostVertices;
        search = new NearestFirst(streets.network);
    }

    void centreOn(int vertex) {
        searchFor(vertex, NearestFirst.NONE);
    }

    /** The length of some way from the centre. It is the shortest for the vertices that the search reached, and for the depot. */
    long wayTo(int vertex) {
        return Math.min((long) search.distance(vertex), streets.home(centre) + streets.home(vertex));
    }

    /** The same from a new centre, with a search that ends at the target. */
    long way(int from, int target) {
        searchFor(from, target);
        return wayTo(target);
    }

    private void searchFor(int from, int target) {
        centre = from;
        search.start(from);
        int at = search.next();
        for (int reached = 1; reached < mostVertices && at != target && at != NearestFirst.NONE; reached++) {
            at = search.next();
        }
    }
}
