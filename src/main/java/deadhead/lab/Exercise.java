package deadhead.lab;

import java.util.Locale;

/** The exercises of a lab. Each is one file, in which the student writes one method. */
public enum Exercise {
    REDUCED_COST("ReducedCost"),
    Q_ROUTES("QRoutes"),
    NG_ROUTES("NgRoutes"),
    ODD_CUTS("OddCuts"),
    CAPACITY_CUTS("CapacityCuts"),
    BRANCHING("Branching"),
    NODE_SELECTION("DiveFirst"),
    SPLIT("Split");

    final String javaClass;

    Exercise(String javaClass) {
        this.javaClass = javaClass;
    }

    /** "ng-routes". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
