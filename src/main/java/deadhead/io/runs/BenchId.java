package deadhead.io.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.Settings;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Tells one job of a benchmark from another. Tables of every release hold these ids, so the text behind them must not change. */
public final class BenchId {
    private BenchId() {}

    /** It changes with the name, the instance and every setting. */
    public static String of(String name, Instance instance, Settings settings) {
        CRC32 sum = new CRC32();
        sum.update((name + text(instance) + text(settings)).getBytes(StandardCharsets.UTF_8));
        return "x%08x".formatted(sum.getValue());
    }

    private static String text(Instance instance) {
        return "Instance[name=%s, comment=%s, vertices=%s, edges=%s, depot=%d, capacity=%d, units=Units[costDecimals=%d, demandDecimals=%d]]"
                .formatted(
                        instance.name(),
                        instance.comment(),
                        instance.vertices().stream()
                                .map(vertex ->
                                        "Vertex[name=" + vertex.name() + ", position=" + text(vertex.position()) + "]")
                                .toList(),
                        instance.edges().stream()
                                .map(e -> "Edge[id=%d, u=%d, v=%d, cost=%d, demand=%d, required=%b]"
                                        .formatted(e.id(), e.u(), e.v(), e.cost(), e.demand(), e.required()))
                                .toList(),
                        instance.depot(),
                        instance.capacity(),
                        instance.units().costDecimals(),
                        instance.units().demandDecimals());
    }

    private static String text(@Nullable Point at) {
        return at == null ? "null" : "Point[x=" + at.x() + ", y=" + at.y() + "]";
    }

    /** The fields of version 1, in its order, and newer ones only where they differ from its behaviour or from the preset. */
    private static String text(Settings settings) {
        StringJoiner text = new StringJoiner(", ", "Settings[", "]");
        ObjectNode implied = Migrations.addNewInVersion8(Migrations.NEW_IN_VERSION_2.deepCopy(), settings.accelerated())
                .put("enumeration", settings.preset().settings().pricing().enumeration())
                .put("diving", settings.preset().settings().heuristics().diving());
        SettingsJson.write(settings).forEachEntry((name, value) -> {
            if (value.equals(implied.get(name))) {
                return;
            }
            List<String> members = value.valueStream().map(JsonNode::asText).toList();
            switch (name) {
                case "cutFamilies" ->
                    Migrations.CUT_FLAGS.forEach(
                            (flag, families) -> text.add(flag + "=" + members.containsAll(families)));
                case "fleet" -> text.add("fleet=Fleet[min=" + value.get("min") + ", max=" + value.get("max") + "]");
                default -> text.add(name + "=" + (value.isArray() ? members : value.asText()));
            }
        });
        return text.toString();
    }
}
