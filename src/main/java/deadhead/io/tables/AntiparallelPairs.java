package deadhead.io.tables;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pairs rows from u to v with rows from v to u. A row is in one pair at most. */
final class AntiparallelPairs {
    /** The two directions of a street may differ in the last digits of their lengths. */
    private static final double TOLERANCE = 1e-4;

    private static final int UNPAIRED = -1;

    private final List<Street> rows;
    private final int[] partner;

    /** Only rows that have an opposite row can be paired, and in most large tables there are few. */
    private final BitSet opposed;

    AntiparallelPairs(List<Street> rows) {
        this.rows = rows;
        opposed = opposed(rows);
        partner = new int[rows.size()];
        Arrays.fill(partner, UNPAIRED);
    }

    static boolean isNear(BigDecimal a, BigDecimal b) {
        return a.subtract(b).abs().doubleValue() <= TOLERANCE * a.max(b).doubleValue();
    }

    /** Makes more pairs, and returns the first row of each. Rows wait in order of cost, so a search takes log time. */
    List<Street> pair(Predicate<Street> eligible, Match match) {
        record Key(String u, String v, @Nullable BigDecimal demand) {}
        Map<Key, NavigableMap<Double, Deque<Integer>>> waiting = new HashMap<>();
        List<Street> firsts = new ArrayList<>();
        for (int row = opposed.nextSetBit(0); row >= 0; row = opposed.nextSetBit(row + 1)) {
            Street street = rows.get(row);
            if (partner[row] != UNPAIRED || !eligible.test(street)) {
                continue;
            }
            BigDecimal demand = match == Match.COST_AND_DEMAND && street.demand() != null
                    ? street.demand().stripTrailingZeros()
                    : null;
            double cost = match == Match.ENDS ? 0 : street.cost().doubleValue();
            int earlier = take(waiting.get(new Key(street.v(), street.u(), demand)), cost);
            if (earlier == UNPAIRED) {
                waiting.computeIfAbsent(new Key(street.u(), street.v(), demand), absent -> new TreeMap<>())
                        .computeIfAbsent(cost, absent -> new ArrayDeque<>(1))
                        .add(row);
            } else {
                partner[row] = earlier;
                partner[earlier] = row;
                firsts.add(rows.get(earlier));
            }
        }
        return firsts;
    }

    /** Each pair and each row that has none, in the order of their first rows. */
    List<Group> groups() {
        return IntStream.range(0, rows.size())
                .filter(row -> partner[row] == UNPAIRED || partner[row] > row)
                .mapToObj(row -> new Group(
                        rows.get(row),
                        partner[row] == UNPAIRED ? Optional.empty() : Optional.of(rows.get(partner[row]))))
                .toList();
    }

    /** Compares sorted hashes of the ends. A chance match only lets a row through to the exact test. */
    private static BitSet opposed(List<Street> rows) {
        long[] hashes =
                rows.stream().mapToLong(row -> hash(row.u(), row.v())).sorted().toArray();
        BitSet opposed = new BitSet();
        for (int row = 0; row < rows.size(); row++) {
            opposed.set(
                    row,
                    Arrays.binarySearch(
                                    hashes,
                                    hash(rows.get(row).v(), rows.get(row).u()))
                            >= 0);
        }
        return opposed;
    }

    private static long hash(String u, String v) {
        return ((long) u.hashCode() << 32) + v.hashCode();
    }

    private static int take(@Nullable NavigableMap<Double, Deque<Integer>> byCost, double cost) {
        if (byCost == null) {
            return UNPAIRED;
        }
        Map.Entry<Double, Deque<Integer>> near = byCost.ceilingEntry(cost * (1 - TOLERANCE));
        if (near == null || near.getKey() > cost * (1 + TOLERANCE)) {
            return UNPAIRED;
        }
        if (near.getValue().size() == 1) {
            byCost.remove(near.getKey());
        }
        return near.getValue().remove();
    }

    /** What two opposite rows must have in common to be paired. */
    enum Match {
        ENDS,
        COST,
        COST_AND_DEMAND
    }

    record Group(Street first, Optional<Street> second) {}
}
