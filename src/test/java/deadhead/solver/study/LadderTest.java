package deadhead.solver.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.io.library.Bundled;
import deadhead.lp.LinearProgram;
import deadhead.lp.LinearProgram.Row;
import deadhead.lp.LinearProgram.Variable;
import deadhead.lp.Terms;
import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.model.TownGenerator;
import deadhead.testing.BruteForce;
import deadhead.testing.Cases;
import deadhead.testing.Moments;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Neighbourhoods;
import deadhead.trace.study.Cheat;
import deadhead.trace.study.Ladder;
import deadhead.trace.study.Rung;
import deadhead.walkthrough.study.LadderSlides;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each rung against an LP that has every route and every cut written out, and shares nothing with the ladder but the LP solver. */
class LadderTest {
    private static final int NG = 3;

    /** A few towns with small demands have millions of q-routes, which no LP can have written out. */
    private static final int MOST_ROUTES = 40_000;

    private static Ladder ladder(Instance town, double seconds) {
        return LadderSolver.solve(
                town,
                Settings.textbook().with(draft -> {
                    draft.ng = NG;
                    draft.timeLimit = seconds;
                }),
                () -> false,
                grown -> {});
    }

    @Test
    void everyRungIsTheValueOfItsLpWrittenOut() {
        Set<Rung> rose = EnumSet.noneOf(Rung.class);
        Set<Class<?>> cheats = new HashSet<>();
        for (int seed = 0; seed < Cases.of(6, 200); seed++) {
            Instance town = TownGenerator.generate(3, 2, 3, seed);
            List<List<Step>> qRoutes = routes(town, 1);
            if (qRoutes.size() > MOST_ROUTES) {
                continue;
            }
            Ladder ladder = ladder(town, 600);
            Map<Rung, Double> expected = new EnumMap<>(Map.of(
                    Rung.SERVICES, (double) town.serviceCost(),
                    Rung.ONE_INDEX, value(town, null, Set.copyOf(Family.CUTSETS)),
                    Rung.Q_ROUTES, value(town, qRoutes, Set.of()),
                    Rung.NG_ROUTES, value(town, routes(town, NG), Set.of()),
                    Rung.ELEMENTARY, value(town, routes(town, 99), Set.of()),
                    Rung.ODD_CUTS, value(town, routes(town, NG), Set.of(Family.ODD)),
                    Rung.CAPACITY_CUTS, value(town, routes(town, NG), Set.copyOf(Family.CUTSETS)),
                    Rung.SUBSET_ROWS,
                            value(town, routes(town, NG), Set.of(Family.ODD, Family.CAPACITY, Family.SUBSET_ROW)),
                    Rung.COMPACT, compact(town)));

            assertThat(ladder.isOptimal()).isTrue();
            assertThat((double) ladder.best().orElseThrow().cost()).isEqualTo(BruteForce.optimum(town, Fleet.FREE));
            for (Rung rung : Rung.values()) {
                Ladder.Solved solved = ladder.solved(rung).orElseThrow();
                assertThat(solved.value()).as("%s of seed %d", rung, seed).isCloseTo(expected.get(rung), within(1e-3));
                Stream.ofNullable(solved.cheat()).forEach(cheat -> cheats.add(cheat.getClass()));
                if (rung != Rung.SERVICES && solved.value() > expected.get(Rung.values()[rung.ordinal() - 1]) + 0.01) {
                    rose.add(rung);
                }
                if (solved.cheat() instanceof Cheat.Violated violated) {
                    assertThat(violated.cut().violation(violated.cut().lhs(solved.solution())))
                            .isPositive();
                }
            }
            assertThat(Moments.everything(LadderSlides.of(ladder), town))
                    .contains("Optimal routes: " + ladder.best().orElseThrow().cost());
        }
        assertThat(rose).containsExactlyElementsOf(EnumSet.complementOf(EnumSet.of(Rung.SERVICES)));
        assertThat(cheats)
                .contains(Cheat.OddVertices.class, Cheat.SplitVehicles.class, Cheat.Repeat.class, Cheat.Violated.class);
    }

    @Test
    void withNoTimeEveryLpSaysSo() {
        Ladder ladder = ladder(Bundled.named("old-town"), 0);

        assertThat(Stream.of(Rung.values()).skip(1).map(ladder::state)).containsOnly(Ladder.Unsolved.TOO_LONG);
        assertThat(Moments.everything(LadderSlides.of(ladder), ladder.instance()))
                .contains("too slow")
                .doesNotContainIgnoringCase("optimal routes");
    }

    /** Every sequence of services that fits and that the memory allows. */
    private static List<List<Step>> routes(Instance town, int size) {
        List<List<Step>> all = new ArrayList<>();
        extend(town, Neighbourhoods.ofSize(town, size), List.of(), Set.of(), all);
        return all;
    }

    private static void extend(
            Instance town, Neighbourhoods sets, List<Step> route, Set<Integer> memory, List<List<Step>> all) {
        long room = Math.min(town.capacity(), town.totalDemand()) - new Route(route).load(town);
        for (Edge edge : town.requiredEdges()) {
            if (edge.demand() <= room && !memory.contains(edge.id())) {
                Set<Integer> next = new HashSet<>(memory);
                next.retainAll(sets.of(edge.id()));
                next.add(edge.id());
                for (int from : List.of(edge.u(), edge.v())) {
                    List<Step> longer = Stream.concat(
                                    route.stream(), Stream.of(Step.serving(edge.id(), from, edge.other(from))))
                            .toList();
                    all.add(longer);
                    extend(town, sets, longer, next, all);
                }
            }
        }
    }

    /**
     * The variables are z, the λ, and for each vertex a flow that takes the routes' deadheading from there to where it goes. That
     * stands for every choice of paths.
     */
    private static double value(Instance town, List<List<Step>> routes, Set<Family> families) {
        int edges = town.edges().size();
        int vertices = town.vertices().size();
        List<Variable> variables = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        town.edges().forEach(edge -> variables.add(variable(edge.cost())));
        for (BitSet set : sets(town)) {
            Boundary boundary = Boundary.of(town, set);
            long odd = families.contains(Family.ODD) ? boundary.required() % 2 : 0;
            long capacity = families.contains(Family.CAPACITY) ? 2 * boundary.vehicles() - boundary.required() : 0;
            rows.add(Row.atLeast(Terms.sum(boundary.edges()), Math.max(odd, capacity)));
        }
        if (routes != null) {
            List<Terms> links = IntStream.range(0, edges)
                    .mapToObj(edge -> new Terms().add(edge, 1))
                    .toList();
            Terms[] balance =
                    Stream.generate(Terms::new).limit(vertices * vertices).toArray(Terms[]::new);
            for (int source = 0; source < vertices; source++) {
                for (Edge edge : town.edges()) {
                    for (int from : List.of(edge.u(), edge.v())) {
                        links.get(edge.id()).add(variables.size(), -1);
                        balance[source * vertices + from].add(variables.size(), -1);
                        balance[source * vertices + edge.other(from)].add(variables.size(), 1);
                        variables.add(variable(0));
                    }
                }
            }
            int first = variables.size();
            for (List<Step> route : routes) {
                int[] ends = new int[vertices * vertices];
                for (int i = 0; i <= route.size(); i++) {
                    int from = i == 0 ? town.depot() : route.get(i - 1).to();
                    ends[from * vertices + from]++;
                    ends[
                            from * vertices
                                    + (i == route.size()
                                            ? town.depot()
                                            : route.get(i).from())]--;
                }
                IntStream.range(0, ends.length).forEach(i -> balance[i].append(variables.size(), ends[i]));
                variables.add(variable(0));
            }
            links.forEach(link -> rows.add(Row.atLeast(link, 0)));
            Stream.of(balance).forEach(terms -> rows.add(new Row(0, terms, 0)));
            rows.add(Row.atLeast(counting(routes, first, route -> 1), town.vehiclesFor(town.totalDemand())));
            for (int mask = 1; mask < 1 << edges; mask++) {
                BitSet set = BitSet.valueOf(new long[] {mask});
                ToIntFunction<List<Step>> services = route -> (int)
                        route.stream().filter(step -> set.get(step.edge())).count();
                if (set.cardinality() == 1 && town.edge(set.nextSetBit(0)).required()) {
                    rows.add(new Row(1, counting(routes, first, services), 1));
                } else if (set.cardinality() == 3
                        && families.contains(Family.SUBSET_ROW)
                        && set.stream().allMatch(edge -> town.edge(edge).required())) {
                    rows.add(Row.atMost(counting(routes, first, route -> services.applyAsInt(route) / 2), 1));
                }
            }
        }
        return town.serviceCost() + optimum(variables, rows);
    }

    /**
     * With the vehicles summed and the flow projected out, the model asks that the crossings into each set can carry what is served into
     * it. The variables are x and l for each direction of each edge.
     */
    private static double compact(Instance town) {
        List<Variable> variables = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (Edge edge : town.edges()) {
            variables.addAll(List.of(variable(edge.cost()), variable(edge.cost()), variable(0), variable(0)));
            int x = 4 * edge.id();
            rows.add(new Row(edge.required() ? 1 : 0, Terms.sum(List.of(x + 2, x + 3)), edge.required() ? 1 : 0));
            List.of(x, x + 1)
                    .forEach(arc -> rows.add(Row.atLeast(new Terms().add(arc, 1).add(arc + 2, -1), 0)));
        }
        for (BitSet set : sets(town)) {
            Terms balance = new Terms();
            Terms room = new Terms();
            for (int arc = 0; arc < 2 * town.edges().size(); arc++) {
                Edge edge = town.edge(arc / 2);
                int to = arc % 2 == 0 ? edge.v() : edge.u();
                int x = 4 * edge.id() + arc % 2;
                int enters = (set.get(to) ? 1 : 0) - (set.get(edge.other(to)) ? 1 : 0);
                balance.add(x, enters);
                room.add(x, Math.max(0, enters) * town.capacity()).add(x + 2, set.get(to) ? -edge.demand() : 0);
            }
            rows.addAll(List.of(new Row(0, balance, 0), Row.atLeast(room, 0)));
        }
        return optimum(variables, rows);
    }

    private static List<BitSet> sets(Instance town) {
        return LongStream.range(1, 1L << town.vertices().size())
                .mapToObj(mask -> BitSet.valueOf(new long[] {mask}))
                .filter(set -> !set.get(town.depot()))
                .toList();
    }

    private static Terms counting(List<List<Step>> routes, int first, ToIntFunction<List<Step>> coefficient) {
        Terms terms = new Terms();
        IntStream.range(0, routes.size()).forEach(r -> terms.append(first + r, coefficient.applyAsInt(routes.get(r))));
        return terms;
    }

    private static Variable variable(double cost) {
        return new Variable(cost, 0, LinearProgram.INFINITY, new Terms());
    }

    private static double optimum(List<Variable> variables, List<Row> rows) {
        try (LinearProgram lp = LinearProgram.create(1, () -> false)) {
            lp.addVariables(variables);
            lp.addRows(rows);
            return lp.solve(LinearProgram.Simplex.PRIMAL).orElseThrow().value();
        }
    }
}
