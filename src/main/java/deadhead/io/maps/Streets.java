package deadhead.io.maps;

import deadhead.io.maps.Way.Node;
import deadhead.model.Point;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The ways of a map that count as streets, and the nodes at which a barrier blocks them. */
record Streets(List<Way> ways, Set<Node> barriers) {
    /** The same streets in other coordinates. */
    Streets moved(UnaryOperator<Point> move) {
        UnaryOperator<Node> moved = node -> new Node(node.id(), move.apply(node.at()));
        return new Streets(
                ways.stream()
                        .map(way -> way.through(way.nodes().stream().map(moved).toList()))
                        .toList(),
                barriers.stream().map(moved).collect(Collectors.toSet()));
    }

    Streets along(List<Way> others) {
        return new Streets(others, barriers);
    }

    List<Point> points() {
        return ways.stream().flatMap(way -> way.points().stream()).toList();
    }
}
