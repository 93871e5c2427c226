package deadhead.io;

import deadhead.model.Point;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads CARPLIB: a header, then rows "( u, v) coste c demanda d". We add an optional list of coordinates at the end. */
final class CarplibReader {
    private static final Pattern ROW = Pattern.compile("\\(\\s*([^\\s,;()]+)\\s*[,;]\\s*([^\\s,;()]+)\\s*\\)(.*)");

    private final Header header;
    private final InstanceBuilder builder;
    private final NumberedEdges edges = new NumberedEdges();

    /** The list that rows belong to now. */
    private @Nullable Keyword list;

    private CarplibReader(TextFile file) {
        header = new Header(file);
        builder = new InstanceBuilder(file);
    }

    static InstanceBuilder read(TextFile file) throws InputException {
        CarplibReader reader = new CarplibReader(file);
        for (TextLine line : file.lines()) {
            reader.read(line);
        }
        return reader.finish();
    }

    private void read(TextLine line) throws InputException {
        Keyword keyword = Header.keyword(line).orElse(null);
        if (line.text().startsWith("#")) {
            return;
        }
        if (keyword == Keyword.REQUIRED_LIST
                || keyword == Keyword.NOT_REQUIRED_LIST
                || keyword == Keyword.COORDINATES) {
            list = keyword;
        } else if (keyword != null) {
            header.put(keyword, line);
            list = null;
        } else if (list == Keyword.COORDINATES) {
            coordinates(line);
        } else if (line.text().startsWith("(") || (list != null && !line.text().contains(":"))) {
            edge(line);
        }
    }

    private void edge(TextLine line) throws InputException {
        Matcher row = ROW.matcher(line.text());
        if (!row.matches()) {
            throw line.error("expected an edge such as \"( 1, 2) coste 5 demanda 3\", but found "
                    + TextLine.quoted(line.text()));
        }
        if (list == null) {
            throw line.error("this edge stands outside the lists of required and other edges");
        }
        BigDecimal cost = null;
        BigDecimal demand = null;
        String[] words = row.group(3).strip().split("\\s+", -1);
        for (int i = 0; i < words.length; i += 2) {
            String value = i + 1 < words.length ? words[i + 1] : "";
            switch (Keyword.plain(words[i])) {
                case "COSTE" -> cost = line.amount(value, "cost");
                case "DEMANDA" -> demand = line.amount(value, "demand");
                default ->
                    throw line.error("expected \"coste\" or \"demanda\", but found " + TextLine.quoted(words[i]));
            }
        }
        boolean required = list == Keyword.REQUIRED_LIST;
        if (cost == null || (required && demand == null)) {
            throw line.error("this edge has no " + (cost == null ? "cost" : "demand"));
        }
        if (!required && demand != null && demand.signum() > 0) {
            throw line.error("this edge has a demand, but is listed as not required");
        }
        edges.add(
                line,
                line.whole(row.group(1), "vertex"),
                line.whole(row.group(2), "vertex"),
                cost,
                required ? demand : null);
    }

    private void coordinates(TextLine line) throws InputException {
        String[] words = line.text().split("\\s+", 4);
        if (words.length != 3) {
            throw line.error("expected a vertex and its two coordinates, but found " + TextLine.quoted(line.text()));
        }
        builder.place(
                Long.toString(line.whole(words[0], "vertex")),
                new Point(
                        line.decimal(words[1], "x coordinate").doubleValue(),
                        line.decimal(words[2], "y coordinate").doubleValue()));
    }

    private InstanceBuilder finish() throws InputException {
        int vertices = header.vertices();
        header.checkCount(Keyword.REQUIRED, "required edges", edges.count(true));
        header.checkCount(Keyword.NOT_REQUIRED, "edges that are not required", edges.count(false));
        header.describe(builder);
        edges.addTo(builder, vertices);
        return builder;
    }
}
