package deadhead.solver.exact;

import deadhead.model.Instance;
import deadhead.solver.search.Loads;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** What the exact preset adds to the chapter, each with its own switch. {@link Techniques} puts them in. */
public enum Technique {
    CENTRAL_DUALS,
    LAGRANGIAN_PRUNING,
    EARLY_BRANCHING,
    LP_TUNING,

    DISJOINT_PATH_CUTS,
    SMOOTHED_SEPARATION,
    ROUTE_CUTS,
    DEFERRED_SUBSET_ROWS,
    CUT_TAILING_OFF,
    ARC_ELIMINATION,
    SLACK_CUT_REMOVAL,

    DYNAMIC_NG_SETS,
    ENUMERATION,
    QUICK_FIXING,
    SET_DEGREES,
    PSEUDO_COSTS,
    ESTIMATED_GAINS,
    SHORT_ESTIMATES,
    HIERARCHICAL_STRONG_BRANCHING,
    PARALLEL_CHILDREN,

    ANNEALING_TO_THE_BOUND,
    ROUTES_FROM_COLUMNS,
    LONG_ANNEALING,
    DIVING;

    private static final int EDGES_OF_A_LARGE_MAP = 500;

    /** Those that the settings ask for, and that suit the instance. The textbook preset has none. */
    public static Set<Technique> of(Settings settings, Instance instance) {
        return Arrays.stream(values())
                .filter(technique -> technique.isOn(settings, instance))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Technique.class)));
    }

    /** Some pay only when a search takes seconds. Small instances are quick enough without those, and easier to follow. */
    private boolean isOn(Settings settings, Instance instance) {
        boolean fine = Loads.of(instance) == Loads.FINE;
        boolean fast = settings.accelerated();
        boolean large = fast && !instance.isSmall();
        Settings.Branches branches = settings.branches();
        Settings.Stabilisation duals = settings.pricing().stabilisation();
        Set<Family> cuts = settings.cuts().separated();
        boolean annealing = settings.heuristics().first() == Settings.Heuristic.METAHEURISTIC;
        return switch (this) {
            case CENTRAL_DUALS ->
                duals == Settings.Stabilisation.CENTRAL || (duals == Settings.Stabilisation.BY_LOADS && fine);
            case LAGRANGIAN_PRUNING, SLACK_CUT_REMOVAL, PSEUDO_COSTS, PARALLEL_CHILDREN -> fast;
            case EARLY_BRANCHING ->
                (large || (fast && fine)) && branches.rules().contains(Rule.EDGE);
            case LP_TUNING -> large;
            case DEFERRED_SUBSET_ROWS, CUT_TAILING_OFF ->
                large && branches.rules().contains(Rule.DEGREE);
            // With coarse loads, the master finds out quickly what these cuts would tell it.
            case DISJOINT_PATH_CUTS -> fine && cuts.contains(Family.LIFTED_CAPACITY);
            case SMOOTHED_SEPARATION ->
                large && cuts.containsAll(Family.CUTSETS) && instance.edges().size() > EDGES_OF_A_LARGE_MAP;
            case ROUTE_CUTS -> !Family.CUTSETS.containsAll(cuts);
            case ARC_ELIMINATION -> settings.pricing().dropTransitions();
            case DYNAMIC_NG_SETS -> branches.rules().contains(Rule.SUCCESSION);

            case ENUMERATION -> settings.pricing().enumeration();
            case DIVING -> settings.heuristics().diving();
            case QUICK_FIXING -> fast && fine && branches.fixing();
            case SET_DEGREES -> !instance.isSmall() && branches.rules().contains(Rule.DEGREE);
            case SHORT_ESTIMATES -> fast && !branches.full();
            case ESTIMATED_GAINS, HIERARCHICAL_STRONG_BRANCHING -> large && !branches.full();

            case ANNEALING_TO_THE_BOUND -> fast && annealing;
            case ROUTES_FROM_COLUMNS -> settings.heuristics().fromColumns();
            case LONG_ANNEALING -> large && annealing && settings.heuristics().fromColumns();
        };
    }
}
