package deadhead.trace.relaxation;

import deadhead.model.EdgeValues;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.trace.branching.Quantity;
import java.util.List;

/**
 * One dual solution of the master, as pricing sees it.
 *
 * @param reward π_e, earned by serving an edge
 * @param price w_e ≥ 0, paid for deadheading it; infinite where the node allows no deadheading
 * @param reducedCost ρ_e, the reduced cost of z_e
 * @param fleet γ, earned by every route
 * @param bonuses earned by serving two edges in succession, where a branch speaks of them
 * @param cuts the cuts on routes whose dual is not zero
 */
public record Duals(
        EdgeValues reward,
        EdgeValues price,
        EdgeValues reducedCost,
        double fleet,
        List<Bonus> bonuses,
        List<Relaxation.CutRow> cuts) {
    /** Σ b_re w_e − Σ a_re π_e − γ, less the bonuses and what the cuts on routes pay. */
    public double reducedCost(Route route) {
        double sum = -fleet;
        for (Step step : route.steps()) {
            sum += step.service() ? -reward.get(step.edge()) : price.get(step.edge());
        }
        for (Bonus bonus : bonuses) {
            sum -= bonus.earnedBy(route);
        }
        Step[] served = route.served();
        for (Relaxation.CutRow row : cuts) {
            sum -= row.earnedBy(served);
        }
        return sum;
    }

    /** The dual of a branch on a succession. */
    public record Bonus(Quantity.Succession pair, double value) {
        public double earnedBy(Route route) {
            return value * route.successions(pair.first(), pair.second());
        }
    }
}
