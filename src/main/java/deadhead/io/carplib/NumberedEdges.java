package deadhead.io.carplib;

import deadhead.io.loading.InstanceBuilder;
import deadhead.io.text.InputException;
import deadhead.io.text.TextLine;
import deadhead.model.Instance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The edges of a file whose vertices are numbers, from 0 or from 1. */
final class NumberedEdges {
    private final List<Row> rows = new ArrayList<>();

    void add(TextLine line, long u, long v, BigDecimal cost, @Nullable BigDecimal demand) throws InputException {
        if (rows.size() == Instance.MAX_EDGES) {
            throw line.error("there are more than the limit of " + Instance.MAX_EDGES + " edges");
        }
        rows.add(new Row(new TextLine(line.file(), line.number(), ""), u, v, cost, demand));
    }

    int size() {
        return rows.size();
    }

    /** MCARP files may number their vertices in any way, with gaps and negative numbers. */
    void addWithAnyNumbers(InstanceBuilder builder, int vertices) throws InputException {
        long[] used = rows.stream()
                .flatMapToLong(row -> LongStream.of(row.u, row.v))
                .distinct()
                .sorted()
                .toArray();
        if (used.length != vertices) {
            addTo(builder, vertices);
            return;
        }
        for (long vertex : used) {
            builder.vertex(Long.toString(vertex));
        }
        addEdges(builder);
    }

    int count(boolean required) {
        return (int)
                rows.stream().filter(row -> (row.demand != null) == required).count();
    }

    /** Adds the vertices that the header counts, and then the edges. Numbering starts at 0 only if a vertex 0 is used. */
    void addTo(InstanceBuilder builder, int vertices) throws InputException {
        long first = "0".equals(builder.depot) || rows.stream().anyMatch(row -> row.u == 0 || row.v == 0) ? 0 : 1;
        BitSet used = new BitSet();
        for (Row row : rows) {
            for (long end : new long[] {row.u, row.v}) {
                if (end < first || end >= first + vertices) {
                    throw row.line.error("there is no vertex %d: the header counts %d vertices, numbered from %d"
                            .formatted(end, vertices, first));
                }
                used.set((int) end);
            }
        }
        for (long vertex = first; vertex < first + vertices; vertex++) {
            builder.vertex(Long.toString(vertex));
        }
        if (used.cardinality() < vertices && !rows.isEmpty()) {
            builder.note(
                    "The header counts %d vertices, but only %d have an edge.".formatted(vertices, used.cardinality()));
        }
        addEdges(builder);
    }

    private void addEdges(InstanceBuilder builder) throws InputException {
        for (Row row : rows) {
            builder.edge(row.line.number(), Long.toString(row.u), Long.toString(row.v), row.cost, row.demand);
        }
    }

    private record Row(
            TextLine line,
            long u,
            long v,
            BigDecimal cost,
            @Nullable BigDecimal demand) {}
}
