package deadhead.io.instances;

import deadhead.io.loading.InstanceBuilder;
import deadhead.io.text.Escapes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Shows GraphML's vertices by their labels, which unlike their ids may be missing or repeated. */
final class VertexLabels {
    private VertexLabels() {}

    /** {@code labels} has an entry for each id, which is blank where the node has no label. */
    static void apply(Map<String, String> labels, InstanceBuilder builder) {
        Map<String, String> names = new HashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        labels.forEach((id, label) -> {
            String name = Escapes.oneLine(label).replaceAll("\\s+", " ").strip();
            if (!name.isEmpty()) {
                names.put(id, name);
                uses.merge(name, 1, Integer::sum);
            }
        });
        names.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        if (names.isEmpty()) {
            return;
        }
        boolean repeated = uses.values().stream().anyMatch(count -> count > 1);
        names.replaceAll((id, name) -> uses.getOrDefault(name, 0) > 1 ? name + " (" + id + ")" : name);
        Set<String> taken = new HashSet<>(labels.keySet());
        // The depot may be given by its id or by its label, so no word may stand for two vertices.
        if (!names.values().stream().allMatch(taken::add)) {
            builder.note("Vertices go by their ids, since the label of one is the id of another.");
            return;
        }
        names.forEach(builder::rename);
        builder.knownByKeys = true;
        builder.note("Vertices go by their labels" + (repeated ? ", with the id added where two are alike." : "."));
    }
}
