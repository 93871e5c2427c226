package deadhead.solver.master;

import deadhead.model.Route;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;

/** Solves an LP over all routes while it holds only a few. Every use of it differs only in its {@link Pricer}. */
final class ColumnGeneration {
    private ColumnGeneration() {}

    /** The master's last solution. Empty when the rows on z contradict each other, which no route could mend. */
    static Optional<Relaxation> run(Master master, Pricer pricer) {
        while (true) {
            Optional<Relaxation> solution = master.solve();
            List<Route> routes = solution.map(pricer::price).orElse(List.of());
            if (routes.isEmpty()) {
                return solution;
            }
            master.purge();
            master.addRoutes(routes);
        }
    }

    /** Answers the duals of the restricted master with routes of negative reduced cost. No route ends the loop. */
    interface Pricer {
        List<Route> price(Relaxation master);
    }
}
