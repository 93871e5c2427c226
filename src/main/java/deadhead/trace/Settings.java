package deadhead.trace;

import deadhead.model.Fleet;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.Comparator;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * Every choice that shapes a run. The same instance and settings give the same tree, on any number of threads.
 *
 * @param preset the one these settings started from
 * @param accelerated save time where the chapter does not, by the techniques of docs/exact.md that have no setting of their own
 */
public record Settings(
        Preset preset,
        Fleet fleet,
        boolean accelerated,
        Search search,
        Pricing pricing,
        Cuts cuts,
        Branches branches,
        Heuristics heuristics,
        Limits limits) {
    public static final int MAX_NG = 64;
    public static final int MAX_THREADS = 256;
    public static final int ALL_CANDIDATES = Integer.MAX_VALUE;
    public static final int NO_NODE_LIMIT = Integer.MAX_VALUE;

    /** As many as suit the instance: 30 routes an iteration, or 120 with fine loads. */
    public static final int USUAL_COLUMNS = 0;

    private static final double STUDY_SECONDS = 20;

    /** Chapter VI. */
    public static Settings textbook() {
        return new SettingsDraft().build();
    }

    /** Goes on to real routes and a proof that they are optimal. */
    public static Settings exact() {
        return textbook().with(draft -> {
            draft.preset = Preset.EXACT;
            draft.accelerated = true;
            draft.stabilisation = Stabilisation.BY_LOADS;
            draft.cutFamilies = Set.copyOf(Family.SWITCHED);
            draft.dropTransitions = true;
            draft.enumeration = true;
            draft.candidates = 8;
            draft.alpha = 0.9;
            draft.exactSeparation = ExactSeparation.NEVER;
            draft.rules = Set.of(Rule.DEGREE, Rule.EDGE, Rule.SUCCESSION);
            draft.roundBounds = true;
            draft.routesFromColumns = true;
        });
    }

    /** A changed copy: {@code settings.with(draft -> draft.ng = 16)}. */
    public Settings with(Consumer<SettingsDraft> change) {
        SettingsDraft draft = new SettingsDraft(this);
        change.accept(draft);
        return draft.build();
    }

    /** Another preset's algorithm on the same problem, under the same limits. */
    public Settings switchedTo(Preset other) {
        Settings to = other.settings().with(draft -> {
            draft.upperBound = search.upperBound;
            draft.seed = heuristics.seed;
        });
        return new Settings(
                other, fleet, to.accelerated, to.search, to.pricing, to.cuts, to.branches, to.heuristics, limits);
    }

    /** With the preset's families of cuts, or with none. */
    public Settings withSeparation(boolean on) {
        return with(draft -> draft.cutFamilies = on ? preset.settings().cuts.families : Set.of());
    }

    /** With the chapter's cuts and loops alone, which keep the prices on edges and solve one node at a time. */
    public Settings forSuppliedParts() {
        return with(draft -> {
            draft.accelerated = false;
            draft.dropTransitions = false;
            draft.enumeration = false;
            draft.diving = false;
            draft.cutFamilies =
                    Family.CUTSETS.stream().filter(cuts.families::contains).collect(Collectors.toSet());
        });
    }

    /** For the ladder of bounds and the convergence plot, which take only the fleet and the ng-sets from a run. */
    public Settings forStudy() {
        return textbook().with(draft -> {
            draft.fleet = fleet;
            draft.ng = pricing.ng;
            draft.timeLimit = STUDY_SECONDS;
        });
    }

    /** Without the upper bound and the fleet, which belong to one instance. */
    public Settings forAnotherInstance() {
        return with(draft -> {
            draft.upperBound = Double.POSITIVE_INFINITY;
            draft.fleet = Fleet.FREE;
        });
    }

    /** Whether the one-index LP is solved before the root's master. */
    public boolean cutsFirst() {
        return cuts.cutFirst && Family.CUTSETS.stream().anyMatch(cuts.families::contains);
    }

    /** Whether nothing was changed. */
    public boolean isPreset() {
        return equals(preset.settings());
    }

    /**
     * How the tree is searched.
     *
     * @param stoppingRule stop when the best open node is less than one unit under the cutoff
     * @param roundBounds round every bound up to a multiple of the costs' greatest common divisor
     * @param upperBound prune here, as if routes of this cost were known; infinite for none
     */
    public record Search(Order order, boolean stoppingRule, boolean roundBounds, double upperBound) {}

    /**
     * How routes are priced.
     *
     * @param ng Δ, the size of the ng-sets
     * @param columns the most routes that an iteration adds, or {@link #USUAL_COLUMNS}
     * @param dropTransitions arc elimination: drop the transitions whose reduced cost exceeds the gap
     * @param enumeration list the routes whose reduced cost is within the gap, once they are few enough
     */
    public record Pricing(
            int ng, Stabilisation stabilisation, int columns, boolean dropTransitions, boolean enumeration) {}

    /** Which duals pricing sees. */
    public enum Stabilisation {
        NONE,
        /** The master's own for 25 iterations at a node, and then smoothed ones. */
        LATE_SMOOTHING,
        SMOOTHING,
        CENTRAL,
        /** Central duals with fine loads, and otherwise smoothed ones. */
        BY_LOADS
    }

    /** With {@code cutFirst}, the one-index relaxation is solved before the root's master. */
    public record Cuts(Set<Family> families, ExactSeparation exactSeparation, boolean cutFirst) {
        /** A lifted family is separated only together with the family that it lifts. */
        public Set<Family> separated() {
            return families.stream()
                    .filter(family -> families.contains(family.base()))
                    .collect(Collectors.toSet());
        }
    }

    /**
     * How a node is split, and whether reduced cost fixing comes first.
     *
     * @param targetFraction candidates are ranked by how near their fraction is to this
     * @param candidates how many of them strong branching tries
     * @param full whether it solves their children to optimality, rather than estimate them
     * @param alpha α of (VI.4)
     */
    public record Branches(
            Set<Rule> rules,
            double targetFraction,
            boolean strong,
            int candidates,
            boolean full,
            Criterion criterion,
            double alpha,
            boolean fixing) {}

    /** How strong branching scores a candidate: by σ of (VI.4), or by its weaker child, with ties going by the other. */
    public enum Criterion {
        SIGMA,
        MIN
    }

    /** The effort on the first routes, and whether to build more from the master's columns: by annealing during the search, and by a dive from the root. */
    public record Heuristics(Heuristic first, boolean fromColumns, boolean diving, long seed) {}

    /** The seconds are infinite for no limit. The megabytes are for labels and open nodes; 0 takes what the heap allows. */
    public record Limits(double seconds, int nodes, int megabytes, int threads) {}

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

    /** Where the MIP looks for the capacity cuts that the heuristics missed. Odd cuts are always exact. */
    public enum ExactSeparation {
        EVERY_NODE,
        ROOT,
        NEVER;

        public boolean appliesAt(int node) {
            return this == EVERY_NODE || (this == ROOT && node == Event.ROOT);
        }
    }

    /** The effort spent on routes before the search. */
    public enum Heuristic {
        NONE,
        CONSTRUCTION,
        METAHEURISTIC
    }
}
