package deadhead.solver.master;

import deadhead.model.Route;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;

/** The rounds of pricing of one master. Each sees either smoothed or central duals. */
final class Rounds {
    /** Central duals take a time that grows with the cube of the rows. */
    private static final int MOST_ROWS_TO_CENTRE = 1500;

    private final Master master;
    private final Stabilisation stabilisation;
    private final SmoothedRounds smoothed;
    private final CentralRounds central;
    private final Tail tail = new Tail();

    Rounds(Problem problem, Master master, RoutePricer pricer, WarmStart start, Stabilisation stabilisation) {
        this.master = master;
        this.stabilisation = stabilisation;
        smoothed = new SmoothedRounds(problem, master, pricer, start, stabilisation.plainRounds);
        central = new CentralRounds(master, pricer);
    }

    /**
     * Heuristic pricing, and exact pricing when that finds nothing, or so little that the bound would be within the slack.
     * With slack the node may stay unfinished, so this is empty when exact pricing is too hard or the tail too long.
     *
     * @param excess see {@link EarlyEnd#excess}
     */
    Optional<Round> next(Relaxation relaxation, double slack, double excess) {
        tail.note(relaxation.value(), slack);
        if (tail.isOver()) {
            return Optional.empty();
        }
        return slack > 0 && mayCentre()
                ? central.next(relaxation, Math.max(slack, excess), tail.hasBegun())
                : smoothed.next(relaxation, slack, tail.hasBegun());
    }

    /** The routes of one heuristic pricing. */
    List<Route> forAnEstimate(Relaxation relaxation) {
        return mayCentre() && !relaxation.isArtificial()
                ? central.forAnEstimate(relaxation)
                : smoothed.heuristic(relaxation, 0).routes();
    }

    private boolean mayCentre() {
        return stabilisation == Stabilisation.CENTRING && master.rowCount() <= MOST_ROWS_TO_CENTRE;
    }
}
