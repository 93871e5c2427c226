package deadhead.io.carplib;

import deadhead.explain.Notation;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.model.Instance;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The "KEYWORD : value" lines of a file. */
public final class Header {
    private static final Pattern PARTS = Pattern.compile("([^:=\\d]{1,60}+)[:=]?(.*)");

    private final TextFile file;
    private final Map<Keyword, TextLine> values = new EnumMap<>(Keyword.class);

    Header(TextFile file) {
        this.file = file;
    }

    /** The keyword that a line starts with, if we know it. */
    public static Optional<Keyword> keyword(TextLine line) {
        Matcher parts = PARTS.matcher(line.text());
        return parts.matches() ? Keyword.of(parts.group(1)) : Optional.empty();
    }

    void put(Keyword keyword, TextLine line) throws InputException {
        TextLine value = new TextLine(
                line.file(),
                line.number(),
                PARTS.matcher(line.text()).replaceFirst("$2").strip());
        TextLine earlier = values.put(keyword, value);
        if (earlier != null
                && keyword != Keyword.COMMENT
                && keyword != Keyword.NAME
                && !earlier.text().equals(value.text())) {
            throw line.error("this contradicts line " + earlier.number());
        }
        if (keyword == Keyword.VERTICES) {
            vertices();
        } else if (keyword == Keyword.EDGES || keyword == Keyword.REQUIRED || keyword == Keyword.NOT_REQUIRED) {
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
    void checkCounts(NumberedEdges edges) throws InputException {
        if (!has(Keyword.REQUIRED) && !has(Keyword.EDGES)) {
            throw file.error("the header does not give the number of required edges");
        }
        checkCount(Keyword.REQUIRED, "required edges", edges.count(/* required= */ true));
        checkCount(Keyword.NOT_REQUIRED, "edges that are not required", edges.count(/* required= */ false));
        checkCount(Keyword.EDGES, "edges", edges.size());
    }

    /** Refuses a relative of the CARP, naming all that sets it apart. */
    void refuseOtherProblems() throws InputException {
        Map<String, Boolean> features = new LinkedHashMap<>();
        features.put("one-way arcs", exceeds(Keyword.REQUIRED_ARCS, 0) || exceeds(Keyword.OTHER_ARCS, 0));
        features.put("required vertices", exceeds(Keyword.REQUIRED_VERTICES, 0));
        features.put("a dumping cost", exceeds(Keyword.DUMPING_COST, 0));
        features.put("dumping sites", has(Keyword.DUMPING_SITES));
        features.put("a limit on a trip's length", has(Keyword.MAX_TRIP));
        features.put("several waste fractions", exceeds(Keyword.FRACTIONS, 1));
        features.values().removeIf(present -> !present);
        if (!features.isEmpty()) {
            String kind = has(Keyword.FRACTIONS)
                    ? "a multi-compartment CARP"
                    : has(Keyword.REQUIRED_VERTICES)
                            ? "a mixed general routing problem (MCGRP)"
                            : "a mixed CARP (MCARP)";
            throw file.error("this is %s with %s, which Deadhead does not model"
                    .formatted(kind, Notation.list(List.copyOf(features.keySet()))));
        }
    }

    private boolean exceeds(Keyword keyword, int limit) throws InputException {
        TextLine line = values.get(keyword);
        return line != null && line.decimal(line.text(), "value").compareTo(BigDecimal.valueOf(limit)) > 0;
    }

    private void checkCount(Keyword keyword, String what, int listed) throws InputException {
        TextLine line = values.get(keyword);
        if (line != null && line.whole(line.text(), "number of " + what) != listed) {
            throw line.error("the header counts %s %s, but the file lists %d".formatted(line.text(), what, listed));
        }
    }

    /** Copies the name, comment, capacity and depot. */
    void describe(InstanceBuilder builder) throws InputException {
        TextLine name = values.get(Keyword.NAME);
        if (name != null && !name.text().isEmpty()) {
            builder.name = name.text().replaceFirst("(?i)(?<=.)\\.(dat|txt)$", "");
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
