package deadhead.io.maps;

import deadhead.io.loading.Tags;
import deadhead.io.text.TextLine;
import deadhead.model.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A line on a map, which may pass many junctions, or a part of one. */
record Way(Feature feature, List<Node> nodes) {
    Way through(List<Node> others) {
        return new Way(feature, others);
    }

    Way reversed() {
        List<Node> backward = new ArrayList<>(nodes);
        Collections.reverse(backward);
        return through(backward);
    }

    Node first() {
        return nodes.get(0);
    }

    Node last() {
        return nodes.get(nodes.size() - 1);
    }

    List<Point> points() {
        return nodes.stream().map(Node::at).toList();
    }

    /** What the file says of a line. All parts of the line share it, and no other line has its number. */
    record Feature(int number, TextLine line, String name, Tags tags) {}

    /** Ways meet where they have equal nodes. The id is empty if the file gives none, and then the place decides. */
    record Node(String id, Point at) {}
}
