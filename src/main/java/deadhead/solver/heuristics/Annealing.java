package deadhead.solver.heuristics;

import deadhead.model.Fleet;
import deadhead.solver.common.Budget;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One run of simulated annealing, which can be done a stretch at a time. It always takes a change for the better, and
 * takes one for the worse less and less often as it cools.
 */
public final class Annealing {
    private static final double HOT = 0.4;
    private static final double COLD = 0.05;

    private final RuinAndRecreate moves;
    private final Fleet fleet;
    private final Budget budget;
    private final int rounds;
    private final double heat;
    private final Pace pace;
    private Plan current;
    private @Nullable Plan best;
    private int round;
    private int overloaded;

    /**
     * Starts from tours that serve each task at most once.
     *
     * @param heat the starting temperature, from 0 to 1; a cool start stays near those tours
     */
    Annealing(RuinAndRecreate moves, Fleet fleet, Budget budget, List<Tour> start, int rounds, double heat, Pace pace) {
        this.pace = pace;
        this.moves = moves;
        this.fleet = fleet;
        this.budget = budget;
        this.rounds = rounds;
        this.heat = heat;
        current = moves.complete(start);
        best = current.fits(fleet) ? current : null;
    }

    public boolean isOver() {
        return round == rounds;
    }

    /**
     * Goes on for at most so many rounds, and gives the best plan so far that fits. It returns early when the run must stop.
     *
     * @param enough a proven bound on the deadheading, at which there is no more to find
     */
    Optional<Plan> run(int more, double enough) {
        for (int i = 0; i < more && !isOver() && (best == null || best.cost() > enough) && !budget.mustStop(); i++) {
            round++;
            double temperature =
                    moves.scale(best) * COLD * StrictMath.pow(HOT / COLD, heat * (1 - (double) round / rounds));
            Plan next = moves.change(current);
            if ((best == null || next.cost() < best.cost()) && next.fits(fleet)) {
                best = next;
            }
            if (moves.accepts(next, current, temperature)) {
                current = next;
            }
            overloaded += current.overload() > 0 && (pace == Pace.SLOW || best == null || current.cost() < best.cost())
                    ? 1
                    : 0;
            if (round % pace.roundsPerAdjustment == 0) {
                moves.adjustPenalty(2 * overloaded > pace.roundsPerAdjustment);
                overloaded = 0;
            }
        }
        return Optional.ofNullable(best);
    }

    /** How the price of overloads adapts. It rises when most rounds since the last adjustment were overloaded. */
    enum Pace {
        /** For a short run, which must soon find a plan that fits. Only overloads that pay count. */
        QUICK(50),

        /** For a long one. A price that chased each overload would keep the walk from ever repacking full vehicles. */
        SLOW(2000);

        private final int roundsPerAdjustment;

        Pace(int roundsPerAdjustment) {
            this.roundsPerAdjustment = roundsPerAdjustment;
        }
    }
}
