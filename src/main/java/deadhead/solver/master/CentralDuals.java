package deadhead.solver.master;

import deadhead.lp.LinearProgram.Optimum;
import deadhead.lp.Terms;
import deadhead.model.Edge;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Stabilises by an interior point of the dual LP (Gondzio, González-Brevis and Munari 2013). It gives up a little of the master's
 * value, and in return leaves every route of the master a positive reduced cost, so that routes like them are seldom negative.
 */
public final class CentralDuals implements Stabilisation {
    /** The interior point method takes a time that grows with the cube of the rows. */
    private static final int MOST_ROWS = 1500;

    private final Master master;
    private final ToDoubleFunction<Relaxation> allowedLoss;
    private final Stabilisation fallback;
    private final List<Terms> freeChanges;

    /** A master that once has no central duals, as with an edge that costs nothing, is not asked again. */
    private boolean possible = true;

    /** The fallback serves wherever there are no central duals, or no loss is allowed. */
    public CentralDuals(
            Problem problem, Master master, ToDoubleFunction<Relaxation> allowedLoss, Stabilisation fallback) {
        this.master = master;
        this.allowedLoss = allowedLoss;
        this.fallback = fallback;
        freeChanges = freeChanges(problem, master.rows);
    }

    @Override
    public DualPoint of(Relaxation lp) {
        double loss = lp.isArtificial() ? 0 : allowedLoss.applyAsDouble(lp);
        if (loss == 0 || !possible || master.rowCount() > MOST_ROWS) {
            return fallback.of(lp);
        }
        Optional<DualPoint> centre = master.budget
                .time(Work.LP, () -> master.lp.centre(master.optimum(), loss, freeChanges))
                .map(central -> point(central, lp));
        // Central duals tell best which routes hold the duals in place.
        master.management.rankBy(centre.map(DualPoint::duals).orElse(null));
        possible = centre.isPresent();
        return centre.orElseGet(() -> fallback.of(lp));
    }

    @Override
    public void settleAt(Duals optimal) {
        fallback.settleAt(optimal);
    }

    /** The same duals for heuristic pricing alone, where the LP must be solved to its optimum. */
    public Stabilisation asAGuide() {
        return lp -> {
            DualPoint point = of(lp);
            return new DualPoint(point.duals(), point.stabilised(), point.loss(), null);
        };
    }

    private DualPoint point(Optimum central, Relaxation lp) {
        Duals duals = master.duals(central, 0);
        double objective = master.dualBound(central, duals);
        return new DualPoint(duals, true, lp.value() - objective, objective);
    }

    /**
     * Changes that any route could make for nothing, so that some optimal duals make none of them pay: to deadhead an edge in
     * place of serving it, or to leave out a dead end.
     */
    private static List<Terms> freeChanges(Problem problem, MasterRows rows) {
        return problem.required().stream()
                .map(edge -> new Terms()
                        .add(rows.cover(edge.id()), -1)
                        .add(rows.link(edge.id()), isDeadEnd(problem, edge) ? 1 : -1))
                .toList();
    }

    /** One at the depot does not count: its round trip would be left with nothing, and π_e − w_e with no room to be central. */
    private static boolean isDeadEnd(Problem problem, Edge edge) {
        List<Integer> ends = List.of(edge.u(), edge.v());
        return !edge.isLoop()
                && !ends.contains(problem.instance().depot())
                && ends.stream().anyMatch(end -> problem.network().incident(end).length == 1);
    }
}
