package deadhead.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Answers a question as a student would, from its text and its table alone, in exact decimals and with no solver. */
public record Student(String text, List<List<String>> rows) {
    private static final String NUMBER = "(−?\\d+(?:\\.\\d+)?)";

    /** Every right answer, or for "choose all" every part of the one answer. */
    public Set<String> answers(Kind kind) {
        return switch (kind) {
            case DEADHEADING -> weighted(row -> Collections.frequency(edges(row.get(2)), find("e = (\\S+)\\?")));
            case SUBSET_ROW ->
                weighted(row -> (int) edges(row.get(2)).stream()
                                .filter(members(find("T = (\\{.*?})"))::contains)
                                .count()
                        / 2);
            case RYAN_FOSTER ->
                weighted(row -> (int) IntStream.range(1, edges(row.get(2)).size())
                        .filter(i -> Set.copyOf(edges(row.get(2)).subList(i - 1, i + 1))
                                .equals(Set.of(find("e = (\\S+)"), find("f = (\\S+)"))))
                        .count());
            case SMOOTHING ->
                number(rows.stream()
                        .map(row -> value(row.get(1)))
                        .reduce((old, latest) -> old.multiply(given(NUMBER + " of the old"))
                                .add(latest.multiply(given(NUMBER + " of the master"))))
                        .orElseThrow()
                        .setScale(2, RoundingMode.HALF_UP));
            case WHOLE_ITERATION -> answers(Kind.REDUCED_COST);
            case WHOLE_CUT -> answers(Kind.CAPACITY_CUT);
            case REDUCED_COST ->
                number(sum(rows.stream()
                                .map(row -> row.get(1).equals("serves")
                                        ? value(row.get(3)).negate()
                                        : value(row.get(4))))
                        .subtract(given("γ = " + NUMBER)));
            case NG_ROUTE -> Set.of(isNgRoute() ? "Yes" : "No");
            case DOMINANCE ->
                Set.of(
                        dominates(rows.get(0), rows.get(1))
                                ? "A dominates B"
                                : dominates(rows.get(1), rows.get(0)) ? "B dominates A" : "Neither");
            case ODD_CUT -> Set.of("" + odd(givenSet()));
            case CAPACITY_CUT -> Set.of("" + capacity(givenSet()));
            case VIOLATION ->
                Set.of(List.of("Neither", "The odd cut", "The capacity cut", "Both")
                        .get((falls(givenSet(), odd(givenSet())) ? 1 : 0)
                                + (falls(givenSet(), capacity(givenSet())) ? 2 : 0)));
            case VIOLATED_SET -> violatedSets();
            case LAGRANGIAN_BOUND ->
                number(known("Restricted master's").add(known("Most routes").multiply(known("This route's reduced"))));
            case FIXING ->
                number(known("Lower bound")
                        .add(known("Cutoff")
                                .subtract(known("Node's LP"))
                                .divide(known("Reduced cost"), 0, RoundingMode.FLOOR)));
            case BRANCH_EDGE ->
                least(
                        rows.stream().filter(row -> row.get(1).contains(".")).toList(),
                        row -> value(row.get(1))
                                .remainder(BigDecimal.ONE)
                                .subtract(given("nearest to " + NUMBER))
                                .abs());
            case BRANCH_CONSTRAINTS -> {
                int below = known(find("e = (\\S+)\\.")).intValue();
                yield Set.of("zₑ ≤ " + below + " and zₑ ≥ " + (below + 1));
            }
            case STRONG_BRANCHING ->
                least(
                        rows,
                        row -> given("σ = " + NUMBER)
                                .multiply(value(row.get(1)).min(value(row.get(2))))
                                .add(given("\\+ " + NUMBER)
                                        .multiply(value(row.get(1)).max(value(row.get(2)))))
                                .negate());
            case LOWER_BOUND ->
                number(open().stream()
                        .map(row -> value(row.get(2)))
                        .min(BigDecimal::compareTo)
                        .orElseThrow());
            case PRUNING ->
                nodes(open().stream()
                        .filter(row -> value(row.get(2)).compareTo(given("cost " + NUMBER)) >= 0)
                        .map(row -> row.get(0)));
            case NEXT_NODE -> nodes(least(open(), row -> value(row.get(2))).stream());
        };
    }

    /** The answer to each part of an exam question, whose parts' texts are all in this one. */
    public List<String> parts(Kind kind) {
        BigDecimal first = value(answers(kind).iterator().next());
        BigDecimal second = kind == Kind.WHOLE_ITERATION
                ? given("has the value " + NUMBER)
                        .add(given("at most " + NUMBER + " routes").multiply(first))
                : first.subtract(sum(across(givenSet()).map(row -> value(row.get(2)))));
        BigDecimal third = kind == Kind.WHOLE_ITERATION
                ? given("known cost " + NUMBER).subtract(second.setScale(0, RoundingMode.CEILING))
                : given("costs " + NUMBER).subtract(given("β = " + NUMBER)).subtract(given("duals of " + NUMBER));
        return Stream.of(first, second, third)
                .flatMap(answer -> number(answer).stream())
                .toList();
    }

    private Set<String> weighted(ToIntFunction<List<String>> coefficient) {
        return number(sum(
                rows.stream().map(row -> value(row.get(1)).multiply(BigDecimal.valueOf(coefficient.applyAsInt(row))))));
    }

    private static List<String> edges(String listed) {
        return List.of(listed.split(", "));
    }

    private boolean isNgRoute() {
        Set<String> memory = new HashSet<>();
        for (List<String> row : rows) {
            if (memory.contains(row.get(0))) {
                return false;
            }
            memory.retainAll(members(row.get(1)));
            memory.add(row.get(0));
        }
        return true;
    }

    private static boolean dominates(List<String> one, List<String> other) {
        return value(one.get(2)).compareTo(value(other.get(2))) <= 0
                && value(one.get(3)).compareTo(value(other.get(3))) <= 0
                && members(other.get(4)).containsAll(members(one.get(4)));
    }

    private Set<String> violatedSets() {
        String depot = find("depot is vertex (\\d+)");
        List<String> vertices = rows.stream()
                .flatMap(row -> ends(row).stream())
                .filter(vertex -> !vertex.equals(depot))
                .distinct()
                .sorted(Comparator.comparingInt(Integer::parseInt))
                .toList();
        return IntStream.range(1, 1 << vertices.size())
                .mapToObj(bits -> IntStream.range(0, vertices.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(vertices::get)
                        .toList())
                .filter(set -> falls(set, Math.max(odd(set), capacity(set))))
                .map(set -> "{" + String.join(", ", set) + "}")
                .collect(Collectors.toSet());
    }

    private boolean falls(List<String> set, long rhs) {
        return rhs > 0 && sum(across(set).map(row -> value(row.get(2)))).compareTo(BigDecimal.valueOf(rhs)) < 0;
    }

    private long odd(List<String> set) {
        return across(set).filter(Student::isRequired).count() % 2;
    }

    private long capacity(List<String> set) {
        BigDecimal demand = sum(rows.stream()
                .filter(row -> isRequired(row) && !Collections.disjoint(set, ends(row)))
                .map(row -> value(row.get(1))));
        return 2
                        * demand.divide(given("Q = " + NUMBER), 0, RoundingMode.CEILING)
                                .longValue()
                - across(set).filter(Student::isRequired).count();
    }

    private Stream<List<String>> across(List<String> set) {
        return rows.stream()
                .filter(row ->
                        set.contains(ends(row).get(0)) != set.contains(ends(row).get(1)));
    }

    private static boolean isRequired(List<String> row) {
        return !row.get(1).equals("not required");
    }

    private static List<String> ends(List<String> row) {
        return List.of(row.get(0).split("–"));
    }

    private List<List<String>> open() {
        return rows.stream().filter(row -> row.get(1).equals("open")).toList();
    }

    private static Set<String> nodes(Stream<String> ids) {
        return ids.map(id -> "node " + id).collect(Collectors.toSet());
    }

    private static Set<String> least(List<List<String>> rows, Function<List<String>, BigDecimal> measure) {
        BigDecimal least = rows.stream().map(measure).min(BigDecimal::compareTo).orElseThrow();
        return rows.stream()
                .filter(row -> measure.apply(row).compareTo(least) == 0)
                .map(row -> row.get(0))
                .collect(Collectors.toSet());
    }

    private List<String> givenSet() {
        return members(find("S = (\\{.*?})"));
    }

    private static List<String> members(String braces) {
        return List.of(braces.substring(1, braces.length() - 1).split(", "));
    }

    private BigDecimal known(String name) {
        return value(rows.stream()
                .filter(row -> row.get(0).equals(name) || row.get(0).startsWith(name + " "))
                .findFirst()
                .orElseThrow()
                .get(1));
    }

    private BigDecimal given(String pattern) {
        return value(find(pattern));
    }

    private String find(String pattern) {
        Matcher match = Pattern.compile(pattern).matcher(text);
        assertThat(match.find()).as("%s in %s", pattern, text).isTrue();
        return match.group(1);
    }

    private static BigDecimal sum(Stream<BigDecimal> terms) {
        return terms.reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal value(String text) {
        return new BigDecimal(text.replace('−', '-'));
    }

    private static Set<String> number(BigDecimal value) {
        return Set.of(value.stripTrailingZeros().toPlainString());
    }
}
