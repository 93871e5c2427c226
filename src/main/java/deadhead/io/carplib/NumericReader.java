package deadhead.io.carplib;

import deadhead.io.loading.InstanceBuilder;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.model.Instance;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** Reads the two formats that are numbers alone: CARPData's edge list, and the BMCV adjacency lists. */
public final class NumericReader {
    private final TextFile file;
    private final Iterator<TextLine> lines;
    private final InstanceBuilder builder;
    private final NumberedEdges edges = new NumberedEdges();

    private NumericReader(TextFile file) {
        this.file = file;
        lines = StreamSupport.stream(file.lines().spliterator(), false)
                .filter(line -> !line.isRemark())
                .dropWhile(line -> !startsFile(line))
                .iterator();
        builder = new InstanceBuilder(file);
    }

    /** A plain list of edges also holds numbers alone, but it does not have both the counts and such long rows. */
    public static boolean recognises(List<TextLine> start) {
        List<TextLine> numbers =
                start.stream().filter(TextLine::startsWithNumber).toList();
        int[] widths = numbers.stream().mapToInt(line -> line.words().size()).toArray();
        return !numbers.isEmpty()
                && startsFile(numbers.get(0))
                && numbers.stream().noneMatch(line -> line.text().matches(".*[;{\\p{L}].*|\\S*,\\S*,.*"))
                && (widths[0] == 2 || widths.length == 1 || widths[1] == 1)
                && (IntStream.of(widths).anyMatch(width -> width >= 4) || widths[widths.length - 1] == 1);
    }

    /** Both start with the numbers of vertices and of edges. */
    private static boolean startsFile(TextLine line) {
        return line.text().matches("\\d+(\\s+\\d+)?");
    }

    public static InstanceBuilder read(TextFile file) throws InputException {
        NumericReader reader = new NumericReader(file);
        TextLine first = reader.next("the number of vertices");
        List<String> counts = first.words();
        int vertices = first.count(counts.get(0), "number of vertices", Instance.MAX_VERTICES);
        TextLine second = counts.size() == 2 ? first : reader.next("the number of edges");
        int count =
                second.count(counts.size() == 2 ? counts.get(1) : second.text(), "number of edges", Instance.MAX_EDGES);
        TextLine third = reader.next("its edges");
        if (third.words().size() == 1 && count > 0) {
            reader.adjacencyLists(third);
        } else {
            reader.edgeList(third, count);
        }
        if (reader.edges.size() != count) {
            throw second.error("the file counts %d edges, but lists %d".formatted(count, reader.edges.size()));
        }
        reader.edges.addTo(reader.builder, vertices);
        return reader.builder;
    }

    /** Rows "u v cost demand" from vertex 0, the depot; then vehicles, capacity and two published bounds, which we ignore. */
    private void edgeList(TextLine first, int count) throws InputException {
        List<String> tail = new ArrayList<>();
        for (TextLine line = first; line != null; line = lines.hasNext() ? lines.next() : null) {
            List<String> words = line.words();
            boolean isTail = !tail.isEmpty() || words.size() <= 2 || (edges.size() == count && !lines.hasNext());
            if (!isTail) {
                RowsReader.addRow(line, line.words(4, "u v cost demand"), 0, edges);
            } else if (tail.size() + words.size() > 4) {
                throw line.error("after the edges come only four numbers: vehicles, capacity and two bounds");
            } else {
                tail.addAll(words);
                builder.capacity = builder.capacity == null && tail.size() > 1
                        ? line.amount(tail.get(1), "capacity")
                        : builder.capacity;
            }
        }
        if (tail.size() < 4 && edges.size() == count) {
            throw file.error("the file ends before its last four numbers: vehicles, capacity and two bounds");
        }
        builder.depot = "0";
    }

    /** Capacity and depot, then a line for each vertex: "v degree", and "neighbour cost demand" for each edge, from both ends. */
    private void adjacencyLists(TextLine capacity) throws InputException {
        builder.capacity = capacity.amount(capacity.text(), "capacity");
        TextLine depot = next("the depot");
        builder.depot = Long.toString(depot.whole(depot.text(), "depot"));
        builder.depotLine = depot.number();
        record End(long from, long to, BigDecimal cost, BigDecimal demand) {}
        Map<End, Deque<TextLine>> unanswered = new LinkedHashMap<>();
        while (lines.hasNext()) {
            TextLine line = lines.next();
            List<String> words = line.words();
            long vertex = line.whole(words.get(0), "vertex");
            if (words.size() < 2 || words.size() != 2 + 3 * line.whole(words.get(1), "degree")) {
                throw line.error("the line's degree disagrees with the neighbours that it lists");
            }
            for (int i = 2; i < words.size(); i += 3) {
                End end = new End(
                        vertex,
                        line.whole(words.get(i), "vertex"),
                        line.amount(words.get(i + 1), "cost").stripTrailingZeros(),
                        line.amount(words.get(i + 2), "demand").stripTrailingZeros());
                Deque<TextLine> others = unanswered.get(new End(end.to, end.from, end.cost, end.demand));
                if (others == null || others.poll() == null) {
                    unanswered
                            .computeIfAbsent(end, absent -> new ArrayDeque<>(1))
                            .add(line);
                    edges.add(line, end.from, end.to, end.cost, end.demand.signum() == 0 ? null : end.demand);
                }
            }
        }
        for (Map.Entry<End, Deque<TextLine>> entry : unanswered.entrySet()) {
            if (!entry.getValue().isEmpty()) {
                throw entry.getValue()
                        .getFirst()
                        .error("edge %d–%d is not listed alike from its other end"
                                .formatted(entry.getKey().from, entry.getKey().to));
            }
        }
    }

    private TextLine next(String expected) throws InputException {
        if (!lines.hasNext()) {
            throw file.error("the file ends before " + expected);
        }
        return lines.next();
    }
}
