package deadhead.solver.master;

import deadhead.solver.pricing.RoutePool;
import deadhead.solver.pricing.RouteSpace;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Restrictions;

/** What a node's LP is made from: its constraints, the routes that it may use, and where its master starts. */
public record Subproblem(Restrictions restrictions, RouteSpace space, WarmStart start) {
    public Subproblem and(Constraint branch) {
        return new Subproblem(restrictions.and(branch), space, start);
    }

    /** An estimate of the memory that this keeps alive. A pool shares its routes with other nodes. */
    public long bytes() {
        return start.bytes() + 16L * space.pool().map(RoutePool::size).orElse(0);
    }

    public Subproblem over(RouteSpace routes) {
        return new Subproblem(restrictions, routes, start);
    }

    public Subproblem from(WarmStart other) {
        return new Subproblem(restrictions, space, other);
    }
}
