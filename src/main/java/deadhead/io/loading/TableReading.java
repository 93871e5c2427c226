package deadhead.io.loading;

import java.util.List;
import java.util.Map;

/**
 * How a table was read, and how else it could be.
 *
 * @param columns the title in each role, or {@link Role#NO_COLUMN}
 * @param choices the titles that each role could take; a role that the format fixes is absent
 * @param hasOppositeEdges whether some edge is also listed from its other end
 * @param doubtful whether another reading is plausible
 */
public record TableReading(
        Map<Role, String> columns, Map<Role, List<String>> choices, boolean hasOppositeEdges, boolean doubtful) {
    /** For the formats that are not tables. */
    static final TableReading NONE =
            new TableReading(Map.of(), Map.of(), /* hasOppositeEdges= */ false, /* doubtful= */ false);
}
