package deadhead.io.tables;

import deadhead.io.loading.StreetAttributes;
import deadhead.io.text.Escapes;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A row of a table of edges. A null demand means that it is not required. */
public record Street(
        int line,
        String u,
        String v,
        BigDecimal cost,
        @Nullable BigDecimal demand,
        Listing listing,
        StreetAttributes attributes) {
    String ends() {
        return Escapes.oneLine(u + "–" + v);
    }

    /** For a row that no other is joined to: one direction without the other is a one-way street. */
    Street alone() {
        return listing == Listing.DIRECTED
                ? new Street(line, u, v, cost, demand, listing, attributes.withOneWay(true))
                : this;
    }

    /** What the file says of a row's direction. */
    public enum Listing {
        /** One direction of a street, which may have another. */
        DIRECTED,
        /** A street that has no other direction. */
        ONE_WAY,
        /** A street with two directions, which may have a row each. */
        TWO_WAY,
        /** A whole street, in both directions. */
        UNDIRECTED,
        UNKNOWN
    }
}
