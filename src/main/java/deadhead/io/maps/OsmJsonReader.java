package deadhead.io.maps;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Overrides;
import deadhead.io.maps.Way.Node;
import deadhead.io.text.InputException;
import deadhead.io.text.Json;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the JSON of Overpass and of OpenStreetMap's API, one element at a time. */
public final class OsmJsonReader {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final Pattern ELEMENTS = Pattern.compile("\"elements\"\\s*:\\s*\\[");
    private static final Pattern SOURCE = Pattern.compile("\"osm3s\"|\"type\"\\s*:\\s*\"(node|way)\"");

    private OsmJsonReader() {}

    public static boolean recognises(TextFile file) {
        return Json.startsLikeJson(file)
                && ELEMENTS.matcher(file.text()).find()
                && SOURCE.matcher(file.text()).find();
    }

    public static InstanceBuilder read(TextFile file, Overrides overrides) throws InputException {
        OsmMap map = new OsmMap(file);
        try (JsonParser json = MAPPER.createParser(file.text())) {
            while (json.nextToken() != null) {
                if (json.isExpectedStartArrayToken() && "elements".equals(json.currentName())) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        TextLine line = new TextLine(
                                file.name(), json.currentTokenLocation().getLineNr(), "");
                        element(MAPPER.readTree(json), line, map);
                    }
                } else if (json.hasToken(JsonToken.VALUE_STRING) && "remark".equals(json.currentName())) {
                    map.remark(json.getText());
                }
            }
        } catch (JsonProcessingException e) {
            throw Json.fault(file, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return map.build(overrides);
    }

    private static void element(JsonNode element, TextLine line, OsmMap map) throws InputException {
        Map<String, String> tags = new HashMap<>();
        element.path("tags").forEachEntry((key, value) -> tags.put(key, value.asText()));
        String type = element.path("type").asText();
        if (type.equals("node")) {
            map.tag(node(element.path("id"), element, line, map), tags);
        } else if (type.equals("way")) {
            // With "out geom", the places stand in a list of their own beside the ids.
            JsonNode ids = element.path("nodes");
            JsonNode places = element.path("geometry");
            List<Node> nodes = new ArrayList<>();
            for (int i = 0; i < Math.max(ids.size(), places.size()); i++) {
                nodes.add(node(ids.path(i), places.path(i), line, map));
            }
            map.way(line, nodes, tags);
        }
    }

    private static Node node(JsonNode id, JsonNode place, TextLine line, OsmMap map) throws InputException {
        if (!place.has("lat") && !place.has("lon")) {
            return OsmMap.reference(id.asText());
        }
        if (!place.path("lat").isNumber() || !place.path("lon").isNumber()) {
            throw line.error("a node's \"lat\" and \"lon\" must be numbers");
        }
        return map.node(
                line,
                id.asText(),
                place.path("lat").asDouble(),
                place.path("lon").asDouble());
    }
}
