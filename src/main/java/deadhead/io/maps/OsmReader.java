package deadhead.io.maps;

import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Overrides;
import deadhead.io.maps.Way.Node;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.io.text.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads OpenStreetMap's XML, as its Export button, Overpass and JOSM write it. */
public final class OsmReader {
    private final TextFile file;
    private final OsmMap map;
    private final Map<String, String> tags = new HashMap<>();

    /** The node or the way whose tags are being read, if any. */
    private @Nullable Node node;

    private @Nullable TextLine way;

    private List<Node> wayNodes = new ArrayList<>();

    private OsmReader(TextFile file) {
        this.file = file;
        map = new OsmMap(file);
    }

    public static InstanceBuilder read(TextFile file, Overrides overrides) throws InputException {
        OsmReader reader = new OsmReader(file);
        Xml.read(file, reader::event);
        return reader.map.build(overrides);
    }

    private void event(XMLStreamReader xml, int line) throws InputException, XMLStreamException {
        if (xml.isStartElement()) {
            start(xml, new TextLine(file.name(), line, ""));
        } else if (xml.isEndElement() && xml.getLocalName().equals("way") && way != null) {
            map.way(way, wayNodes, tags);
            way = null;
        } else if (xml.isEndElement() && xml.getLocalName().equals("node") && node != null) {
            map.tag(node, tags);
            node = null;
        }
    }

    private void start(XMLStreamReader xml, TextLine line) throws InputException, XMLStreamException {
        // JOSM keeps what its user has deleted until that is uploaded.
        if (attribute(xml, "action").equals("delete")
                || attribute(xml, "visible").equals("false")) {
            return;
        }
        switch (xml.getLocalName()) {
            case "node" -> {
                node = node(xml, "id", line);
                tags.clear();
            }
            case "way" -> {
                way = line;
                wayNodes = new ArrayList<>();
                tags.clear();
            }
            case "nd" -> {
                if (way != null) {
                    wayNodes.add(node(xml, "ref", line));
                }
            }
            case "tag" -> tags.put(attribute(xml, "k"), attribute(xml, "v"));
            case "remark" -> map.remark(xml.getElementText());
            default -> {}
        }
    }

    /** With Overpass's "out geom", a way's reference to a node also gives its place. */
    private Node node(XMLStreamReader xml, String idAttribute, TextLine line) throws InputException {
        String id = attribute(xml, idAttribute);
        if (attribute(xml, "lat").isEmpty() && attribute(xml, "lon").isEmpty()) {
            return OsmMap.reference(id);
        }
        double longitude = line.decimal(attribute(xml, "lon"), "longitude").doubleValue();
        return map.node(
                line, id, line.decimal(attribute(xml, "lat"), "latitude").doubleValue(), longitude);
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
    }
}
