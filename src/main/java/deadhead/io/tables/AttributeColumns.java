package deadhead.io.tables;

import deadhead.io.csv.Column;
import deadhead.io.csv.Titles;
import deadhead.io.loading.StreetAttributes;
import deadhead.io.loading.Tags;
import deadhead.io.text.InputException;
import deadhead.model.Point;
import java.util.List;
import java.util.Optional;

/** The streets' names and shapes in a table. They only adorn the map, so a fault in them never refuses a file. */
record AttributeColumns(Optional<Column> names, List<List<Point>> lines) {
    /** Takes only columns that have no other use, so it comes after the search for the ends and the amounts. */
    static AttributeColumns find(Columns columns, Optional<Geometry> geometry) {
        Optional<Column> names = columns.free().stream()
                .filter(column -> column.isTitled(Titles.STREET_NAME) && !column.holdsNumbers())
                .findFirst();
        names.ifPresent(column -> columns.use("street names are from %s", List.of(column)));
        return new AttributeColumns(
                names,
                geometry.filter(found -> found.columns().size() == 1)
                        .or(() -> shapes(columns))
                        .map(Geometry::lines)
                        .orElse(List.of()));
    }

    StreetAttributes of(int row) {
        return new StreetAttributes(
                names.map(column -> Tags.name(column.cell(row))).orElse(""),
                lines.isEmpty() ? List.of() : lines.get(row),
                /* oneWay= */ false);
    }

    private static Optional<Geometry> shapes(Columns columns) {
        try {
            Optional<Geometry> shapes = Geometry.findWkt(columns.free());
            shapes.ifPresent(found -> columns.use("shapes are from %s", found.columns()));
            return shapes;
        } catch (InputException e) {
            columns.remark("The streets are drawn straight, because of " + e.getMessage());
            return Optional.empty();
        }
    }
}
