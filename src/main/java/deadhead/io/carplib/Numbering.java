package deadhead.io.carplib;

import deadhead.model.Instance;
import deadhead.model.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a solution file calls the vertices.
 *
 * @param labels one for each vertex of the instance, in its order
 * @param manner completes "The file numbers the vertices"
 */
public record Numbering(List<String> labels, String manner) {
    /** Vertices go by their names, unless one has a character that the layouts use: then by their position from 1. */
    public static Numbering own(Instance instance) {
        List<String> names = names(instance);
        return names.stream().allMatch(name -> name.matches("[^\\s,()]+"))
                ? new Numbering(names, "as the instance does")
                : byPosition(instance);
    }

    /** The numberings of other copies of the instance: the CARPLIB file that we write, and one that counts from 0 or 1. */
    public static List<Numbering> others(Instance instance, List<String> vertexIds) {
        List<String> names = names(instance);
        List<Numbering> others = new ArrayList<>();
        if (names.stream().allMatch(name -> name.matches("\\d{1,9}"))) {
            int lowest = names.stream().mapToInt(Integer::parseInt).min().orElseThrow();
            if (lowest <= 1) {
                others.add(shifted(names, lowest, 1 - lowest));
            }
        }
        if (!vertexIds.isEmpty()) {
            others.add(new Numbering(vertexIds, "by their ids, where the instance goes by their labels"));
        }
        others.add(byPosition(instance));
        List<String> own = own(instance).labels;
        return others.stream().filter(other -> !other.labels.equals(own)).toList();
    }

    /** As in the CARPLIB file that we write. */
    static Numbering byPosition(Instance instance) {
        return new Numbering(
                IntStream.rangeClosed(1, instance.vertices().size())
                        .mapToObj(Integer::toString)
                        .toList(),
                "by their position from 1, as a converted .dat file does");
    }

    static List<String> names(Instance instance) {
        return instance.vertices().stream().map(Vertex::name).toList();
    }

    private static Numbering shifted(List<String> names, int from, int to) {
        return new Numbering(
                names.stream()
                        .map(name -> Integer.toString(Integer.parseInt(name) - from + to))
                        .toList(),
                "from %d, where the instance counts from %d".formatted(to, from));
    }
}
