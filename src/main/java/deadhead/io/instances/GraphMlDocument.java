package deadhead.io.instances;

import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.io.text.Xml;
import deadhead.model.Instance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * What a GraphML file says of its graph, nodes and edges. JGraphT's importer will not do: it knows no line numbers,
 * passes over the graph's data and yEd's labels, and gives no way to set its parser's limits.
 */
final class GraphMlDocument {
    private static final int DEEPEST = 100;

    /** The names of the graph's and the nodes' attributes are in lower case. Those of edges are as written. */
    final Element graph = new Element("", 0);

    final List<Element> nodes = new ArrayList<>();
    final List<Element> edges = new ArrayList<>();
    final List<String> sources = new ArrayList<>();
    final List<String> targets = new ArrayList<>();

    /** The edges that are directed, by their own word or by the graph's. */
    final BitSet directed = new BitSet();

    private final TextFile file;
    private final List<Key> keys = new ArrayList<>();
    private final Deque<Tag> open = new ArrayDeque<>();
    private final Set<String> ids = new HashSet<>();
    private int graphs;
    private boolean directedByDefault;

    GraphMlDocument(TextFile file) throws InputException {
        this.file = file;
        Xml.read(file, (xml, line) -> {
            switch (xml.getEventType()) {
                case XMLStreamConstants.START_ELEMENT -> start(xml, line);
                case XMLStreamConstants.END_ELEMENT -> open.pop();
                case XMLStreamConstants.CHARACTERS -> text(xml.getText());
                default -> {}
            }
        });
        for (int i = 0; i < edges.size(); i++) {
            if (!ids.contains(sources.get(i)) || !ids.contains(targets.get(i))) {
                throw new InputException(
                        file.name(), edges.get(i).line, "this edge ends at a node that the file does not define");
            }
        }
        if (nodes.isEmpty()) {
            throw file.error("this GraphML has no nodes");
        }
        nameAttributes("graph", List.of(graph), name -> name.toLowerCase(Locale.ROOT));
        nameAttributes("node", nodes, name -> name.toLowerCase(Locale.ROOT));
        nameAttributes("edge", edges, name -> name);
    }

    private void start(XMLStreamReader xml, int line) throws InputException {
        String name = xml.getLocalName();
        if (open.isEmpty() && !name.equals("graphml")) {
            throw file.error("this is XML, but not GraphML or an OpenStreetMap file");
        }
        Tag around = open.isEmpty() ? new Tag("", new Element("", line), null) : open.element();
        open.push(
                switch (name) {
                    case "graph" -> new Tag(name, graph(xml), null);
                    case "node" -> new Tag(name, node(xml, line), null);
                    case "edge" -> new Tag(name, edge(xml, line), null);
                    case "key" -> new Tag(name, key(xml, line), null);
                    case "data", "default" -> new Tag(name, around.owner, around.owner.newData(attribute(xml, "key")));
                    default -> new Tag(name, around.owner, around.text);
                });
        if (graphs > 1 || name.equals("hyperedge") || open.size() > DEEPEST) {
            throw new InputException(
                    file.name(),
                    line,
                    "Deadhead reads one plain graph, not nested graphs, several graphs or hyperedges");
        }
        if (nodes.size() > Instance.MAX_VERTICES || edges.size() > Instance.MAX_EDGES) {
            throw new InputException(
                    file.name(),
                    line,
                    "there are more than the limit of %d vertices or %d edges"
                            .formatted(Instance.MAX_VERTICES, Instance.MAX_EDGES));
        }
    }

    private Element graph(XMLStreamReader xml) {
        graphs++;
        directedByDefault = attribute(xml, "edgedefault").equals("directed");
        return graph;
    }

    private Element node(XMLStreamReader xml, int line) throws InputException {
        Element node = new Element(attribute(xml, "id"), line);
        if (node.id.isEmpty() || !ids.add(node.id)) {
            throw new InputException(
                    file.name(),
                    line,
                    "each node needs an id of its own, but this one has " + TextLine.quoted(node.id));
        }
        nodes.add(node);
        return node;
    }

    private Element edge(XMLStreamReader xml, int line) {
        Element edge = new Element(attribute(xml, "id"), line);
        String own = attribute(xml, "directed");
        directed.set(edges.size(), own.isEmpty() ? directedByDefault : own.matches("(?i)true|1"));
        sources.add(attribute(xml, "source"));
        targets.add(attribute(xml, "target"));
        edges.add(edge);
        return edge;
    }

    private Element key(XMLStreamReader xml, int line) {
        Element key = new Element(attribute(xml, "id"), line);
        if (!attribute(xml, "attr.name").isEmpty()) {
            keys.add(new Key(key, attribute(xml, "attr.name"), attribute(xml, "for")));
        }
        return key;
    }

    private void text(String text) {
        Tag tag = open.peek();
        if (tag == null || tag.text == null) {
            return;
        }
        tag.text.append(text);
        if (tag.owner.drawnLabel.isEmpty() && (tag.name.equals("NodeLabel") || tag.name.equals("EdgeLabel"))) {
            tag.owner.drawnLabel = text.strip();
        }
    }

    /** Done last, since a file may declare its keys after it has used them. */
    private void nameAttributes(String domain, List<Element> elements, UnaryOperator<String> spelling) {
        for (Key key : keys.stream().filter(each -> each.isFor(domain)).toList()) {
            String name = spelling.apply(key.name);
            for (Element element : elements) {
                key.valueAt(element).ifPresent(value -> element.attributes.put(name, value));
            }
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The graph, a node, an edge, or the declaration of a key. */
    static final class Element {
        final String id;
        final int line;
        final Map<String, String> attributes = new TreeMap<>();

        /** What yEd draws on it. */
        String drawnLabel = "";

        /** By the id of the key. A key's default is under the empty id. */
        private final Map<String, StringBuilder> data = new HashMap<>();

        private Element(String id, int line) {
            this.id = id;
            this.line = line;
        }

        /** The first of these attributes that has a value, or else nothing. */
        String any(String... names) {
            return Stream.of(names)
                    .map(name -> attributes.getOrDefault(name, ""))
                    .filter(value -> !value.isEmpty())
                    .findFirst()
                    .orElse("");
        }

        private StringBuilder newData(String key) {
            StringBuilder text = new StringBuilder();
            data.put(key, text);
            return text;
        }

        private Optional<String> data(String key) {
            return Optional.ofNullable(data.get(key))
                    .filter(text -> !text.isEmpty())
                    .map(text -> text.toString().strip());
        }
    }

    private record Key(Element declaration, String name, String domain) {
        boolean isFor(String kind) {
            return domain.equals(kind) || domain.equals("all") || domain.isEmpty();
        }

        Optional<String> valueAt(Element element) {
            return element.data(declaration.id).or(() -> declaration.data(""));
        }
    }

    /** An open tag, with the element that it describes and the place where its text goes. */
    private record Tag(String name, Element owner, @Nullable StringBuilder text) {}
}
