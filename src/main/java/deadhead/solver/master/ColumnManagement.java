package deadhead.solver.master;

import deadhead.lp.LinearProgram.Basis;
import deadhead.lp.LinearProgram.Status;
import deadhead.model.Route;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Inequality;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps a master small: it chooses the routes and cuts that stay in it, and those that its children start with. */
public final class ColumnManagement {
    private final Problem problem;
    private final Master master;
    private final double slackOfAKeptCut;

    /** Routes that are held at zero until they can be dropped. */
    private final Set<Route> barred = Collections.newSetFromMap(new IdentityHashMap<>());

    private @Nullable Duals judge;
    private double valueAtLastPurge = Double.POSITIVE_INFINITY;
    private double valueAtLastDrop = Double.NEGATIVE_INFINITY;

    /** A cut on z is handed down to the children while its slack is under {@code slackOfAKeptCut}. */
    ColumnManagement(Problem problem, Master master, double slackOfAKeptCut) {
        this.problem = problem;
        this.master = master;
        this.slackOfAKeptCut = slackOfAKeptCut;
    }

    /** The best routes, the binding cuts and the basis of the last solution. */
    public WarmStart warmStart() {
        Basis basis = master.lp.basis();
        BitSet routes = routesWorthKeeping(basis);
        BitSet cuts = cutsWorthKeeping(basis);
        List<Status> variables = new ArrayList<>(basis.variables().subList(0, master.firstRoute));
        routes.stream().forEach(i -> variables.add(basis.variables().get(master.firstRoute + i)));
        List<Status> slacks = new ArrayList<>(basis.rows().subList(0, master.rows.cut(0)));
        cuts.stream().forEach(i -> slacks.add(basis.rows().get(master.rows.cut(i))));
        return new WarmStart(
                routes.stream().mapToObj(master.routes::get).toList(),
                cuts.stream().mapToObj(master.cuts::get).toList(),
                new Basis(variables, slacks),
                master.duals(master.optimum(), 0));
    }

    /** Drops idle routes once there are many. It waits for the value to fall, so that this cannot cycle. */
    void purge() {
        double value = master.optimum().value();
        if (master.routes.size() > 2 * mostRoutesKept()
                && value < valueAtLastPurge - problem.precision().tolerance()) {
            valueAtLastPurge = value;
            BitSet keep = routesWorthKeeping(master.lp.basis());
            master.lp.removeVariables(
                    retain(master.routes, keep).map(i -> master.firstRoute + i).toArray());
        }
    }

    /** For an LP that has changed, so that its value may have risen. */
    void forgetValue() {
        valueAtLastPurge = Double.POSITIVE_INFINITY;
    }

    /** Drops the cuts that the last solution does not need. It waits for the value to rise, so that this cannot cycle. */
    public void dropSlackCuts() {
        double value = master.optimum().value();
        if (value > valueAtLastDrop + problem.precision().tolerance()) {
            valueAtLastDrop = value;
            BitSet keep = cutsWorthKeeping(master.lp.basis());
            master.lp.removeRows(retain(master.cuts, keep).map(master.rows::cut).toArray());
        }
    }

    /** Keeps the routes that fail the test out of every later solution. */
    public void barAllBut(Predicate<Route> allowed) {
        for (int i = 0; i < master.routes.size(); i++) {
            if (!allowed.test(master.routes.get(i)) && barred.add(master.routes.get(i))) {
                master.lp.fixAtZero(master.firstRoute + i);
            }
        }
        master.tightened();
    }

    boolean isUsable(Route route) {
        return !barred.contains(route);
    }

    /** Routes will be ranked by these duals, or with none by the master's own. */
    void rankBy(@Nullable Duals duals) {
        judge = duals;
    }

    private int mostRoutesKept() {
        return 50 + 5 * problem.required().size();
    }

    /** The basic routes, and those of least reduced cost. */
    private BitSet routesWorthKeeping(Basis basis) {
        List<Route> routes = master.routes;
        double[] reducedCosts = judge == null
                ? Arrays.copyOfRange(
                        master.optimum().reducedCosts(), master.firstRoute, master.firstRoute + routes.size())
                : routes.stream().mapToDouble(judge::reducedCost).toArray();
        BitSet keep = new BitSet();
        IntStream.range(0, routes.size())
                .filter(i -> isUsable(routes.get(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> reducedCosts[i]))
                .limit(mostRoutesKept())
                .forEach(keep::set);
        IntStream.range(0, routes.size())
                .filter(i -> basis.variables().get(master.firstRoute + i) == Status.BASIC)
                .forEach(keep::set);
        return keep;
    }

    /** The cuts whose slack is not basic. Tight cuts on z stay too, since their rows are short and cost little. */
    private BitSet cutsWorthKeeping(Basis basis) {
        BitSet keep = new BitSet();
        for (int i = 0; i < master.cuts.size(); i++) {
            keep.set(i, basis.rows().get(master.rows.cut(i)) != Status.BASIC || isTight(master.cuts.get(i)));
        }
        return keep;
    }

    private boolean isTight(Cut cut) {
        double[] z = master.optimum().primal();
        return cut.inequality() instanceof Inequality.Robust row
                && row.summedEdges().stream().mapToDouble(edge -> z[edge]).sum() < row.rhs() + slackOfAKeptCut;
    }

    /** Returns the positions that the others had. */
    private static <T> IntStream retain(List<T> items, BitSet keep) {
        IntStream dropped = IntStream.range(0, items.size()).filter(i -> !keep.get(i));
        List<T> kept = keep.stream().mapToObj(items::get).toList();
        items.clear();
        items.addAll(kept);
        return dropped;
    }
}
