package deadhead.io.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import deadhead.trace.Settings;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Brings what older releases stored up to the current format, one version at a time. */
final class Migrations {
    static final int RUN_VERSION = 10;

    /** Version 1 had a flag for the families of cuts, where version 2 lists them. Lessons still use the flags. */
    static final Map<String, List<String>> CUT_FLAGS = new LinkedHashMap<>();

    /** The settings that version 1 lacked, with the values that its runs had. */
    static final ObjectNode NEW_IN_VERSION_2 = JsonNodeFactory.instance
            .objectNode()
            .put("targetFraction", 0.5)
            .put("fullStrongBranching", false)
            .put("criterion", "SIGMA");

    static {
        CUT_FLAGS.put("oddCuts", List.of("ODD"));
        CUT_FLAGS.put("capacityCuts", List.of("CAPACITY"));
        CUT_FLAGS.put("liftedCuts", List.of("LIFTED_ODD", "LIFTED_CAPACITY"));
        CUT_FLAGS.put("subsetRows", List.of("SUBSET_ROW"));
    }

    private Migrations() {}

    /** A run's second line. Before version 3, streets had no names or shapes, and no position was known to be on the earth. */
    static JsonNode instance(JsonNode instance, int version) {
        if (version < 3) {
            instance.withObjectProperty("geography").put("squeeze", 0).putArray("streets");
        }
        if (version < 7) {
            instance.withObjectProperty("units").putArray("rounded");
            instance.path("geography").path("streets").forEach(street -> ((ObjectNode) street).put("oneWay", false));
        }
        return instance;
    }

    /** A run's third line. Events have only gained optional parts, so they need no migration. */
    static JsonNode setup(JsonNode setup, int version) {
        if (version < 2) {
            listCutFamilies(setup.withObjectProperty("settings").setAll(NEW_IN_VERSION_2));
        }
        if (version < 8) {
            addNewInVersion8(
                    setup.withObjectProperty("settings"),
                    setup.path("settings").path("shortcuts").asBoolean());
        }
        if (version < 10) {
            setup.withObjectProperty("settings").put("enumeration", false).put("diving", false);
        }
        // A run with no position opens at its start.
        ((ObjectNode) setup).putIfAbsent("position", JsonNodeFactory.instance.numberNode(0));
        return setup;
    }

    /** The settings that version 7 lacked, with the values that its runs had. */
    static ObjectNode addNewInVersion8(ObjectNode settings, boolean shortcuts) {
        return settings.put("stabilisation", stabilisation(shortcuts)).put("columns", Settings.USUAL_COLUMNS);
    }

    /** A lesson's run must stay as it was written. So "shortcuts" chooses the stabilisation too, and a preset enumerates only if asked. */
    static ObjectNode asInLessons(ObjectNode settings) {
        if (settings.has("shortcuts") && !settings.has("stabilisation")) {
            settings.put(
                    "stabilisation", stabilisation(settings.get("shortcuts").asBoolean()));
        }
        if (settings.has("preset") && !settings.has("enumeration")) {
            settings.put("enumeration", false);
        }
        return settings;
    }

    private static String stabilisation(boolean shortcuts) {
        return shortcuts ? "BY_LOADS" : "LATE_SMOOTHING";
    }

    /** Replaces any flags by the changes that they make to the list of families. */
    static void listCutFamilies(ObjectNode settings) {
        Set<String> families = new LinkedHashSet<>(
                settings.path("cutFamilies").valueStream().map(JsonNode::asText).toList());
        CUT_FLAGS.forEach((flag, members) -> {
            JsonNode on = settings.remove(flag);
            if (on != null && !on.asText().matches("true|false|[01]")) {
                throw new IllegalArgumentException("the setting \"" + flag + "\" has a value that it cannot have");
            } else if (on != null) {
                members.forEach(on.asBoolean() ? families::add : families::remove);
            }
        });
        families.forEach(settings.putArray("cutFamilies")::add);
    }
}
