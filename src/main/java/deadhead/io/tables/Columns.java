package deadhead.io.tables;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Notation;
import deadhead.io.csv.Column;
import deadhead.io.loading.Role;
import deadhead.io.loading.TableReading;
import deadhead.io.text.InputException;
import deadhead.io.text.Note;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of a table, with a record of what each was taken for, so that the user can be told. */
public final class Columns {
    private static final int MOST_LISTED = 30;

    private final TextFile file;
    private final List<Column> all;
    private final Map<Role, Optional<Column>> chosen = new EnumMap<>(Role.class);
    private final Map<Role, String> roles = new EnumMap<>(Role.class);
    private final Map<Role, List<String>> choices = new EnumMap<>(Role.class);
    private final Set<Column> used = new HashSet<>();
    private final List<String> uses = new ArrayList<>();
    private final List<Note> remarks = new ArrayList<>();
    private boolean doubtful;

    public Columns(TextFile file, List<Column> all, Map<Role, String> wanted) throws InputException {
        this.file = file;
        this.all = all;
        for (Role role : Role.values()) {
            String title = wanted.get(role);
            if (title != null) {
                chosen.put(role, find(title));
            }
        }
    }

    boolean isChosen(Role role) {
        return chosen.containsKey(role);
    }

    /** Empty also if the user has said that no column has this role. */
    Optional<Column> chosen(Role role) {
        return chosen.getOrDefault(role, Optional.empty());
    }

    List<Column> all() {
        return all;
    }

    /** Those with something in them that have no use yet, and that the user has not given one. */
    List<Column> free() {
        return all.stream()
                .filter(column ->
                        !used.contains(column) && !chosen.containsValue(Optional.of(column)) && !column.isBlank())
                .toList();
    }

    /** Those with such a title and something in them, whether free or not: a cost may be the demand too. */
    Stream<Column> titled(Pattern title) {
        return all.stream().filter(column -> column.isTitled(title) && !column.isBlank());
    }

    /** Records a use, as a clause such as "the cost is %s". */
    void use(String clause, List<Column> columns) {
        used.addAll(columns);
        uses.add(clause.formatted(
                Notation.list(columns.stream().map(Column::quoted).toList())));
    }

    /** Records who has a role, and who else could be given it. */
    void assign(Role role, Optional<Column> column, Stream<Column> able, boolean optional) {
        roles.put(role, column.map(Column::title).orElse(Role.NO_COLUMN));
        choices.put(
                role,
                Stream.concat(
                                optional ? Stream.of(Role.NO_COLUMN) : Stream.empty(),
                                Stream.concat(able, column.stream()).map(Column::title))
                        .distinct()
                        .toList());
    }

    /** A sentence to follow the account of the columns. */
    void remark(String sentence) {
        remarks.add(Note.of(sentence));
    }

    void remark(Note note) {
        remarks.add(note);
    }

    /** A remark that offers another reading. */
    void doubt(Note note) {
        remark(note);
        doubtful = true;
    }

    /** Which column is what, which were left out, and the remarks. */
    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (!uses.isEmpty()) {
            notes.add(Note.of(Notation.capitalised(String.join("; ", uses)) + "."));
        }
        List<Column> leftOut = all.stream()
                .filter(column -> !used.contains(column)
                        && !(column.isBlank() && column.quoted().equals(column.title())))
                .toList();
        if (!leftOut.isEmpty()) {
            notes.add(Note.of("Left out: " + list(leftOut, ", ") + "."));
        }
        notes.addAll(remarks);
        return notes;
    }

    TableReading reading(boolean hasOppositeEdges) {
        return new TableReading(Map.copyOf(roles), Map.copyOf(choices), hasOppositeEdges, doubtful);
    }

    static String list(List<Column> columns, String separator) {
        return columns.stream().limit(MOST_LISTED).map(Column::quoted).collect(joining(separator))
                + (columns.size() > MOST_LISTED ? " and " + (columns.size() - MOST_LISTED) + " more" : "");
    }

    private Optional<Column> find(String title) throws InputException {
        Optional<Column> found = Stream.concat(
                        all.stream().filter(column -> column.title().equals(title)),
                        all.stream().filter(column -> column.title().equalsIgnoreCase(title)))
                .findFirst();
        if (found.isPresent() || title.equalsIgnoreCase(Role.NO_COLUMN)) {
            return found;
        }
        int position = title.matches("\\d{1,6}") ? Integer.parseInt(title) : 0;
        if (position < 1 || position > all.size()) {
            throw file.error("there is no column " + TextLine.quoted(title)
                    + (all.isEmpty() ? "" : ", only " + list(all, ", ")));
        }
        return Optional.of(all.get(position - 1));
    }
}
