package deadhead.io.instances;

import static java.util.stream.Collectors.joining;

import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.model.Instance;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/** Reads tables that a test writes on one line, with " / " between their rows. */
final class Tables {
    static final Overrides LARGE_VEHICLES = Overrides.NONE.withVehicles(BigDecimal.valueOf(1_000_000), null);

    private Tables() {}

    static Loaded read(String table, Overrides overrides) throws InputException {
        return InstanceFiles.read("f", bytes(table), overrides);
    }

    /** The graph, with its first vertex for a depot. */
    static Loaded preview(String table, Overrides overrides) throws InputException {
        return Formats.read(TextFile.decode("f", bytes(table)), overrides)
                .preview(overrides)
                .loaded();
    }

    static Loaded preview(String table) throws InputException {
        return preview(table, Overrides.NONE);
    }

    /** Each edge as "u–v:cost", with "/demand" unless that is its cost, or "/no" if it is not required. */
    static String edges(Loaded loaded) {
        Instance instance = loaded.instance();
        return instance.edges().stream()
                .map(edge -> {
                    BigDecimal cost = instance.units().cost((double) edge.cost());
                    BigDecimal demand = instance.units().demand(edge.demand());
                    return instance.ends(edge.id()) + ":" + cost
                            + (!edge.required() ? "/no" : demand.compareTo(cost) == 0 ? "" : "/" + demand);
                })
                .collect(joining(" "));
    }

    static String notes(Loaded loaded) {
        return String.join(" ", loaded.notes());
    }

    private static byte[] bytes(String table) {
        return table.replace(" / ", "\n").replace("\\t", "\t").getBytes(StandardCharsets.UTF_8);
    }
}
