package deadhead.io.instances;

import deadhead.io.carplib.CarplibWriter;
import deadhead.io.loading.IncompleteInput;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.io.maps.OsmPbfReader;
import deadhead.io.tables.GraphWriters;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.FileBytes;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.io.text.Note;
import deadhead.io.text.TextFile;
import deadhead.model.Edge;
import deadhead.model.Instance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Opens and saves instances, in the formats of docs/formats.md. */
public final class InstanceFiles {
    public static final List<String> WRITABLE = List.of("dat", "graphml", "csv");

    private InstanceFiles() {}

    /** Throws {@link IncompleteInput} when overrides could make the file usable. */
    public static Loaded read(Path file, Overrides overrides) throws InputException {
        return read(file.toString(), FileBytes.read(file), overrides);
    }

    /** The graph in a file, even if it lacks something or cannot be served. */
    public static IncompleteInput.Preview preview(Path file, Overrides overrides) throws InputException {
        return read(file.toString(), FileBytes.read(file), overrides, InstanceBuilder::preview);
    }

    /** Reads bytes that messages will call by this name. */
    public static Loaded read(String name, byte[] bytes, Overrides overrides) throws InputException {
        return read(name, bytes, overrides, InstanceBuilder::build);
    }

    private static <T> T read(String name, byte[] bytes, Overrides overrides, Finish<T> finish) throws InputException {
        List<Note> notes = List.of();
        try {
            boolean binary = OsmPbfReader.recognises(bytes);
            TextFile file = binary ? new TextFile(name, "", new ArrayList<>()) : TextFile.decode(name, bytes);
            notes = file.notes();
            return finish.apply(
                    binary ? OsmPbfReader.read(file, bytes, overrides) : Formats.read(file, overrides), overrides);
        } catch (InputException e) {
            throw e.explainedBy(notes);
        } catch (OutOfMemoryError e) {
            throw InputException.outOfMemory(name);
        }
    }

    /** Writes the format that the extension names, and returns a sentence for each thing that it cannot keep. */
    public static List<String> write(Instance instance, Path file) throws InputException {
        List<Edge> edges = instance.edges();
        switch (Folders.extension(file)) {
            case "dat" -> {
                AtomicFiles.write(file, CarplibWriter.write(instance));
                boolean reordered = IntStream.range(1, edges.size())
                        .anyMatch(id ->
                                edges.get(id).required() && !edges.get(id - 1).required());
                List<String> notes = new ArrayList<>();
                if (reordered) {
                    notes.add("CARPLIB lists the required edges first, so the edges' positions have changed.");
                }
                if (instance.geography().oneWayCount() > 0) {
                    notes.add("CARPLIB has no place for the marks of one-way streets, which .graphml and .csv keep.");
                }
                if (instance.geography().hasNamesOrBends()) {
                    notes.add("CARPLIB has no place for the streets' names and shapes, which .graphml and .csv keep.");
                }
                return notes;
            }
            case "graphml" -> {
                AtomicFiles.write(file, GraphWriters.graphMl(instance));
                return List.of();
            }
            case "csv" -> {
                Set<Integer> ends = edges.stream()
                        .flatMap(edge -> Stream.of(edge.u(), edge.v()))
                        .collect(Collectors.toSet());
                if (!ends.contains(instance.depot())) {
                    throw new InputException(
                            file.toString(),
                            "a list of edges cannot hold a depot that has no edge; write .dat or .graphml");
                }
                AtomicFiles.write(file, "\ufeff" + GraphWriters.csv(instance));
                return ends.size() < instance.vertices().size()
                        ? List.of("A list of edges leaves out the vertices that have none.")
                        : List.of();
            }
            default -> throw InputException.unknownExtension(file, WRITABLE);
        }
    }

    private interface Finish<T> {
        T apply(InstanceBuilder builder, Overrides overrides) throws InputException;
    }
}
