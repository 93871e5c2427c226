package deadhead.solver.cuts;

import java.util.List;

/** Proposes rows on routes that the master's λ may violate. */
interface RouteSeparator {
    List<Proposal> propose(Support support);
}
