package deadhead.testing;

import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Precision;
import deadhead.solver.common.Problem;
import deadhead.trace.Settings;

/** What the solver's parts need, for tests that use one part alone. */
public final class Problems {
    private Problems() {}

    public static Problem of(Instance instance) {
        return new Problem(instance, Fleet.FREE, new Precision(instance, false));
    }

    public static Budget unlimited() {
        return new Budget(Settings.textbook().limits(), () -> false);
    }
}
