package deadhead.io.tables;

import deadhead.io.csv.Column;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** Two columns that might be the ends of the edges, and what the graph that they would make is like. */
record EndPair(Column from, Column to) {
    String quoted() {
        return from.quoted() + " and " + to.quoted();
    }

    boolean has(Column column) {
        return column.equals(from) || column.equals(to);
    }

    boolean isApartFrom(EndPair other) {
        return !has(other.from) && !has(other.to);
    }

    long loops() {
        List<String> starts = from.names();
        List<String> ends = to.names();
        return IntStream.range(0, starts.size())
                .filter(row -> starts.get(row).equals(ends.get(row)))
                .count();
    }

    /** The share of the vertices that occur in both columns. */
    double overlap() {
        Set<String> both = new HashSet<>(from.names());
        both.retainAll(new HashSet<>(to.names()));
        return (double) both.size() / vertices().size();
    }

    /** Streets are seldom loops, and they hang together. Columns that share no name must make one component to count. */
    boolean looksLikeStreets() {
        if (!from.holdsNames() || !to.holdsNames() || 3 * loops() > from.size()) {
            return false;
        }
        return overlap() > 0
                ? 2 * largestComponent() > from.size()
                : from.holdsNumbers() == to.holdsNumbers() && largestComponent() == from.size();
    }

    /** In a list of ids and labels, no row has anything in common with another. */
    boolean sharesVertices() {
        return from.size() == 1 || largestComponent() > 1;
    }

    /** Whether the two differ only in what they call the vertices, as a pair of ids and a pair of names do. */
    boolean isSameGraph(EndPair other) {
        Map<String, String> renamed = new HashMap<>();
        return vertices().size() == other.vertices().size()
                && IntStream.range(0, from.size()).allMatch(row -> {
                    String start = other.from.cell(row);
                    String end = other.to.cell(row);
                    boolean onlyTurned =
                            from.cell(row).equals(end) && to.cell(row).equals(start);
                    return onlyTurned
                            || (start.equals(renamed.computeIfAbsent(from.cell(row), name -> start))
                                    && end.equals(renamed.computeIfAbsent(to.cell(row), name -> end)));
                });
    }

    private Set<String> vertices() {
        Set<String> vertices = new HashSet<>(from.names());
        vertices.addAll(to.names());
        return vertices;
    }

    /** The number of edges in the largest connected component. */
    private long largestComponent() {
        List<String> starts = from.names();
        List<String> ends = to.names();
        UnionFind<String> components = new UnionFind<>(vertices());
        IntStream.range(0, starts.size()).forEach(row -> components.union(starts.get(row), ends.get(row)));
        return starts.stream().collect(Collectors.groupingBy(components::find, Collectors.counting())).values().stream()
                .reduce(0L, Math::max);
    }
}
