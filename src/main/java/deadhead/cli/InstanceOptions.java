package deadhead.cli;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.library.Bundled;
import deadhead.io.loading.Adjustments;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.OppositeEdges;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.Role;
import deadhead.io.text.InputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that complete or change what an instance file says. */
final class InstanceOptions {
    @Option(names = "--capacity", paramLabel = "Q", description = "Supply or override the vehicles' capacity.")
    private @Nullable BigDecimal capacity;

    @Option(
            names = "--vehicles",
            paramLabel = "N",
            description = "In place of --capacity: set a capacity with which N vehicles can serve everything.")
    private @Nullable Integer vehicles;

    @Option(
            names = "--depot",
            paramLabel = "V",
            description = "Supply or override the depot, by its name in the file, or on a map as LATITUDE,LONGITUDE.")
    private @Nullable String depot;

    @Option(names = "--reachable-only", description = "Drop what cannot be reached from the depot.")
    private boolean reachableOnly;

    @Option(names = "--paths", description = "For a map from OpenStreetMap: keep footways, tracks and driveways too.")
    private boolean paths;

    @Option(
            names = "--whole-metres",
            description = "Round the costs to whole numbers, and the demands if they equal the costs.")
    private boolean wholeMetres;

    @Option(
            names = "--from-column",
            paramLabel = "TITLE",
            description = "For CSV: which column is one end of each edge, by its title or its position from 1.")
    private @Nullable String fromColumn;

    @Option(names = "--to-column", paramLabel = "TITLE", description = "Likewise the other end.")
    private @Nullable String toColumn;

    @Option(
            names = "--cost-column",
            paramLabel = "TITLE",
            description = "For CSV and GraphML: which column or attribute is the cost, or none.")
    private @Nullable String costColumn;

    @Option(
            names = "--demand-column",
            paramLabel = "TITLE",
            description = "Likewise the demand. Default: one called demand, or else the cost.")
    private @Nullable String demandColumn;

    @Option(
            names = "--required-column",
            paramLabel = "TITLE",
            description = "Likewise the yes or no that marks a required edge.")
    private @Nullable String requiredColumn;

    @Option(
            names = "--opposite-edges",
            paramLabel = "HOW",
            description = "For CSV and GraphML: whether u-v and v-u are one street. One of auto (the default),"
                    + " join (if they cost the same), join-all and separate.")
    private OppositeEdges oppositeEdges = OppositeEdges.AUTO;

    @Option(
            names = "--node-list",
            paramLabel = "FILE",
            description = "For CSV: a second CSV file with the vertices' coordinates.")
    private @Nullable Path nodeList;

    Overrides overrides() {
        if (capacity != null && (Math.abs(capacity.scale()) > 30 || capacity.signum() < 0)) {
            throw new UsageException("The capacity must be a plain number, 0 or more.");
        }
        if (vehicles != null && capacity != null) {
            throw new UsageException(
                    "Give --capacity or --vehicles, not both. To limit the fleet, use --max-vehicles.");
        }
        if (vehicles != null && vehicles < 1) {
            throw new UsageException("The number of vehicles must be 1 or more.");
        }
        Map<Role, String> columns = new EnumMap<>(Role.class);
        choose(columns, Role.FROM, fromColumn);
        choose(columns, Role.TO, toColumn);
        choose(columns, Role.COST, costColumn);
        choose(columns, Role.DEMAND, demandColumn);
        choose(columns, Role.REQUIRED, requiredColumn);
        return new Overrides(
                capacity,
                depot,
                columns,
                oppositeEdges,
                nodeList,
                paths,
                wholeMetres,
                new Adjustments(Set.of(), reachableOnly, vehicles == null ? 0 : vehicles));
    }

    /** Reads the file or the bundled instance of that name, and passes on what had to be assumed. */
    Loaded read(Path file, Terminal terminal) throws InputException {
        Optional<Loaded> bundled = Bundled.inPlaceOf(file, overrides());
        try {
            Loaded loaded = bundled.isPresent() ? bundled.get() : InstanceFiles.read(file, overrides());
            loaded.notes().forEach(note -> terminal.tell(file + ": " + note));
            return loaded;
        } catch (InputException e) {
            e.notes().forEach(note -> terminal.tell(file + ": " + note));
            throw e;
        }
    }

    private static void choose(Map<Role, String> columns, Role role, @Nullable String title) {
        if (title != null) {
            columns.put(role, title);
        }
    }
}
