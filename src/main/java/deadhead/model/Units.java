package deadhead.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * Costs and demands are whole numbers inside. A file's 1.25 is kept as 125 with two decimals, and so stays exact.
 *
 * @param rounded which of the file's numbers could not be kept so
 */
public record Units(int costDecimals, int demandDecimals, List<Amount> rounded) {
    public static final Units WHOLE = new Units(0, 0);

    public Units {
        rounded = List.copyOf(rounded);
    }

    /** For numbers that are all exact. */
    public Units(int costDecimals, int demandDecimals) {
        this(costDecimals, demandDecimals, List.of());
    }

    /** The capacity counts with the demands. */
    public enum Amount {
        COSTS,
        DEMANDS
    }

    /** A cost in the file's units. */
    public BigDecimal cost(double cost) {
        return plain(BigDecimal.valueOf(cost).movePointLeft(costDecimals));
    }

    /** A demand, load or capacity in the file's units. */
    public BigDecimal demand(long demand) {
        return plain(BigDecimal.valueOf(demand, demandDecimals));
    }

    /** The inverse of {@link #cost}. */
    public double internalCost(double cost) {
        return BigDecimal.valueOf(cost).movePointRight(costDecimals).doubleValue();
    }

    private static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
