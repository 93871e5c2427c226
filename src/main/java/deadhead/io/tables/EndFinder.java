package deadhead.io.tables;

import deadhead.io.csv.Column;
import deadhead.io.csv.Titles;
import deadhead.io.loading.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the two columns that name the ends of the edges: by the user's word, by their titles, or by their cells. */
final class EndFinder {
    /** A search by cells looks no further, which keeps it quick on a wide table. */
    private static final int MOST_COLUMNS = 12;

    /** How many times greater an overlap must be to speak for one pair over another. */
    private static final double CLEARLY = 1.5;

    private final Columns columns;
    private final Optional<Geometry> geometry;

    EndFinder(Columns columns, Optional<Geometry> geometry) {
        this.columns = columns;
        this.geometry = geometry;
    }

    /** Empty if no columns name the ends. */
    Optional<Found> find() {
        Optional<Column> from = columns.chosen(Role.FROM);
        Optional<Column> to = columns.chosen(Role.TO);
        if (columns.isChosen(Role.FROM) != from.isPresent() || columns.isChosen(Role.TO) != to.isPresent()) {
            return Optional.empty();
        }
        if (from.isPresent() && to.isPresent()) {
            return Optional.of(new Found(new EndPair(from.get(), to.get()), Basis.TITLES, null));
        }
        if (from.isPresent() || to.isPresent()) {
            return withPartner(from, to);
        }
        return byTitles().or(this::byMatchingTitles).or(this::byCells);
    }

    private Optional<Found> withPartner(Optional<Column> from, Optional<Column> to) {
        Column given = from.or(() -> to).orElseThrow();
        Stream<Column> titled = titledPairs(columns.all()).stream()
                .filter(pair -> pair.has(given))
                .map(pair -> pair.from().equals(given) ? pair.to() : pair.from());
        Stream<Column> alike = candidates().stream()
                .sorted(Comparator.comparingDouble(column -> -new EndPair(given, column).overlap()));
        return Stream.concat(titled, alike)
                .findFirst()
                .map(other -> new Found(new EndPair(from.orElse(other), to.orElse(other)), Basis.CELLS, null));
    }

    /** Titles such as "from_node_id" and "to_node_id". A "source" may be that of the data, so the cells break ties. */
    private Optional<Found> byTitles() {
        List<EndPair> titled = titledPairs(columns.free());
        List<EndPair> sound = titled.size() == 1
                ? titled
                : titled.stream().filter(EndPair::looksLikeStreets).toList();
        return Stream.concat(sound.stream().filter(pair -> sound.size() == 1 || pair.overlap() > 0), titled.stream())
                .findFirst()
                .map(best -> new Found(best, Basis.TITLES, otherGraph(best, sound)));
    }

    /** Titles such as "city1" and "city2", which differ only in the word for the side. */
    private Optional<Found> byMatchingTitles() {
        List<Column> free = columns.free().stream()
                .filter(column ->
                        !Titles.isAmount(column.title()) && !column.quoted().equals(column.title()))
                .toList();
        List<EndPair> matching = Titles.SIDES.stream()
                .flatMap(sides -> pairs(free, sides, ".*")
                        .filter(pair -> rest(pair.from(), sides.start()).equals(rest(pair.to(), sides.end()))))
                .limit(MOST_COLUMNS)
                .filter(this::isPlausible)
                .toList();
        return matching.stream().findFirst().map(best -> new Found(best, Basis.CELLS, otherGraph(best, matching)));
    }

    /** The first neighbours that look like streets, unless the first of them may be an id or a cost. */
    private Optional<Found> byCells() {
        List<Column> able = candidates();
        List<EndPair> neighbours = IntStream.range(1, able.size())
                .mapToObj(i -> new EndPair(able.get(i - 1), able.get(i)))
                .toList();
        List<EndPair> plausible = neighbours.stream().filter(this::isPlausible).toList();
        if (plausible.isEmpty()) {
            return neighbours.stream()
                    .filter(pair -> geometry.isEmpty() && pair.sharesVertices())
                    .findFirst()
                    .map(pair -> new Found(pair, Basis.CELLS, null));
        }
        EndPair first = plausible.get(0);
        Optional<EndPair> rival = plausible.stream()
                .skip(1)
                .filter(other -> isRival(first, other))
                .findFirst();
        return Optional.of(rival.map(other -> decide(first, other)).orElse(new Found(first, Basis.CELLS, null)));
    }

    /** Columns of small numbers often look like streets by chance, so they need more than that to compete. */
    private static boolean isRival(EndPair first, EndPair other) {
        if (other.isApartFrom(first)) {
            return !other.from().holdsNumbers() && other.overlap() > 0 && !first.isSameGraph(other);
        }
        return first.from().countsRows()
                || other.overlap() > CLEARLY * first.overlap()
                || (other.overlap() >= first.overlap() && other.loops() < first.loops());
    }

    private Found decide(EndPair first, EndPair second) {
        if (first.loops() == 0 && second.loops() > 0) {
            return new Found(first, Basis.CELLS, null);
        }
        if (first.from().countsRows() && first.loops() > 0 && second.loops() == 0) {
            return new Found(second, Basis.CELLS, first);
        }
        if (columns.all().size() == 3 && second.to().holdsNumbers()) {
            // Two ends and a cost are by far the commonest three columns.
            return new Found(first, Basis.CELLS, second);
        }
        return second.overlap() > CLEARLY * first.overlap() && first.from().countsRows()
                ? new Found(second, Basis.CELLS, first)
                : new Found(first, Basis.UNDECIDED, second);
    }

    private boolean isPlausible(EndPair pair) {
        return pair.looksLikeStreets()
                && geometry.map(lines -> lines.agreesWith(
                                new Ends(pair.from().names(), pair.to().names())))
                        .orElse(true);
    }

    /** A column called "id" or "name" can be an end only if the rest are too few for two ends and a cost. */
    private List<Column> candidates() {
        List<Column> free = columns.free();
        List<Column> able =
                free.stream().filter(column -> !Titles.isAmount(column.title())).toList();
        long likely = able.stream()
                .filter(column -> !column.isTitled(Titles.DESCRIPTIVE))
                .count();
        boolean noCost = likely == 2 && able.size() == free.size();
        return able.stream()
                .filter(column -> !column.isTitled(Titles.DESCRIPTIVE)
                        || likely < 2
                        || (noCost && column.isTitled(Titles.VERTEX_NAME)))
                .limit(MOST_COLUMNS)
                .toList();
    }

    private static @Nullable EndPair otherGraph(EndPair best, List<EndPair> pairs) {
        return pairs.stream()
                .filter(other -> other.isApartFrom(best) && !best.isSameGraph(other))
                .findFirst()
                .orElse(null);
    }

    private static List<EndPair> titledPairs(List<Column> among) {
        return Titles.SIDES.stream()
                .flatMap(sides -> pairs(among, sides, Titles.VERTEX))
                .limit(MOST_COLUMNS)
                .toList();
    }

    /** The pairs whose titles are a word for each side amid this pattern, with the nearest columns first. */
    private static Stream<EndPair> pairs(List<Column> among, Titles.Sides sides, String amid) {
        List<EndPair> pairs = new ArrayList<>();
        List<Column> ends = among.stream().filter(side(sides.end(), amid)).toList();
        for (Column from : among.stream()
                .filter(side(sides.start(), amid))
                .limit(MOST_COLUMNS)
                .toList()) {
            ends.stream()
                    .filter(to -> !to.equals(from))
                    .limit(MOST_COLUMNS)
                    .forEach(to -> pairs.add(new EndPair(from, to)));
        }
        return pairs.stream()
                .sorted(Comparator.comparingInt(
                        pair -> Math.abs(among.indexOf(pair.to()) - among.indexOf(pair.from()) - 1)));
    }

    private static Predicate<Column> side(String words, String amid) {
        Pattern title = Pattern.compile(amid + "(" + words + ")" + amid);
        return column -> column.isTitled(title);
    }

    /** The title without the word for its side. */
    private static String rest(Column column, String words) {
        Matcher word = Pattern.compile("^(" + words + ")|(" + words + ")$").matcher(column.plainTitle());
        return word.replaceFirst("");
    }

    enum Basis {
        /** The titles or the user say so. */
        TITLES,
        /** The cells suggest it. */
        CELLS,
        /** The rival is as good, so the user must choose. */
        UNDECIDED
    }

    record Found(EndPair pair, Basis basis, @Nullable EndPair rival) {}
}
