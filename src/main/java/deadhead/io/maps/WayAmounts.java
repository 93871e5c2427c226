package deadhead.io.maps;

import deadhead.io.csv.Column;
import deadhead.io.csv.Titles;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.Role;
import deadhead.io.maps.Way.Feature;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The costs and demands of a map's edges: their lengths, unless the features have properties for them. */
final class WayAmounts {
    private static final Map<Role, Pattern> TITLES =
            Map.of(Role.COST, Titles.COST.get(0), Role.DEMAND, Titles.DEMAND, Role.REQUIRED, Titles.REQUIRED);

    /** The property that has each role. */
    private final Map<Role, String> keys;

    private WayAmounts(Map<Role, String> keys) {
        this.keys = keys;
    }

    /** The user's choice of a property, or else the first with a fitting name. */
    static WayAmounts find(TextFile file, List<Way> ways, Overrides overrides) throws InputException {
        if (!TITLES.keySet().containsAll(overrides.columns().keySet()) || overrides.nodeList() != null) {
            throw file.error(
                    "a street map is not a table, so the options for the ends' columns and --node-list do not apply");
        }
        Set<String> present = new LinkedHashSet<>();
        ways.forEach(way -> present.addAll(way.feature().tags().keys()));
        Map<Role, String> keys = new EnumMap<>(Role.class);
        for (Map.Entry<Role, Pattern> role : TITLES.entrySet()) {
            String chosen = overrides.columns().get(role.getKey());
            if (chosen == null) {
                present.stream()
                        .filter(key ->
                                role.getValue().matcher(TextLine.plain(key)).matches())
                        .findFirst()
                        .ifPresent(key -> keys.put(role.getKey(), key));
            } else if (present.contains(chosen.toLowerCase(Locale.ROOT))) {
                keys.put(role.getKey(), chosen.toLowerCase(Locale.ROOT));
            } else if (!chosen.equalsIgnoreCase(Role.NO_COLUMN)) {
                throw file.error("no street has a property called " + TextLine.quoted(chosen));
            }
        }
        return new WayAmounts(keys);
    }

    /** For the edges that one feature was split into. They share its amounts in proportion to their lengths. */
    List<Amounts> of(Feature feature, List<BigDecimal> lengths) throws InputException {
        List<BigDecimal> costs = keys.containsKey(Role.COST)
                ? shares(feature.line().amount(value(feature, Role.COST), "cost"), lengths)
                : lengths;
        String given = value(feature, Role.DEMAND);
        BigDecimal demand = given.isEmpty() ? BigDecimal.ZERO : feature.line().amount(given, "demand");
        List<BigDecimal> demands = hasDemands() ? shares(demand, lengths) : costs;
        boolean required = isRequired(feature, demand);
        return IntStream.range(0, lengths.size())
                .mapToObj(i -> new Amounts(costs.get(i), required ? demands.get(i) : null))
                .toList();
    }

    /** For two lines on one street. As in a table, equal demands are one written twice, and others are added. */
    Amounts merge(Amounts a, Amounts b) {
        BigDecimal cost = keys.containsKey(Role.COST) ? a.cost().max(b.cost()) : a.cost();
        if (a.demand() == null || b.demand() == null) {
            return new Amounts(cost, a.demand() == null ? b.demand() : a.demand());
        }
        if (!hasDemands()) {
            return new Amounts(cost, cost);
        }
        return new Amounts(
                cost,
                a.demand().compareTo(b.demand()) == 0 ? a.demand() : a.demand().add(b.demand()));
    }

    boolean hasDemands() {
        return keys.containsKey(Role.DEMAND);
    }

    String note(boolean geographic) {
        String length = "its length" + (geographic ? " in metres" : "");
        if (keys.isEmpty()) {
            return "A street's cost and its demand are " + length + ".";
        }
        return "A street's cost is %s, and its demand is %s.%s The edges of a line that is split share its amounts by length."
                .formatted(
                        property(Role.COST).orElse(length),
                        property(Role.DEMAND).orElse("its cost"),
                        property(Role.REQUIRED)
                                .map(" Whether it is required is %s."::formatted)
                                .orElse(""));
    }

    private Optional<String> property(Role role) {
        return Optional.ofNullable(keys.get(role)).map(key -> "its property " + TextLine.quoted(key));
    }

    private boolean isRequired(Feature feature, BigDecimal demand) throws InputException {
        String flag = value(feature, Role.REQUIRED);
        if (flag.isEmpty()) {
            return hasDemands() ? demand.signum() > 0 : !keys.containsKey(Role.REQUIRED);
        }
        if (!Column.isYes(flag) && !Column.isNo(flag)) {
            throw feature.line()
                    .error("whether a street is required must be yes or no, or 1 or 0, not " + TextLine.quoted(flag));
        }
        return Column.isYes(flag);
    }

    private String value(Feature feature, Role role) {
        return feature.tags().get(keys.getOrDefault(role, ""));
    }

    /** Rounding the running total makes the shares add up to the whole exactly. */
    private static List<BigDecimal> shares(BigDecimal whole, List<BigDecimal> lengths) {
        BigDecimal total = lengths.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        List<BigDecimal> shares = new ArrayList<>();
        BigDecimal along = BigDecimal.ZERO;
        BigDecimal given = BigDecimal.ZERO;
        for (BigDecimal length : lengths) {
            along = along.add(length);
            BigDecimal due = along.compareTo(total) == 0
                    ? whole
                    : whole.multiply(along).divide(total, Math.max(2, whole.scale()), RoundingMode.HALF_EVEN);
            shares.add(due.subtract(given));
            given = due;
        }
        return shares;
    }

    /** A null demand means that the edge is not required. */
    record Amounts(BigDecimal cost, @Nullable BigDecimal demand) {}
}
