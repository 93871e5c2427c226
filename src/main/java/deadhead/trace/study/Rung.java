package deadhead.trace.study;

import java.util.Locale;

/** The relaxations of the ladder. The last three each add to the one before, starting from ng-routes. */
public enum Rung {
    SERVICES,
    COMPACT,
    ONE_INDEX,
    Q_ROUTES,
    NG_ROUTES,
    ELEMENTARY,
    ODD_CUTS,
    CAPACITY_CUTS,
    SUBSET_ROWS;

    /** "ng-routes". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
