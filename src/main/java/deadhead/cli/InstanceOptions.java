package deadhead.cli;

import deadhead.io.InputException;
import deadhead.io.InstanceFiles;
import deadhead.io.Loaded;
import deadhead.io.Overrides;
import deadhead.model.Instance;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that complete or change what an instance file says. */
final class InstanceOptions {
    @Option(names = "--capacity", paramLabel = "Q", description = "Supply or override the vehicles' capacity.")
    private @Nullable BigDecimal capacity;

    @Option(names = "--depot", paramLabel = "V", description = "Supply or override the depot, by its name in the file.")
    private @Nullable String depot;

    @Option(
            names = "--cost-column",
            paramLabel = "TITLE",
            description = "For CSV and GraphML: which column or attribute is the cost.")
    private @Nullable String costColumn;

    @Option(
            names = "--demand-column",
            paramLabel = "TITLE",
            description = "Likewise the demand. Default: one called demand, or else the cost.")
    private @Nullable String demandColumn;

    @Option(
            names = "--node-list",
            paramLabel = "FILE",
            description = "For CSV: a second CSV file with the vertices' coordinates.")
    private @Nullable Path nodeList;

    Overrides overrides() {
        if (capacity != null && (Math.abs(capacity.scale()) > 30 || capacity.signum() < 0)) {
            throw new UsageException("The capacity must be a plain number, 0 or more.");
        }
        return new Overrides(capacity, depot, costColumn, demandColumn, nodeList);
    }

    /** Reads the instance, and passes on what had to be assumed. */
    Instance read(Path file, Terminal terminal) throws InputException {
        Loaded loaded = InstanceFiles.read(file, overrides());
        loaded.notes().forEach(note -> terminal.tell(file + ": " + note));
        return loaded.instance();
    }
}
