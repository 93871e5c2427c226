package deadhead.io.carplib;

import deadhead.io.loading.InstanceBuilder;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the formats with a keyword header and rows of bare numbers: SUSTech and its Portuguese twin, MCGRP, Kiilerich-Wøhlk. */
public final class RowsReader {
    private static final Pattern MCGRP_ROW = Pattern.compile("(?i)(E|NrE|A|NrA|N)\\d+\\s.*");

    private RowsReader() {}

    /** Rows "u v cost demand". Whatever follows END is prose. */
    public static InstanceBuilder sustech(TextFile file) throws InputException {
        return read(file, (line, edges) -> {
            if (line.startsWithNumber()) {
                addRow(line, line.words(4, "u v cost demand"), 0, edges);
            } else if (edges.size() > 0 && !line.isRemark() && !line.text().contains(":")) {
                throw line.error("expected an edge or END, but found " + TextLine.quoted(line.text()));
            }
        });
    }

    /** Rows "number id u v cost demand bins"; the capacity is in another file. */
    public static InstanceBuilder kiilerich(TextFile file) throws InputException {
        return read(file, (line, edges) -> {
            if (line.startsWithNumber()) {
                addRow(line, line.words(7, "number id u v cost demand bins"), 2, edges);
            }
        });
    }

    /** Rows "E1 u v traversal demand service" and "NrE1 u v traversal". The objective counts traversal only. */
    public static InstanceBuilder mcgrp(TextFile file) throws InputException {
        return read(file, (line, edges) -> {
            Matcher row = MCGRP_ROW.matcher(line.text());
            if (row.matches()) {
                boolean required = row.group(1).equalsIgnoreCase("E");
                if (!required && !row.group(1).equalsIgnoreCase("NrE")) {
                    throw line.error("this is a one-way arc or a required vertex, which Deadhead does not model");
                }
                List<String> words = required
                        ? line.words(6, "name u v traversal demand service")
                        : line.words(4, "name u v traversal");
                edges.add(
                        line,
                        line.whole(words.get(1), "vertex"),
                        line.whole(words.get(2), "vertex"),
                        line.amount(words.get(3), "cost"),
                        required ? line.amount(words.get(4), "demand") : null);
            }
        });
    }

    /** From u, v, cost and demand, starting at that word. A demand of 0 means that the edge is not required. */
    static void addRow(TextLine line, List<String> words, int first, NumberedEdges edges) throws InputException {
        BigDecimal demand = line.amount(words.get(first + 3), "demand");
        edges.add(
                line,
                line.whole(words.get(first), "vertex"),
                line.whole(words.get(first + 1), "vertex"),
                line.amount(words.get(first + 2), "cost"),
                demand.signum() == 0 ? null : demand);
    }

    private static InstanceBuilder read(TextFile file, RowParser rows) throws InputException {
        Header header = new Header(file);
        NumberedEdges edges = new NumberedEdges();
        for (TextLine line : file.lines()) {
            Keyword keyword =
                    line.startsWithNumber() ? null : Header.keyword(line).orElse(null);
            if (keyword == Keyword.END) {
                break;
            }
            if (keyword != null) {
                header.put(keyword, line);
            } else if (header.has(Keyword.VERTICES)) {
                if (edges.size() == 0
                        && (line.startsWithNumber()
                                || MCGRP_ROW.matcher(line.text()).matches())) {
                    header.refuseOtherProblems();
                }
                rows.parse(line, edges);
            }
        }
        InstanceBuilder builder = new InstanceBuilder(file);
        header.refuseOtherProblems();
        header.checkCounts(edges);
        header.describe(builder);
        edges.addTo(builder, header.vertices());
        return builder;
    }

    private interface RowParser {
        void parse(TextLine line, NumberedEdges edges) throws InputException;
    }
}
