package deadhead.io.loading;

import deadhead.io.text.Note;
import deadhead.model.Instance;
import java.util.List;

/**
 * An instance from a file.
 *
 * @param remarks what was assumed or changed in reading it
 * @param vertexIds the file's ids of vertices that go by their labels; otherwise empty
 */
public record Loaded(Instance instance, List<Note> remarks, TableReading reading, List<String> vertexIds) {
    public Loaded withDepot(int depot) {
        Instance moved = new Instance(
                instance.name(),
                instance.comment(),
                instance.vertices(),
                instance.edges(),
                depot,
                instance.capacity(),
                instance.units(),
                instance.geography());
        return new Loaded(moved, remarks, reading, vertexIds);
    }

    public List<String> notes() {
        return remarks.stream().map(Note::withOption).toList();
    }

    public List<String> notesWithoutOptions() {
        return remarks.stream().map(Note::withoutOption).toList();
    }
}
