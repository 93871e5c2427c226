package deadhead.io.maps;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import deadhead.io.csv.Titles;
import deadhead.io.loading.Tags;
import deadhead.io.maps.Way.Feature;
import deadhead.io.maps.Way.Node;
import deadhead.io.text.InputException;
import deadhead.io.text.Json;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.model.Point;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lines of a GeoJSON file, in its own coordinates. It is read one feature at a time. */
final class GeoJsonLines {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final Pattern LIKE_NAME = Pattern.compile("(FULL|ST|STR|STREET|ROAD|RD).*NAME?|NAME.*|NOM.*|REF");

    /** RFC 8142 puts it before each feature of a sequence. */
    private static final char RECORD_SEPARATOR = 0x1e;

    final WayKinds kinds = new WayKinds();

    /** The name of the coordinate system, which only files in the older form of GeoJSON give. */
    String crs = "";

    /** The number of points, polygons and features without a geometry. */
    int others;

    private final TextFile file;
    private int features;

    GeoJsonLines(TextFile file) throws InputException {
        this.file = file;
        try (JsonParser json = MAPPER.createParser(file.text().replace(RECORD_SEPARATOR, ' '))) {
            // A sequence has one feature after another, with no collection round them.
            while (json.nextToken() != null) {
                if (json.isExpectedStartArrayToken()) {
                    objects(json);
                } else {
                    object(json);
                }
            }
        } catch (JsonProcessingException e) {
            throw Json.fault(file, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void objects(JsonParser json) throws IOException, InputException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            object(json);
        }
    }

    /** A collection, a feature or a bare geometry. Its members come in any order. */
    private void object(JsonParser json) throws IOException, InputException {
        TextLine line = new TextLine(file.name(), json.currentTokenLocation().getLineNr(), "");
        if (!json.isExpectedStartObjectToken()) {
            throw line.error("a feature must be an object in braces");
        }
        ObjectNode members = MAPPER.createObjectNode();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                objects(json);
            } else {
                members.set(name, MAPPER.readTree(json));
            }
        }
        JsonNode system = members.path("crs").path("properties");
        crs = system.path("name").asText(system.path("code").asText(crs));
        Tags tags = tags(members.path("properties"));
        Feature feature = new Feature(features++, line, name(tags), tags);
        if (members.has("geometry")) {
            geometry(members.path("geometry"), feature);
        } else if (members.has("coordinates") || members.has("geometries")) {
            geometry(members, feature);
        }
    }

    private void geometry(JsonNode geometry, Feature feature) throws InputException {
        JsonNode coordinates = geometry.path("coordinates");
        Tags tags = feature.tags();
        // Converters make a polygon of any way that closes on itself, such as a roundabout.
        boolean isRing = (tags.isRoundabout() || !tags.get("highway").isEmpty())
                && !tags.get("area").equals("yes");
        String type = geometry.path("type").asText();
        if (type.equals("LineString")) {
            add(coordinates, feature);
        } else if (type.equals("MultiLineString")) {
            for (JsonNode part : coordinates) {
                add(part, feature);
            }
        } else if (type.equals("GeometryCollection")) {
            for (JsonNode part : geometry.path("geometries")) {
                geometry(part, feature);
            }
        } else if (type.equals("Polygon") && isRing) {
            add(coordinates.path(0), feature);
        } else if (type.equals("MultiPolygon") && isRing) {
            for (JsonNode polygon : coordinates) {
                add(polygon.path(0), feature);
            }
        } else if (type.equals("Point") && !tags.get("barrier").isEmpty()) {
            kinds.add(node(coordinates, feature), tags);
        } else {
            others++;
        }
    }

    private void add(JsonNode positions, Feature feature) throws InputException {
        List<Node> nodes = new ArrayList<>();
        for (JsonNode position : positions) {
            nodes.add(node(position, feature));
        }
        if (nodes.size() < 2) {
            others++;
        } else {
            kinds.add(new Way(feature, nodes));
        }
    }

    /** A third number is a height, which is left out. */
    private static Node node(JsonNode position, Feature feature) throws InputException {
        if (!isCoordinate(position.path(0)) || !isCoordinate(position.path(1))) {
            throw feature.line()
                    .error("a point of this feature must be two or three numbers, not "
                            + TextLine.quoted(position.toString()));
        }
        return new Node(
                "", new Point(position.path(0).asDouble(), position.path(1).asDouble()));
    }

    private static boolean isCoordinate(JsonNode number) {
        return number.isNumber() && Math.abs(number.asDouble()) < 1e9;
    }

    /** Some converters nest the properties under "tags". */
    private static Tags tags(JsonNode properties) {
        Map<String, String> tags = new LinkedHashMap<>();
        for (JsonNode group : List.of(properties, properties.path("tags"))) {
            group.forEachEntry((key, value) -> {
                if (!value.isNull()) {
                    tags.put(key, value.isArray() ? value.toString() : value.asText());
                }
            });
        }
        return new Tags(tags);
    }

    private static String name(Tags tags) {
        return Stream.of(Titles.STREET_NAME, LIKE_NAME)
                .flatMap(title -> tags.keys().stream()
                        .filter(key -> title.matcher(TextLine.plain(key)).matches()))
                .map(key -> Tags.name(tags.get(key)))
                .filter(value -> !TextLine.isNumber(value))
                .findFirst()
                .orElse("");
    }
}
