package deadhead.trace;

import deadhead.model.Fleet;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settings while they are being changed, as one flat form. The initial values are the textbook's. */
public final class SettingsDraft {
    public Settings.Preset preset = Settings.Preset.TEXTBOOK;
    public int ng = 8;
    public Settings.Stabilisation stabilisation = Settings.Stabilisation.LATE_SMOOTHING;
    public int columns = Settings.USUAL_COLUMNS;
    public boolean accelerated;
    public Set<Family> cutFamilies = Set.copyOf(Family.CUTSETS);
    public boolean dropTransitions;
    public Settings.ExactSeparation exactSeparation = Settings.ExactSeparation.EVERY_NODE;
    public boolean cutFirst = true;
    public Settings.Order order = Settings.Order.BEST_FIRST;
    public Set<Rule> rules = Set.of(Rule.EDGE);
    public boolean strongBranching = true;
    public int candidates = 5;
    public double alpha = 0.75;
    public boolean fixing = true;
    public boolean stoppingRule = true;
    public boolean roundBounds;
    public Settings.Heuristic heuristic = Settings.Heuristic.METAHEURISTIC;
    public boolean routesFromColumns;
    public double upperBound = Double.POSITIVE_INFINITY;
    public Fleet fleet = Fleet.FREE;
    public double timeLimit = Double.POSITIVE_INFINITY;
    public int nodeLimit = Settings.NO_NODE_LIMIT;
    public int memoryLimit;
    public int threads = 2;
    public long seed = 1;
    public double targetFraction = 0.5;
    public boolean fullStrongBranching;
    public Settings.Criterion criterion = Settings.Criterion.SIGMA;

    public boolean enumeration;
    public boolean diving;

    SettingsDraft() {}

    public SettingsDraft(Settings from) {
        preset = from.preset();
        ng = from.pricing().ng();
        stabilisation = from.pricing().stabilisation();
        columns = from.pricing().columns();
        accelerated = from.accelerated();
        cutFamilies = from.cuts().families();
        dropTransitions = from.pricing().dropTransitions();
        exactSeparation = from.cuts().exactSeparation();
        cutFirst = from.cuts().cutFirst();
        order = from.search().order();
        rules = from.branches().rules();
        strongBranching = from.branches().strong();
        candidates = from.branches().candidates();
        alpha = from.branches().alpha();
        fixing = from.branches().fixing();
        stoppingRule = from.search().stoppingRule();
        roundBounds = from.search().roundBounds();
        heuristic = from.heuristics().first();
        routesFromColumns = from.heuristics().fromColumns();
        upperBound = from.search().upperBound();
        fleet = from.fleet();
        timeLimit = from.limits().seconds();
        nodeLimit = from.limits().nodes();
        memoryLimit = from.limits().megabytes();
        threads = from.limits().threads();
        seed = from.heuristics().seed();
        targetFraction = from.branches().targetFraction();
        fullStrongBranching = from.branches().full();
        criterion = from.branches().criterion();
        enumeration = from.pricing().enumeration();
        diving = from.heuristics().diving();
    }

    public void set(Family family, boolean on) {
        cutFamilies = switched(cutFamilies, family, on);
    }

    public void set(Rule rule, boolean on) {
        rules = switched(rules, rule, on);
    }

    /** Throws an IllegalArgumentException with a clause for the user, if a value is not valid. */
    public Settings build() {
        require(ng >= 1 && ng <= Settings.MAX_NG, "the size of the ng-sets must be from 1 to " + Settings.MAX_NG);
        require(columns >= 0, "an iteration must be allowed at least 1 column");
        require(candidates >= 1, "strong branching needs at least 1 candidate");
        require(targetFraction > 0 && targetFraction < 1, "the target fraction must lie between 0 and 1");
        require(alpha >= 0 && alpha <= 1, "alpha must be from 0 to 1");
        require(upperBound >= 0, "the upper bound must be 0 or more");
        require(fleet.min() <= fleet.max(), "the least number of vehicles must not exceed the greatest");
        require(timeLimit >= 0, "the time limit must be 0 or more");
        require(nodeLimit >= 0, "the node limit must be 0 or more");
        require(memoryLimit >= 0, "the memory limit must be 0 or more");
        require(
                threads >= 1 && threads <= Settings.MAX_THREADS,
                "the number of threads must be from 1 to " + Settings.MAX_THREADS);
        return new Settings(
                preset,
                fleet,
                accelerated,
                new Settings.Search(order, stoppingRule, roundBounds, upperBound),
                new Settings.Pricing(ng, stabilisation, columns, dropTransitions, enumeration),
                new Settings.Cuts(sorted(cutFamilies), exactSeparation, cutFirst),
                new Settings.Branches(
                        sorted(rules),
                        targetFraction,
                        strongBranching,
                        candidates,
                        fullStrongBranching,
                        criterion,
                        alpha,
                        fixing),
                new Settings.Heuristics(heuristic, routesFromColumns, diving, seed),
                new Settings.Limits(timeLimit, nodeLimit, memoryLimit, threads));
    }

    private static <T> Set<T> switched(Set<T> set, T member, boolean on) {
        return Stream.concat(set.stream(), Stream.of(member))
                .filter(each -> on || !each.equals(member))
                .collect(Collectors.toSet());
    }

    private static <T extends Comparable<T>> Set<T> sorted(Set<T> set) {
        return Collections.unmodifiableSortedSet(new TreeSet<>(set));
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
