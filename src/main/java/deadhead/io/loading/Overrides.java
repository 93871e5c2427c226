package deadhead.io.loading;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user supplies or overrides; null leaves it to the file.
 *
 * @param columns a title, a position from 1 or {@link Role#NO_COLUMN}, for each role that the user has settled
 * @param paths whether a map's footways, tracks and driveways count as streets beside its roads
 * @param wholeMetres whether costs are rounded to whole numbers
 */
public record Overrides(
        @Nullable BigDecimal capacity,
        @Nullable String depot,
        Map<Role, String> columns,
        OppositeEdges oppositeEdges,
        @Nullable Path nodeList,
        boolean paths,
        boolean wholeMetres,
        Adjustments adjustments) {
    public static final Overrides NONE = new Overrides(
            null,
            null,
            Map.of(),
            OppositeEdges.AUTO,
            null,
            /* paths= */ false,
            /* wholeMetres= */ false,
            Adjustments.NONE);

    public Overrides {
        columns = Map.copyOf(columns);
    }

    public Overrides withVehicles(@Nullable BigDecimal newCapacity, @Nullable String newDepot) {
        return new Overrides(newCapacity, newDepot, columns, oppositeEdges, nodeList, paths, wholeMetres, adjustments);
    }

    public Overrides withReading(Map<Role, String> newColumns, OppositeEdges newOppositeEdges) {
        return new Overrides(capacity, depot, newColumns, newOppositeEdges, nodeList, paths, wholeMetres, adjustments);
    }

    public Overrides withStreets(boolean newPaths, boolean newWholeMetres) {
        return new Overrides(capacity, depot, columns, oppositeEdges, nodeList, newPaths, newWholeMetres, adjustments);
    }

    public Overrides with(Adjustments newAdjustments) {
        return new Overrides(capacity, depot, columns, oppositeEdges, nodeList, paths, wholeMetres, newAdjustments);
    }
}
