package deadhead.io.loading;

import deadhead.io.loading.IncompleteInput.Gap;
import deadhead.io.loading.IncompleteInput.Preview;
import deadhead.io.text.Escapes;
import deadhead.io.text.InputException;
import deadhead.io.text.Note;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.model.Geography;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Vertex;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects what a reader finds, and makes the checks and the scaling that all formats share. */
public final class InstanceBuilder {
    private final TextFile file;
    private final Map<String, Integer> vertices = new LinkedHashMap<>();
    private final Map<String, Point> positions = new HashMap<>();
    private final Map<String, String> newNames = new HashMap<>();
    private final List<EdgeRow> rows = new ArrayList<>();

    private final List<Gap> undecided = new ArrayList<>();
    public String name;
    public String comment = "";

    @Nullable
    public BigDecimal capacity;

    @Nullable
    public String depot;

    public int depotLine;

    /** Whether a renamed vertex can still be chosen as the depot by its old name. */
    public boolean knownByKeys;

    public TableReading reading = TableReading.NONE;

    /** How to say that the capacity is missing. */
    public String noCapacity = "no capacity";

    /** A clause on what may have been misread and the options that change it, to follow a complaint about the graph. */
    public String advice = "";

    /** As in {@link Preview}. */
    public boolean offersPaths;

    /** Where on the earth the user's depot lies, if the map knows it as a point that may not be a vertex. */
    @Nullable
    public Point depotPlace;

    /** As in {@link Geography}. */
    double squeeze;

    /** Set if the streets' shapes may be in a projection, while the vertices are placed by degrees. */
    @Nullable
    Projection projection;

    public InstanceBuilder(TextFile file) {
        this.file = file;
        name = file.stem();
    }

    /** The index of the vertex of that name, which is added if it is new. */
    public int vertex(String vertexName) throws InputException {
        int next = vertices.size();
        int index = vertices.computeIfAbsent(vertexName, absent -> next);
        if (vertices.size() > Instance.MAX_VERTICES) {
            throw file.error("there are more than the limit of " + Instance.MAX_VERTICES + " vertices");
        }
        return index;
    }

    public void place(String vertexName, Point position) {
        positions.put(vertexName, position);
    }

    /** Gives a vertex the name that it is shown and chosen by. */
    public void rename(String number, String newName) {
        newNames.put(number, newName);
    }

    /** A null demand means that the edge is not required; a required one may have demand 0. */
    public void edge(int line, String u, String v, BigDecimal cost, @Nullable BigDecimal demand) throws InputException {
        edge(line, u, v, cost, demand, StreetAttributes.UNKNOWN);
    }

    public void edge(
            int line, String u, String v, BigDecimal cost, @Nullable BigDecimal demand, StreetAttributes attributes)
            throws InputException {
        if (rows.size() == Instance.MAX_EDGES) {
            throw file.error("there are more than the limit of " + Instance.MAX_EDGES + " edges");
        }
        rows.add(new EdgeRow(line, vertex(u), vertex(v), cost, demand, attributes));
    }

    public void note(String sentence) {
        note(Note.of(sentence));
    }

    public void note(Note note) {
        file.notes().add(note);
    }

    /** Something that the reader has only guessed, and that the user must settle with these options. */
    public void lacks(String what, List<String> options) {
        undecided.add(new Gap(what, options));
    }

    /** The graph, whether or not it is complete and can be served. */
    public Preview preview(Overrides overrides) throws InputException {
        if (vertices.isEmpty()) {
            throw file.error("there is no vertex");
        }
        BigDecimal chosenCapacity = overrides.capacity() != null ? overrides.capacity() : capacity;
        List<Vertex> placed = placedVertices();
        Geography geography = geography(placed);
        int depotIndex = depotIndex(overrides, placed, geography);
        Scaling scaling = new Scaling(file, this::note);
        Instance instance = scaling.scale(
                overrides.wholeMetres() ? scaling.toWholeCosts(rows) : rows,
                Objects.requireNonNullElse(chosenCapacity, BigDecimal.ZERO),
                (edges, scaledCapacity, units) -> new Instance(
                        Escapes.oneLine(name),
                        Escapes.oneLine(comment),
                        placed,
                        edges,
                        depotIndex,
                        scaledCapacity,
                        units,
                        geography));
        return new Preview(
                new Loaded(
                        instance,
                        List.copyOf(file.notes()),
                        reading,
                        knownByKeys ? List.copyOf(vertices.keySet()) : List.of()),
                chosenCapacity == null,
                offersPaths);
    }

    public Loaded build(Overrides overrides) throws InputException {
        Preview preview = preview(overrides);
        List<Gap> gaps = new ArrayList<>();
        if (preview.lacksCapacity() && overrides.adjustments().vehicles() == 0) {
            gaps.add(new Gap(noCapacity, List.of("--capacity")));
        }
        if (overrides.depot() == null && depot == null) {
            gaps.add(new Gap("no depot", List.of("--depot")));
        }
        gaps.addAll(undecided);
        if (!gaps.isEmpty()) {
            throw new IncompleteInput(file.name(), preview, gaps);
        }
        Loaded loaded = overrides.adjustments().apply(preview.loaded());
        check(loaded.instance(), preview, overrides.adjustments());
        return loaded;
    }

    private void check(Instance instance, Preview preview, Adjustments adjustments) throws InputException {
        if (instance.units().demand(instance.capacity()).compareTo(BigDecimal.valueOf(Instance.MAX_DEMAND)) > 0) {
            throw file.error("so few vehicles would need a capacity over the limit; give more");
        }
        Optional<Instance.Unservable> unservable = instance.unservable();
        if (unservable.isEmpty()) {
            return;
        }
        int edge = unservable.get().edge();
        int line = rows.get(
                        adjustments.reachableOnly()
                                ? ConnectedComponent.ofDepot(preview.loaded().instance())
                                        .edges()
                                        .get(edge)
                                : edge)
                .line();
        String cause = unservable.get().reason();
        throw instance.edge(edge).demand() > instance.capacity()
                ? new InputException(file.name(), line, cause, advice)
                : new IncompleteInput(file.name(), line, preview, advice.isEmpty() ? cause : cause + "; " + advice);
    }

    private int depotIndex(Overrides overrides, List<Vertex> placed, Geography geography) throws InputException {
        String chosen = overrides.depot() != null ? overrides.depot() : depot;
        if (chosen == null) {
            return new Depots(placed.size(), rows).ofLargestComponent();
        }
        String wanted = Normalizer.normalize(chosen, Normalizer.Form.NFC);
        int index = placed.stream()
                .map(Vertex::name)
                .toList()
                .indexOf(overrides.depot() == null || knownByKeys ? newNames.getOrDefault(wanted, wanted) : wanted);
        Optional<Point> place = Optional.ofNullable(depotPlace).or(() -> Depots.place(wanted));
        if (index < 0 && geography.isOnEarth() && place.isPresent()) {
            List<Point> degrees = placed.stream()
                    .map(vertex -> geography.degrees(Objects.requireNonNull(vertex.position())))
                    .toList();
            return new Depots(placed.size(), rows)
                    .nearest(place.get(), degrees, vertex -> placed.get(vertex).name(), file);
        }
        if (index < 0 && undecided.isEmpty()) {
            throw new InputException(
                    file.name(),
                    overrides.depot() == null ? depotLine : 0,
                    "the depot " + TextLine.quoted(chosen) + " is not a vertex",
                    advice);
        }
        return Math.max(0, index);
    }

    private Geography geography(List<Vertex> placed) {
        List<String> keys = List.copyOf(vertices.keySet());
        List<Geography.Street> streets = rows.stream()
                .map(row -> row.attributes().equals(StreetAttributes.UNKNOWN)
                        ? Geography.Street.PLAIN
                        : (projection == null
                                        ? row.attributes()
                                        : projection.toDegrees(keys.get(row.u()), row.attributes()))
                                .between(
                                        placed.get(row.u()).position(),
                                        placed.get(row.v()).position(),
                                        squeeze))
                .toList();
        return new Geography(
                placed.get(0).position() == null ? 0 : squeeze,
                streets.stream().allMatch(Geography.Street.PLAIN::equals) ? List.of() : streets);
    }

    private String shownName(String vertex) {
        return Escapes.oneLine(newNames.getOrDefault(vertex, vertex));
    }

    private List<Vertex> placedVertices() throws InputException {
        Map<String, String> seen = new HashMap<>();
        List<Vertex> placed = new ArrayList<>();
        boolean noted = false;
        for (String vertex : vertices.keySet()) {
            String shown = shownName(vertex);
            placed.add(new Vertex(shown, positions.get(vertex)));
            String twin = seen.putIfAbsent(shown.toLowerCase(Locale.ROOT), shown);
            if (shown.equals(twin)) {
                throw file.error("two vertices are called " + TextLine.quoted(twin));
            }
            if (twin != null && !noted) {
                noted = true;
                note("%s and %s differ only in case, and count as two vertices."
                        .formatted(TextLine.quoted(twin), TextLine.quoted(shown)));
            }
        }
        long unplaced =
                placed.stream().filter(vertex -> vertex.position() == null).count();
        if (unplaced > 0 && !positions.isEmpty()) {
            note("%d of the %d vertices have no coordinates, so the map is laid out without any."
                    .formatted(unplaced, vertices.size()));
        }
        return unplaced == 0
                ? placed
                : placed.stream().map(vertex -> new Vertex(vertex.name(), null)).toList();
    }
}
