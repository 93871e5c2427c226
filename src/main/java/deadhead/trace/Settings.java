package deadhead.trace;

import deadhead.model.Fleet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * Every choice that shapes a run. The same instance and settings give the same tree, whatever {@code threads} is.
 *
 * @param preset the one these settings started from
 * @param ng Δ, the size of the ng-sets
 * @param shortcuts save time where the chapter does not: smooth the duals, leave a node as soon as its Lagrangian bound
 *     prunes it, drop idle cuts, shorten strong branching, and solve two children side by side
 * @param liftedCuts separate the lifted forms of the two families, which are rows on routes
 * @param subsetRows separate subset-row cuts
 * @param dropTransitions drop from pricing the transitions whose reduced cost exceeds the gap
 * @param cutFirst solve the one-index relaxation before the root's master
 * @param candidates how many strong branching tries
 * @param alpha α of (VI.4)
 * @param stoppingRule stop when the best open node is less than one unit under the cutoff
 * @param roundBounds round every bound up to a multiple of the costs' greatest common divisor
 * @param routesFromColumns build solutions from the master's columns during the search
 * @param upperBound prune here, as if routes of this cost were known; infinite for none
 * @param timeLimit in seconds; infinite for none
 * @param memoryLimit in megabytes, for labels and open nodes; 0 for what the heap allows
 */
public record Settings(
        Preset preset,
        int ng,
        boolean shortcuts,
        boolean oddCuts,
        boolean capacityCuts,
        boolean liftedCuts,
        boolean subsetRows,
        boolean dropTransitions,
        ExactSeparation exactSeparation,
        boolean cutFirst,
        Order order,
        Set<Rule> rules,
        boolean strongBranching,
        int candidates,
        double alpha,
        boolean fixing,
        boolean stoppingRule,
        boolean roundBounds,
        Heuristic heuristic,
        boolean routesFromColumns,
        double upperBound,
        Fleet fleet,
        double timeLimit,
        int nodeLimit,
        int memoryLimit,
        int threads,
        long seed) {
    public static final int MAX_NG = 64;
    public static final int MAX_THREADS = 256;
    public static final int NO_NODE_LIMIT = Integer.MAX_VALUE;

    public Settings {
        rules = Collections.unmodifiableSortedSet(new TreeSet<>(rules));
        require(ng >= 1 && ng <= MAX_NG, "the size of the ng-sets must be from 1 to " + MAX_NG);
        require(candidates >= 1, "strong branching needs at least 1 candidate");
        require(alpha >= 0 && alpha <= 1, "alpha must be from 0 to 1");
        require(upperBound >= 0, "the upper bound must be 0 or more");
        require(fleet.min() <= fleet.max(), "the least number of vehicles must not exceed the greatest");
        require(timeLimit >= 0, "the time limit must be 0 or more");
        require(nodeLimit >= 0, "the node limit must be 0 or more");
        require(memoryLimit >= 0, "the memory limit must be 0 or more");
        require(threads >= 1 && threads <= MAX_THREADS, "the number of threads must be from 1 to " + MAX_THREADS);
    }

    /** Chapter VI as written. */
    public static Settings textbook() {
        return new Draft().build();
    }

    /** Goes on to real routes and a proof that they are optimal. */
    public static Settings exact() {
        return textbook().with(draft -> {
            draft.preset = Preset.EXACT;
            draft.shortcuts = true;
            draft.liftedCuts = true;
            draft.subsetRows = true;
            draft.dropTransitions = true;
            draft.candidates = 8;
            draft.alpha = 0.9;
            draft.exactSeparation = ExactSeparation.NEVER;
            draft.rules = Set.of(Rule.values());
            draft.roundBounds = true;
            draft.routesFromColumns = true;
        });
    }

    /** A changed copy: {@code settings.with(draft -> draft.ng = 16)}. */
    public Settings with(Consumer<Draft> change) {
        Draft draft = new Draft(this);
        change.accept(draft);
        return draft.build();
    }

    /** Another preset's algorithm on the same problem, under the same limits. */
    public Settings switchedTo(Preset other) {
        return other.settings().with(draft -> {
            draft.upperBound = upperBound;
            draft.fleet = fleet;
            draft.timeLimit = timeLimit;
            draft.nodeLimit = nodeLimit;
            draft.memoryLimit = memoryLimit;
            draft.threads = threads;
            draft.seed = seed;
        });
    }

    /** With every family of cuts off, or with the chapter's two and the preset's others on. */
    public Settings withSeparation(boolean on) {
        return with(draft -> {
            draft.oddCuts = on;
            draft.capacityCuts = on;
            draft.liftedCuts = on && preset.settings().liftedCuts;
            draft.subsetRows = on && preset.settings().subsetRows;
        });
    }

    /** Without the upper bound and the fleet, which belong to one instance. */
    public Settings forAnotherInstance() {
        return with(draft -> {
            draft.upperBound = Double.POSITIVE_INFINITY;
            draft.fleet = Fleet.FREE;
        });
    }

    /** Whether nothing was changed. */
    public boolean isPreset() {
        return equals(preset.settings());
    }

    public boolean separatesAnything() {
        return oddCuts || capacityCuts || subsetRows;
    }

    public boolean separates(Cut.Family family) {
        return family == Cut.Family.ODD ? oddCuts : capacityCuts;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /** The two starting points. */
    public enum Preset {
        TEXTBOOK,
        EXACT;

        public Settings settings() {
            return this == TEXTBOOK ? textbook() : exact();
        }
    }

    /** Which open node is next. */
    public enum Order {
        BEST_FIRST,
        DEPTH_FIRST,
        BREADTH_FIRST;

        /** Sorts nodes with the next one first. Among equal bounds the newest goes first, as it is nearest to a leaf. */
        public <N> Comparator<N> comparator(ToIntFunction<N> id, ToDoubleFunction<N> bound) {
            Comparator<N> oldestFirst = Comparator.comparingInt(id);
            return switch (this) {
                case BEST_FIRST ->
                    Comparator.<N>comparingDouble(node -> Math.rint(1e6 * bound.applyAsDouble(node)))
                            .thenComparing(oldestFirst.reversed());
                case DEPTH_FIRST -> oldestFirst.reversed();
                case BREADTH_FIRST -> oldestFirst;
            };
        }
    }

    /** The branching rules, in the order they are asked. */
    public enum Rule {
        DEGREE,
        EDGE,
        SUCCESSION
    }

    /** Where the MIP looks for the capacity cuts that the heuristics missed. Odd cuts are always exact. */
    public enum ExactSeparation {
        EVERY_NODE,
        ROOT,
        NEVER
    }

    /** The effort spent on routes before the search. */
    public enum Heuristic {
        NONE,
        CONSTRUCTION,
        METAHEURISTIC
    }

    /** Settings while they are being changed. The initial values are the textbook's. */
    public static final class Draft {
        public Preset preset = Preset.TEXTBOOK;
        public int ng = 8;
        public boolean shortcuts;
        public boolean oddCuts = true;
        public boolean capacityCuts = true;
        public boolean liftedCuts;
        public boolean subsetRows;
        public boolean dropTransitions;
        public ExactSeparation exactSeparation = ExactSeparation.EVERY_NODE;
        public boolean cutFirst = true;
        public Order order = Order.BEST_FIRST;
        public Set<Rule> rules = Set.of(Rule.EDGE);
        public boolean strongBranching = true;
        public int candidates = 5;
        public double alpha = 0.75;
        public boolean fixing = true;
        public boolean stoppingRule = true;
        public boolean roundBounds;
        public Heuristic heuristic = Heuristic.METAHEURISTIC;
        public boolean routesFromColumns;
        public double upperBound = Double.POSITIVE_INFINITY;
        public Fleet fleet = Fleet.FREE;
        public double timeLimit = Double.POSITIVE_INFINITY;
        public int nodeLimit = NO_NODE_LIMIT;
        public int memoryLimit;
        public int threads = 2;
        public long seed = 1;

        private Draft() {}

        private Draft(Settings from) {
            preset = from.preset;
            ng = from.ng;
            shortcuts = from.shortcuts;
            oddCuts = from.oddCuts;
            capacityCuts = from.capacityCuts;
            liftedCuts = from.liftedCuts;
            subsetRows = from.subsetRows;
            dropTransitions = from.dropTransitions;
            exactSeparation = from.exactSeparation;
            cutFirst = from.cutFirst;
            order = from.order;
            rules = from.rules;
            strongBranching = from.strongBranching;
            candidates = from.candidates;
            alpha = from.alpha;
            fixing = from.fixing;
            stoppingRule = from.stoppingRule;
            roundBounds = from.roundBounds;
            heuristic = from.heuristic;
            routesFromColumns = from.routesFromColumns;
            upperBound = from.upperBound;
            fleet = from.fleet;
            timeLimit = from.timeLimit;
            nodeLimit = from.nodeLimit;
            memoryLimit = from.memoryLimit;
            threads = from.threads;
            seed = from.seed;
        }

        private Settings build() {
            return new Settings(
                    preset,
                    ng,
                    shortcuts,
                    oddCuts,
                    capacityCuts,
                    liftedCuts,
                    subsetRows,
                    dropTransitions,
                    exactSeparation,
                    cutFirst,
                    order,
                    rules,
                    strongBranching,
                    candidates,
                    alpha,
                    fixing,
                    stoppingRule,
                    roundBounds,
                    heuristic,
                    routesFromColumns,
                    upperBound,
                    fleet,
                    timeLimit,
                    nodeLimit,
                    memoryLimit,
                    threads,
                    seed);
        }
    }
}
