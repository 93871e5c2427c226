package deadhead.io;

import deadhead.model.Instance;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The "KEYWORD : value" lines of a file. */
final class Header {
    private final TextFile file;
    private final Map<Keyword, TextLine> values = new EnumMap<>(Keyword.class);

    Header(TextFile file) {
        this.file = file;
    }

    /** The keyword that a line starts with, if we know it. */
    static Optional<Keyword> keyword(TextLine line) {
        int colon = line.text().indexOf(':');
        return (colon < 0 ? line.text().length() : colon) > 60
                ? Optional.empty()
                : Keyword.of(colon < 0 ? line.text() : line.text().substring(0, colon));
    }

    void put(Keyword keyword, TextLine line) throws InputException {
        int colon = line.text().indexOf(':');
        TextLine value = new TextLine(
                line.file(),
                line.number(),
                colon < 0 ? "" : line.text().substring(colon + 1).strip());
        TextLine earlier = values.putIfAbsent(keyword, value);
        if (earlier != null && keyword != Keyword.COMMENT && !earlier.text().equals(value.text())) {
            throw line.error("this contradicts line " + earlier.number());
        }
        if (keyword == Keyword.VERTICES) {
            vertices();
        } else if (keyword == Keyword.REQUIRED || keyword == Keyword.NOT_REQUIRED) {
            value.count(value.text(), "number of edges", Instance.MAX_EDGES);
        }
    }

    boolean has(Keyword keyword) {
        return values.containsKey(keyword);
    }

    int vertices() throws InputException {
        TextLine line = values.get(Keyword.VERTICES);
        if (line == null) {
            throw file.error("the header does not give the number of vertices");
        }
        return line.count(line.text(), "number of vertices", Instance.MAX_VERTICES);
    }

    /** A count that disagrees with its list means a damaged file, which would otherwise be solved without a word. */
    void checkCount(Keyword keyword, String what, int listed) throws InputException {
        TextLine line = values.get(keyword);
        if (line != null && line.whole(line.text(), "number of " + what) != listed) {
            throw line.error("the header counts %s %s, but the file lists %d".formatted(line.text(), what, listed));
        }
    }

    /** Copies the name, comment, capacity and depot. */
    void describe(InstanceBuilder builder) throws InputException {
        TextLine name = values.get(Keyword.NAME);
        if (name != null && !name.text().isEmpty()) {
            builder.name = name.text();
        }
        TextLine comment = values.get(Keyword.COMMENT);
        if (comment != null) {
            builder.comment = comment.text();
        }
        TextLine capacity = values.get(Keyword.CAPACITY);
        if (capacity != null) {
            builder.capacity = capacity.amount(capacity.text(), "capacity");
        }
        TextLine depot = values.get(Keyword.DEPOT);
        if (depot != null) {
            builder.depot = Long.toString(depot.whole(depot.text(), "depot"));
            builder.depotLine = depot.number();
        }
    }
}
