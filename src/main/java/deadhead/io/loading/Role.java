package deadhead.io.loading;

import java.util.Locale;

/** What a column of a table of edges can stand for. */
public enum Role {
    FROM,
    TO,
    COST,
    DEMAND,
    REQUIRED;

    /** In place of a title, this says that no column has the role. */
    public static final String NO_COLUMN = "none";

    public String option() {
        return "--" + name().toLowerCase(Locale.ROOT) + "-column";
    }
}
