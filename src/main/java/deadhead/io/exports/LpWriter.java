package deadhead.io.exports;

import deadhead.explain.Notation;
import deadhead.model.EdgeValues;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Units;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a node's restricted master in CPLEX LP format. It is built from the log, not from the solver's own LP. */
final class LpWriter {
    private static final int TERMS_PER_LINE = 10;

    private final Instance instance;
    private final Relaxation relaxation;
    private final Notation say;
    private final StringBuilder out = new StringBuilder();

    private LpWriter(Instance instance, Relaxation relaxation) {
        this.instance = instance;
        this.relaxation = relaxation;
        say = new Notation(instance);
    }

    static String write(SearchState state, NodeState node, Relaxation relaxation) {
        LpWriter lp = new LpWriter(state.instance(), relaxation);
        lp.comment("The restricted master of %s, node %d. Its value is %s; the node's proven bound is %s."
                .formatted(
                        state.instance().name(),
                        node.id(),
                        lp.say.cost(relaxation.value()),
                        lp.say.cost(node.bound())));
        lp.comment(
                "zN is the deadheading of the file's Nth edge, rN the weight of a route, and \"services\" is fixed at 1.");
        lp.objective();
        lp.out.append("Subject To\n one: services = 1\n");
        if (relaxation.duals() != null) {
            lp.routeRows(state.settings().fleet().on(state.instance()));
        }
        lp.branchRows(node.restrictions().rows());
        relaxation.cuts().forEach(row -> lp.cutRow(row.cut()));
        lp.bounds(node.restrictions());
        return lp.out.append("End\n").toString();
    }

    private void objective() {
        out.append("Minimize\n");
        Units units = instance.units();
        row(
                "cost",
                Stream.concat(
                        Stream.of("+ "
                                + units.cost((double) instance.serviceCost()).toPlainString() + " services"),
                        instance.edges().stream()
                                .map(edge -> "+ "
                                        + units.cost((double) edge.cost()).toPlainString() + " z" + (edge.id() + 1))),
                "");
    }

    private void routeRows(Fleet fleet) {
        instance.requiredEdges()
                .forEach(edge -> row("cover" + (edge.id() + 1), routes("+", route -> route.serves(edge.id())), "= 1"));
        instance.edges()
                .forEach(edge -> row(
                        "link" + (edge.id() + 1),
                        Stream.concat(Stream.of(z(edge.id())), routes("-", route -> route.deadheads(edge.id()))),
                        ">= 0"));
        row("fleet_min", routes("+", route -> 1), ">= " + fleet.min());
        if (fleet.isCapped()) {
            row("fleet_max", routes("+", route -> 1), "<= " + fleet.max());
        }
    }

    private void branchRows(List<Constraint> branches) {
        for (int i = 0; i < branches.size(); i++) {
            Constraint branch = branches.get(i);
            String sense = branch.atLeast() ? ">= " : "<= ";
            if (branch.quantity() instanceof Quantity.Robust sum) {
                row(
                        sum.rule().name().toLowerCase(Locale.ROOT) + (i + 1),
                        sum.summedEdges(instance).stream().map(LpWriter::z),
                        sense + (branch.limit() - sum.constant(instance)));
            } else if (branch.quantity() instanceof Quantity.Succession pair) {
                row(
                        "next" + (i + 1),
                        routes("+", route -> route.successions(pair.first(), pair.second())),
                        sense + branch.limit());
            }
        }
    }

    private void cutRow(Cut cut) {
        Inequality inequality = cut.inequality();
        row(
                cut.family().name().toLowerCase(Locale.ROOT) + cut.id(),
                inequality instanceof Inequality.OnRoutes onRoutes
                        ? routes("+", route -> onRoutes.coefficient(route.served()))
                        : sum((Inequality.Robust) inequality),
                (inequality.atLeast() ? ">= " : "<= ") + inequality.rhs());
    }

    private static Stream<String> sum(Inequality.Robust cut) {
        return cut.summedEdges().stream()
                .distinct()
                .map(edge -> cut.coefficient(edge) == 1 ? z(edge) : "+ " + cut.coefficient(edge) + " z" + (edge + 1));
    }

    private void bounds(Restrictions restrictions) {
        EdgeValues lower = restrictions.lower(instance.edges().size());
        EdgeValues upper = restrictions.upper(lower.size());
        out.append("Bounds\n");
        for (int edge = 0; edge < lower.size(); edge++) {
            out.append(" %d <= z%d <= %s"
                            .formatted(
                                    (long) lower.get(edge),
                                    edge + 1,
                                    Double.isFinite(upper.get(edge)) ? Long.toString((long) upper.get(edge)) : "+inf"))
                    .append(' ');
            comment(instance.ends(edge));
        }
    }

    private Stream<String> routes(String sign, ToIntFunction<Route> coefficient) {
        List<Route> columns = relaxation.columns();
        return IntStream.range(0, columns.size())
                .filter(r -> coefficient.applyAsInt(columns.get(r)) != 0)
                .mapToObj(r -> sign + " " + coefficient.applyAsInt(columns.get(r)) + " r" + (r + 1));
    }

    private static String z(int edge) {
        return "+ z" + (edge + 1);
    }

    private void row(String name, Stream<String> terms, String side) {
        List<String> all = terms.toList();
        out.append(' ').append(name).append(all.isEmpty() ? ": 0 services" : ":");
        for (int i = 0; i < all.size(); i++) {
            out.append(i > 0 && i % TERMS_PER_LINE == 0 ? "\n   " : " ").append(all.get(i));
        }
        out.append(' ').append(side).append('\n');
    }

    /** Readers of this format expect ASCII and short lines. */
    private void comment(String text) {
        String plain = text.replace('–', '-').replaceAll("[^ -~]", "?");
        out.append("\\ ").append(plain, 0, Math.min(plain.length(), 200)).append('\n');
    }
}
