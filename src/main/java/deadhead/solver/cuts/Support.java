package deadhead.solver.cuts;

import deadhead.model.Step;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;

/** The routes with λ > 0, as their services. */
final class Support {
    private final List<Relaxation.Share> used;
    private final List<Step[]> served;

    Support(Relaxation relaxation) {
        used = relaxation.used();
        served = used.stream().map(share -> share.route().served()).toList();
    }

    int size() {
        return used.size();
    }

    double lambda(int route) {
        return used.get(route).lambda();
    }

    Step[] served(int route) {
        return served.get(route);
    }

    double lhs(Inequality.OnRoutes inequality) {
        double lhs = 0;
        for (int route = 0; route < size(); route++) {
            lhs += lambda(route) * inequality.coefficient(served(route));
        }
        return lhs;
    }
}
