package deadhead.io.loading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** An edge in its file's own numbers. A null demand means that it is not required. */
record EdgeRow(
        int line, int u, int v, BigDecimal cost, @Nullable BigDecimal demand, StreetAttributes attributes) {
    BigDecimal demandOrZero() {
        return demand == null ? BigDecimal.ZERO : demand;
    }

    boolean demandIsCost() {
        return demand == null || demand.compareTo(cost) == 0;
    }

    /** A street shorter than half a metre does not become free. */
    EdgeRow rounded(boolean demandToo) {
        BigDecimal whole = cost.setScale(0, RoundingMode.HALF_UP).max(BigDecimal.valueOf(cost.signum()));
        return new EdgeRow(line, u, v, whole, demandToo && demand != null ? whole : demand, attributes);
    }
}
