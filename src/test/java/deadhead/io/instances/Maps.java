package deadhead.io.instances;

import deadhead.io.loading.Loaded;
import deadhead.model.Geography;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes small maps. They lie at 60° north, where 0.002° of longitude and 0.001° of latitude are both 111.2 m. */
final class Maps {
    /** Nodes 1 to 9 form a square, in rows of three from the south-west. */
    static final String NODES = IntStream.range(0, 9)
            .mapToObj(i -> "<node id='%d' lon='10.00%d' lat='60.00%d'/>".formatted(i + 1, i % 3 * 2, i / 3))
            .collect(Collectors.joining("\n"));

    private Maps() {}

    static String osm(String... elements) {
        return "<?xml version='1.0'?>\n<!-- <graphml> -->\n<osm><bounds minlat='60'/>\n" + String.join("\n", elements)
                + "</osm>";
    }

    static String way(String nodes, String... tags) {
        return Stream.concat(
                        Stream.of(nodes.split(" ")).map(node -> "<nd ref='" + node + "'/>"),
                        Stream.of(tags).map(tag -> "<tag k='" + tag.replaceFirst("=", "' v='") + "'/>"))
                .collect(Collectors.joining("", "<way>", "</way>"));
    }

    static String road(String nodes) {
        return way(nodes, "highway=residential");
    }

    static String collection(String members, String... features) {
        return ("{'features': [\n" + String.join(",\n", features) + "], " + members + "'type': 'FeatureCollection'}")
                .replace('\'', '"');
    }

    static String feature(String type, String coordinates, String properties) {
        return "{'type': 'Feature', 'geometry': {'coordinates': %s, 'type': '%s'}, 'properties': %s}"
                .formatted(coordinates, type, properties);
    }

    static String line(String points) {
        return feature("LineString", "[" + points + "]", "null");
    }

    static List<String> names(Loaded loaded) {
        return loaded.instance().geography().streets().stream()
                .map(Geography.Street::name)
                .toList();
    }
}
