package deadhead.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the user supplies or overrides; null leaves it to the file. */
public record Overrides(
        @Nullable BigDecimal capacity,
        @Nullable String depot,
        @Nullable String costColumn,
        @Nullable String demandColumn,
        @Nullable Path nodeList) {
    public static final Overrides NONE = new Overrides(null, null, null, null, null);
}
