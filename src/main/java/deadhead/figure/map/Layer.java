package deadhead.figure.map;

import java.util.EnumSet;
import java.util.Set;

/** The parts of the map that the user can switch. */
public enum Layer {
    DEADHEADING,
    CUTS,
    ROUTES,
    BEST_ROUTES,
    COSTS;

    public static Set<Layer> usual() {
        return EnumSet.of(DEADHEADING, CUTS);
    }
}
