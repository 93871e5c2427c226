package deadhead.io.maps;

import deadhead.explain.Notation;
import deadhead.io.loading.Coordinates;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.Tags;
import deadhead.io.maps.Way.Feature;
import deadhead.io.maps.Way.Node;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.model.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** OpenStreetMap's nodes and ways, gathered from any of its three encodings. */
final class OsmMap {
    /** A packed file within the limit on size can hold far more nodes than fit in memory. */
    static final int MAX_NODES = 2_000_000;

    /** Stands for a node's place until all nodes are read, since Overpass writes them after the ways. */
    private static final Point UNKNOWN = new Point(Double.NaN, Double.NaN);

    private final TextFile file;
    private final Map<String, Point> places = new HashMap<>();
    private final WayKinds kinds = new WayKinds();
    private String remark = "";
    private int ways;

    OsmMap(TextFile file) {
        this.file = file;
    }

    /** A node whose place is given elsewhere in the file. */
    static Node reference(String id) {
        return new Node(id, UNKNOWN);
    }

    Node node(TextLine line, String id, double latitude, double longitude) throws InputException {
        Point at = new Point(longitude, latitude);
        if (!Coordinates.fitDegrees(List.of(at))) {
            throw line.error("a latitude must lie between -90 and 90, and a longitude between -180 and 180");
        }
        if (!id.isEmpty()) {
            places.put(id, at);
        }
        if (places.size() > MAX_NODES) {
            throw file.error(
                    "there are more than the limit of %d nodes; cut a smaller area from the map".formatted(MAX_NODES));
        }
        return new Node(id, at);
    }

    void tag(Node node, Map<String, String> tags) {
        if (tags.containsKey("barrier")) {
            kinds.add(node, new Tags(tags));
        }
    }

    void way(TextLine line, List<Node> nodes, Map<String, String> tags) {
        String name = tags.getOrDefault("name", tags.getOrDefault("ref", ""));
        // Most ways are buildings, which are only counted.
        kinds.add(
                tags.containsKey("highway")
                        ? new Way(new Feature(ways++, line, name, new Tags(tags)), nodes)
                        : new Way(new Feature(ways++, line, "", Tags.NONE), List.of()));
    }

    /** Overpass answers a query that it gave up on with what it has so far, and a remark. */
    void remark(String text) {
        remark = text.strip();
    }

    InstanceBuilder build(Overrides overrides) throws InputException {
        if (!kinds.hasStreets()) {
            throw file.error(
                    remark.isEmpty()
                            ? "this map has no way that is tagged as a road or a path; export an area with streets"
                            : "the server sent no streets, and remarked %s; download the map again"
                                    .formatted(TextLine.quotedSentence(remark)));
        }
        InstanceBuilder builder = new InstanceBuilder(file);
        if (!remark.isEmpty()) {
            builder.note("The map may be incomplete, since its server remarked %s."
                    .formatted(TextLine.quotedSentence(remark)));
        }
        Streets streets = kinds.streets(overrides.paths(), builder);
        StreetGraph.add(
                file, streets.along(placed(streets.ways(), builder)), /* geographic= */ true, overrides, builder);
        builder.comment = "Map data © OpenStreetMap contributors, under the Open Database License.";
        builder.depotPlace = places.get(overrides.depot());
        return builder;
    }

    /** A way is cut where the file lacks a node, since a straight line there would be a street that does not exist. */
    private List<Way> placed(List<Way> streets, InstanceBuilder builder) throws InputException {
        List<Way> parts = new ArrayList<>();
        int cut = 0;
        for (Way way : streets) {
            int before = parts.size();
            List<Node> run = new ArrayList<>();
            for (Node node : way.nodes()) {
                Point at = places.getOrDefault(node.id(), node.at());
                if (at.equals(UNKNOWN)) {
                    parts.add(way.through(run));
                    run = new ArrayList<>();
                } else {
                    run.add(new Node(node.id(), at));
                }
            }
            cut += parts.size() > before ? 1 : 0;
            parts.add(way.through(run));
        }
        if (parts.stream().allMatch(part -> part.nodes().isEmpty())) {
            throw file.error("the streets' nodes are not in this file; in Overpass, end the query with \"out geom;\"");
        }
        if (cut > 0) {
            builder.note("The file lacks nodes of %s, and the stretches next to those nodes are left out."
                    .formatted(Notation.count(cut, "way")));
        }
        return parts;
    }
}
