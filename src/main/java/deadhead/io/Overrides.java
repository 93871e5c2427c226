package deadhead.io;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What the user supplies or overrides; null leaves it to the file. */
public record Overrides(
        @Nullable BigDecimal capacity, @Nullable String depot) {
    public static final Overrides NONE = new Overrides(null, null);
}
