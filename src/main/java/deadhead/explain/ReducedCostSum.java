package deadhead.explain;

import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.trace.relaxation.Duals;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A route's reduced cost in numbers: what it pays and what it earns, with one term for each edge and no zeros. */
public final class ReducedCostSum {
    public static final String RULE = "reduced cost = Σ w deadheaded − Σ π served − γ";

    private ReducedCostSum() {}

    public static String[] lines(Notation say, Route route, Duals duals) {
        Group pays = new Group(say);
        Group earns = new Group(say);
        times(route, /* service= */ false)
                .forEach((edge, times) -> pays.add(duals.price().get(edge), times, "w " + say.edge(edge)));
        times(route, /* service= */ true)
                .forEach((edge, times) -> earns.add(duals.reward().get(edge), times, "π " + say.edge(edge)));
        earns.add(duals.fleet(), 1, "γ");
        duals.bonuses().forEach(bonus -> earns.add(bonus.earnedBy(route), 1, say.quantity(bonus.pair())));
        earns.add(
                duals.cuts().stream()
                        .mapToDouble(row -> row.earnedBy(route.served()))
                        .sum(),
                1,
                "cuts on routes");
        String earned = say.cost(earns.total);
        return new String[] {
            "pays " + pays.written(),
            "earns " + earns.written(),
            "reduced cost = %s − %s %s"
                    .formatted(
                            say.cost(pays.total),
                            earned.startsWith("−") ? "(" + earned + ")" : earned,
                            Arithmetic.gives(
                                    say.printedCost(pays.total) - say.printedCost(earns.total),
                                    say.cost(duals.reducedCost(route))))
        };
    }

    /** " + 2·4 [w 1–2]", or nothing for a zero. Non-breaking spaces keep a term on one line. */
    public static String term(Notation say, double value, long times, String name) {
        String amount = say.cost(Math.abs(value));
        return amount.equals("0")
                ? ""
                : " "
                        + "%s %s%s [%s]"
                                .formatted(value < 0 ? "−" : "+", times > 1 ? times + "·" : "", amount, name)
                                .replace(' ', '\u00a0');
    }

    private static Map<Integer, Long> times(Route route, boolean service) {
        return route.steps().stream()
                .filter(step -> step.service() == service)
                .collect(Collectors.groupingBy(Step::edge, LinkedHashMap::new, Collectors.counting()));
    }

    /** Terms and their sum. */
    private static final class Group {
        private final Notation say;
        private final StringBuilder terms = new StringBuilder();
        private double total;
        private double asPrinted;

        Group(Notation say) {
            this.say = say;
        }

        void add(double value, long times, String name) {
            terms.append(term(say, value, times, name));
            total += times * value;
            asPrinted += times * say.printedCost(value);
        }

        String written() {
            return terms.isEmpty()
                    ? "0"
                    : terms.toString().replaceFirst("^ (\\+\u00a0)?", "") + " "
                            + Arithmetic.gives(asPrinted, say.cost(total));
        }
    }
}
