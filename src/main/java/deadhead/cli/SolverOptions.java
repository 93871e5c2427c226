package deadhead.cli;

import deadhead.explain.Notation;
import deadhead.model.Fleet;
import deadhead.model.Units;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Inequality.Family;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that choose a preset and override parts of it. */
final class SolverOptions {
    @Option(
            names = "--preset",
            paramLabel = "textbook|exact",
            description =
                    "The chapter's algorithm, or on to proven routes. Default: exact, but textbook in the window.")
    private Settings.@Nullable Preset preset;

    @Option(names = "--ng", paramLabel = "N", description = "Size of the ng-sets, 1 to 64. Default: 8.")
    private @Nullable Integer ng;

    @Option(
            names = "--stabilisation",
            paramLabel = "none|smoothing|central",
            description = "Which duals pricing sees. Default: the preset's.")
    private @Nullable DualsName stabilisation;

    @Option(
            names = "--columns",
            paramLabel = "N",
            description = "The most routes that an iteration adds. Default: 30, or 120 with fine loads.")
    private @Nullable Integer columns;

    @Option(
            names = "--upper-bound",
            paramLabel = "X",
            description = "Prune at X, as if routes of that cost were known.")
    private @Nullable BigDecimal upperBound;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop then, and report what is proven.")
    private @Nullable Double timeLimit;

    @Option(names = "--node-limit", paramLabel = "N", description = "Stop after solving N nodes.")
    private @Nullable Integer nodeLimit;

    @Option(
            names = "--memory-limit",
            paramLabel = "MB",
            description = "Stop when labels or open nodes need more. Default: a third of the heap.")
    private @Nullable Integer memoryLimit;

    @Option(names = "--min-vehicles", paramLabel = "N", description = "Use at least N routes.")
    private int minVehicles;

    @Option(names = "--max-vehicles", paramLabel = "N", description = "Use at most N routes.")
    private int maxVehicles = Fleet.UNLIMITED;

    @Option(names = "--threads", paramLabel = "N", description = "Changes the time taken, never the tree. Default: 2.")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the heuristics. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--order",
            paramLabel = "best|depth|breadth",
            description = "Which open node is next. Default: best.")
    private @Nullable OrderName order;

    @Option(
            names = "--branching",
            paramLabel = "RULE",
            split = ",",
            description = "The rules that are on, from degree, cutset, edge and succession.")
    private @Nullable List<Rule> rules;

    @Option(
            names = "--heuristic",
            paramLabel = "EFFORT",
            description = "none, construction or metaheuristic (default).")
    private Settings.@Nullable Heuristic heuristic;

    @Option(
            names = "--target-fraction",
            paramLabel = "F",
            description = "Branch on the fraction nearest F. Default: 0.5.")
    private @Nullable Double targetFraction;

    @Option(names = "--candidates", paramLabel = "N|all", description = "How many candidates strong branching tries.")
    private @Nullable String candidates;

    @Option(
            names = "--full-strong-branching",
            description = "Solve their children to optimality, and try all unless --candidates is given.")
    private boolean fullStrongBranching;

    @Option(
            names = "--criterion",
            paramLabel = "sigma|min",
            description = "Score a candidate by (VI.4), or by its weaker child. Default: sigma.")
    private Settings.@Nullable Criterion criterion;

    @Option(names = "--no-strong-branching", description = "Branch on the fraction nearest the target.")
    private boolean noStrongBranching;

    @Option(names = "--no-fixing", description = "Turn reduced cost fixing off.")
    private boolean noFixing;

    @Option(names = "--no-odd-cuts", description = "Separate no odd edge cutset cuts.")
    private boolean noOddCuts;

    @Option(names = "--no-capacity-cuts", description = "Separate no capacity cuts.")
    private boolean noCapacityCuts;

    @Option(names = "--no-lifted-cuts", description = "Separate no lifted odd, lifted capacity or disjoint-path cuts.")
    private boolean noLiftedCuts;

    @Option(names = "--no-subset-rows", description = "Separate no subset-row cuts.")
    private boolean noSubsetRows;

    @Option(names = "--no-dropping", description = "Drop no transitions by reduced cost.")
    private boolean noDropping;

    @Option(
            names = "--enumeration",
            negatable = true,
            description = "List the routes that fit in the gap. Default: on in the exact preset.")
    private @Nullable Boolean enumeration;

    @Option(names = "--diving", negatable = true, description = "Dive from the root for routes. Default: off.")
    private @Nullable Boolean diving;

    Settings settings(Settings.Preset usual, Units units) {
        try {
            return Objects.requireNonNullElse(preset, usual).settings().with(draft -> {
                draft.ng = Objects.requireNonNullElse(ng, draft.ng);
                draft.stabilisation = stabilisation == null
                        ? draft.stabilisation
                        : Settings.Stabilisation.valueOf(stabilisation.name());
                draft.columns = columns(draft.columns);
                draft.upperBound = upperBound == null
                        ? draft.upperBound
                        : upperBound.scaleByPowerOfTen(units.costDecimals()).doubleValue();
                draft.timeLimit = Objects.requireNonNullElse(timeLimit, draft.timeLimit);
                draft.nodeLimit = Objects.requireNonNullElse(nodeLimit, draft.nodeLimit);
                draft.memoryLimit = Objects.requireNonNullElse(memoryLimit, draft.memoryLimit);
                draft.fleet = new Fleet(minVehicles, maxVehicles);
                draft.threads = Objects.requireNonNullElse(threads, draft.threads);
                draft.seed = Objects.requireNonNullElse(seed, draft.seed);
                draft.order = order == null ? draft.order : Settings.Order.valueOf(order + "_FIRST");
                draft.rules = rules == null ? draft.rules : Set.copyOf(rules);
                draft.heuristic = Objects.requireNonNullElse(heuristic, draft.heuristic);
                draft.routesFromColumns &= draft.heuristic != Settings.Heuristic.NONE;
                draft.targetFraction = Objects.requireNonNullElse(targetFraction, draft.targetFraction);
                draft.candidates = candidates(draft.candidates);
                draft.fullStrongBranching = fullStrongBranching;
                draft.criterion = Objects.requireNonNullElse(criterion, draft.criterion);
                draft.strongBranching &= !noStrongBranching;
                draft.fixing &= !noFixing;

                draft.cutFamilies = draft.cutFamilies.stream()
                        .filter(family -> !isSwitchedOff(family))
                        .collect(Collectors.toSet());
                draft.dropTransitions &= !noDropping;
                draft.enumeration = Objects.requireNonNullElse(enumeration, draft.enumeration);
                draft.diving = Objects.requireNonNullElse(diving, draft.diving);
            });
        } catch (IllegalArgumentException e) {
            throw new UsageException(Notation.capitalised(e.getMessage() + "."));
        }
    }

    boolean namesAPreset() {
        return preset != null;
    }

    private int columns(int usual) {
        if (columns != null && columns < 1) {
            throw new IllegalArgumentException("an iteration must be allowed at least 1 column");
        }
        return columns == null ? usual : columns;
    }

    private int candidates(int usual) {
        if (noStrongBranching && (fullStrongBranching || candidates != null || criterion != null)) {
            throw new IllegalArgumentException("the options of strong branching contradict --no-strong-branching");
        }
        if (candidates == null ? fullStrongBranching : candidates.equalsIgnoreCase("all")) {
            return Settings.ALL_CANDIDATES;
        }
        if (candidates != null && !candidates.matches("\\d{1,9}")) {
            throw new IllegalArgumentException("the candidates must be a number, or all");
        }
        return candidates == null ? usual : Integer.parseInt(candidates);
    }

    private boolean isSwitchedOff(Family family) {
        return (noOddCuts && family == Family.ODD)
                || (noCapacityCuts && family == Family.CAPACITY)
                || (noLiftedCuts && family.base() != family)
                || (noSubsetRows && family == Family.SUBSET_ROW);
    }

    private enum DualsName {
        NONE,
        SMOOTHING,
        CENTRAL
    }

    private enum OrderName {
        BEST,
        DEPTH,
        BREADTH
    }

    /** The time limit. The other settings need the instance's units, and this is wanted before those are known. */
    double seconds() {
        return settings(Settings.Preset.EXACT, Units.WHOLE).limits().seconds();
    }
}
