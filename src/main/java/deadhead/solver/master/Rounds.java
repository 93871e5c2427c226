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

    /** The part of the slack that central duals may give up. The rest is left for the least reduced cost. */
    private static final double GIVEN_UP = 0.7;

    /** The part of the master's value that they may give up in an estimate. */
    private static final double GIVEN_UP_IN_AN_ESTIMATE = 0.001;

    private final Master master;
    private final SmoothedRounds smoothed;
    private final CentralRounds central;
    private final Tail tail = new Tail();
    private boolean centring;

    Rounds(Problem problem, Master master, RoutePricer pricer, WarmStart start, Stabilisation stabilisation) {
        this.master = master;
        centring = stabilisation == Stabilisation.CENTRING;
        smoothed = new SmoothedRounds(problem, master, pricer, start, stabilisation.plainRounds);
        central = new CentralRounds(pricer);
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
        double room = Math.max(slack, excess);
        Optional<Master.Centre> centre = slack > 0 ? centre(GIVEN_UP * room) : Optional.empty();
        return centre.isPresent()
                ? central.next(relaxation, centre.get(), room, tail.hasBegun())
                : smoothed.next(relaxation, slack, tail.hasBegun());
    }

    /** The routes of one heuristic pricing. */
    List<Route> forAnEstimate(Relaxation relaxation) {
        Optional<Master.Centre> centre =
                relaxation.isArtificial() ? Optional.empty() : centre(GIVEN_UP_IN_AN_ESTIMATE * relaxation.value());
        return centre.isPresent()
                ? central.forAnEstimate(relaxation, centre.get())
                : smoothed.heuristic(relaxation, 0).routes();
    }

    /** A master that once has no central duals, as with an edge that costs nothing, is not asked again. */
    private Optional<Master.Centre> centre(double mostLoss) {
        if (!centring || master.rowCount() > MOST_ROWS_TO_CENTRE) {
            return Optional.empty();
        }
        Optional<Master.Centre> centre = master.centre(mostLoss);
        centring = centre.isPresent();
        return centre;
    }
}
