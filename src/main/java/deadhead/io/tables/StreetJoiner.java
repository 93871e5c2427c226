package deadhead.io.tables;

import deadhead.explain.Notation;
import deadhead.io.loading.OppositeEdges;
import deadhead.io.tables.AntiparallelPairs.Match;
import deadhead.io.tables.Street.Listing;
import deadhead.io.text.Note;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes one edge of a street that is listed from both ends, and says what it assumed. */
final class StreetJoiner {
    private static final Predicate<Street> NO_LOOP = row -> !row.u().equals(row.v());

    private final boolean ownDemands;
    private final OppositeEdges choice;
    private final Columns columns;

    /** The streets whose two rows differ in their demand, or in being required. */
    private final List<String> differing = new ArrayList<>();

    private boolean opposites;

    /** Without {@code ownDemands}, each demand is only a copy of the cost. */
    StreetJoiner(boolean ownDemands, OppositeEdges choice, Columns columns) {
        this.ownDemands = ownDemands;
        this.choice = choice;
        this.columns = columns;
    }

    /** Each street keeps the place and the direction of its first row. */
    List<Street> join(List<Street> rows) {
        Predicate<Street> joinable =
                switch (choice) {
                    case AUTO -> suggested(rows);
                    case JOIN, JOIN_ALL -> row -> true;
                    case SEPARATE -> row -> false;
                };
        AntiparallelPairs pairs = new AntiparallelPairs(rows);
        // Of several parallel streets, the two rows that agree in their demand belong together.
        List<Street> joined = new ArrayList<>(pairs.pair(joinable.and(row -> ownDemands), Match.COST_AND_DEMAND));
        joined.addAll(pairs.pair(joinable, Match.COST));
        List<Street> unequal = choice == OppositeEdges.JOIN_ALL ? pairs.pair(NO_LOOP, Match.ENDS) : List.of();
        joined.addAll(unequal);
        List<Street> streets = new ArrayList<>();
        List<Street> single = new ArrayList<>();
        for (AntiparallelPairs.Group group : pairs.groups()) {
            Street street =
                    group.second().map(second -> merge(group.first(), second)).orElseGet(group.first()::alone);
            streets.add(street);
            if (group.second().isEmpty()) {
                single.add(street);
            }
        }
        explainJoined(joined, unequal.size());
        explainSingle(single);
        return streets;
    }

    /** Whether some row was the reverse of another, so that the choice matters. */
    boolean sawOpposites() {
        return opposites;
    }

    /** A table that says nothing of directions lists streets from both ends if most of its rows have an equal opposite. */
    private static Predicate<Street> suggested(List<Street> rows) {
        Predicate<Street> unknown = NO_LOOP.and(row -> row.listing() == Listing.UNKNOWN);
        long paired = 2L * new AntiparallelPairs(rows).pair(unknown, Match.COST).size();
        Set<Listing> joinable = 2 * paired > rows.stream().filter(unknown).count()
                ? Set.of(Listing.DIRECTED, Listing.TWO_WAY, Listing.UNKNOWN)
                : Set.of(Listing.DIRECTED, Listing.TWO_WAY);
        return row -> joinable.contains(row.listing());
    }

    /** Equal demands are one demand written twice. Unequal ones are those of the street's two sides. */
    private Street merge(Street first, Street second) {
        BigDecimal cost = AntiparallelPairs.isNear(first.cost(), second.cost())
                ? first.cost()
                : first.cost().max(second.cost());
        BigDecimal a = first.demand();
        BigDecimal b = second.demand();
        boolean agree =
                (a == null || b == null) ? (a == null && b == null) : (!ownDemands || AntiparallelPairs.isNear(a, b));
        BigDecimal demand =
                agree ? a : Stream.of(a, b).filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (!agree) {
            differing.add("%s on lines %d and %d".formatted(first.ends(), first.line(), second.line()));
        }
        return new Street(
                first.line(),
                first.u(),
                first.v(),
                cost,
                (ownDemands || demand == null) ? demand : cost,
                first.listing(),
                first.attributes().or(second.attributes()).withOneWay(false));
    }

    private void explainJoined(List<Street> joined, int unequal) {
        if (joined.isEmpty()) {
            return;
        }
        boolean assumed = joined.stream().anyMatch(row -> row.listing() == Listing.UNKNOWN);
        tell(
                "%s listed in both directions became one edge each%s"
                        .formatted(
                                Notation.count(joined.size(), "street"),
                                assumed && choice == OppositeEdges.AUTO
                                        ? ", though they could be parallel streets"
                                        : ""),
                OppositeEdges.SEPARATE + " keeps them apart",
                assumed);
        if (unequal > 0) {
            columns.remark("For %s with two costs, the higher counts.".formatted(Notation.count(unequal, "street")));
        }
        if (ownDemands && differing.size() < joined.size()) {
            columns.remark("A demand that is the same in both rows of a street counts once.");
        }
        if (!differing.isEmpty()) {
            columns.remark("The two rows differ for %s. Such a street is required if either row is%s."
                    .formatted(Notation.list(differing), ownDemands ? ", and unequal demands are added" : ""));
        }
    }

    private void explainSingle(List<Street> single) {
        long oneWay = single.stream().filter(row -> row.attributes().oneWay()).count();
        if (oneWay > 0) {
            columns.remark("%s became two-way.".formatted(Notation.count(oneWay, "one-way street")));
        }
        AntiparallelPairs apart = new AntiparallelPairs(single);
        explainApart(apart.pair(NO_LOOP, Match.COST), "the same cost", OppositeEdges.JOIN);
        explainApart(apart.pair(NO_LOOP, Match.ENDS), "different costs", OppositeEdges.JOIN_ALL);
    }

    private void explainApart(List<Street> firsts, String costs, OppositeEdges option) {
        if (!firsts.isEmpty()) {
            tell(
                    "%s of opposite edges with %s stayed parallel streets, as at %s"
                            .formatted(
                                    Notation.count(firsts.size(), "pair"),
                                    costs,
                                    firsts.get(0).ends()),
                    option + " makes one street of each pair",
                    firsts.stream().anyMatch(row -> row.listing() != Listing.UNDIRECTED));
        }
    }

    private void tell(String what, String otherReading, boolean assumed) {
        opposites = true;
        Note note = new Note(what, "--opposite-edges " + otherReading);
        if (assumed && choice == OppositeEdges.AUTO) {
            columns.doubt(note);
        } else {
            columns.remark(note);
        }
    }
}
