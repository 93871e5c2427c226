package deadhead.io.tables;

import deadhead.io.csv.Column;
import deadhead.io.csv.CsvRows;
import deadhead.io.csv.CsvTable;
import deadhead.io.csv.DistanceMatrix;
import deadhead.io.csv.Titles;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.Role;
import deadhead.io.tables.EndFinder.Basis;
import deadhead.io.tables.Street.Listing;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.io.text.Note;
import deadhead.io.text.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads a list of edges from CSV or from words separated by spaces, with coordinates if it or a list of nodes has them. */
public final class CsvReader {
    private static final List<String> END_OPTIONS = List.of(Role.FROM.option(), Role.TO.option());

    private final TextFile file;
    private final InstanceBuilder builder;
    private final Columns columns;
    private final Optional<Geometry> geometry;

    private CsvReader(TextFile file, Columns columns) throws InputException {
        this.file = file;
        this.columns = columns;
        builder = new InstanceBuilder(file);
        geometry = Geometry.find(columns.free());
        geometry.ifPresent(lines -> columns.use("coordinates are from %s", lines.columns()));
    }

    public static InstanceBuilder read(TextFile file, Overrides overrides) throws InputException {
        CsvRows rows = CsvRows.read(file);
        DistanceMatrix.refuse(rows.rows());
        CsvTable csv = CsvTable.of(file, rows, 1, Titles::knows);
        if (csv.rows().isEmpty()) {
            throw file.error("there is no edge under the header");
        }
        CsvReader reader = new CsvReader(file, new Columns(file, csv.byColumn(), overrides.columns()));
        csv.skipped()
                .forEach(row -> reader.builder.note("Line %d is not an edge, and is left out."
                        .formatted(row.line().number())));
        Ends ends = reader.ends();
        // We write each edge once, so two opposite ones in a file of ours are parallel.
        Listing listing = String.join(",", csv.columns()).startsWith(GraphWriters.CSV_TITLES)
                ? Listing.UNDIRECTED
                : Listing.UNKNOWN;
        new EdgeTable(reader.builder, reader.columns, reader.geometry)
                .addEdges(csv.lines(), ends, row -> listing, overrides);
        reader.place(ends, Optional.ofNullable(overrides.nodeList()));
        return reader.builder;
    }

    private Ends ends() throws InputException {
        List<Column> able = columns.free();
        Optional<EndFinder.Found> found = new EndFinder(columns, geometry).find();
        if (NodeList.hasCoordinates(able)
                && found.filter(ends -> ends.basis() == Basis.TITLES).isEmpty()
                && able.stream().noneMatch(column -> Titles.isAmount(column.title()))) {
            throw file.error(
                    "this is a list of nodes with their coordinates; open the list of edges that goes with it");
        }
        Optional<EndPair> pair = found.map(EndFinder.Found::pair);
        List<Column> naming = columns.all().stream().filter(Column::holdsNames).toList();
        columns.assign(Role.FROM, pair.map(EndPair::from), naming.stream(), geometry.isPresent());
        columns.assign(Role.TO, pair.map(EndPair::to), naming.stream(), geometry.isPresent());
        if (found.isPresent()) {
            return named(found.get());
        }
        if (geometry.isEmpty()) {
            throw new InputException(
                    file.name(),
                    0,
                    "no two columns hold the ends of the edges",
                    "name them with --from-column and --to-column");
        }
        columns.remark("The vertices are the points where edges end, numbered from 1 in the order of the file.");
        return geometry.get().numberedEnds();
    }

    private Ends named(EndFinder.Found found) throws InputException {
        EndPair pair = found.pair();
        if (pair.from().equals(pair.to())) {
            throw file.error("the two ends cannot both be " + pair.from().quoted());
        }
        columns.use("the ends are %s", List.of(pair.from(), pair.to()));
        EndPair rival = found.rival();
        if (rival != null) {
            columns.doubt(new Note("The ends could also be " + rival.quoted(), String.join(", ", END_OPTIONS)));
            if (found.basis() == Basis.UNDECIDED) {
                builder.lacks(
                        "no titles for the ends (they could be %s, or %s)".formatted(pair.quoted(), rival.quoted()),
                        END_OPTIONS);
            }
        }
        if (found.basis() != Basis.TITLES) {
            builder.advice = "the ends were taken to be %s, which --from-column and --to-column can change"
                    .formatted(pair.quoted());
        }
        return new Ends(pair.from().vertices(), pair.to().vertices());
    }

    /** A list of nodes that was only found beside the file must not keep that file from opening. */
    private void place(Ends ends, Optional<Path> nodeList) throws InputException {
        geometry.ifPresent(lines -> lines.place(ends).addTo(builder));
        if (nodeList.isPresent()) {
            NodeList.read(nodeList.get()).addTo(builder);
        } else if (geometry.filter(lines -> lines.columns().size() > 1 || lines.isComplete())
                .isEmpty()) {
            NodeList.beside(file).ifPresent(path -> {
                try {
                    NodeList.read(path).addTo(builder);
                    builder.note("Coordinates were taken from " + Folders.name(path) + ".");
                } catch (InputException e) {
                    builder.note("No coordinates were taken from " + e.getMessage());
                }
            });
        }
    }
}
