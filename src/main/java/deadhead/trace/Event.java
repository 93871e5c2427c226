package deadhead.trace;

import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Fixing;
import deadhead.trace.branching.Shortlist;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Histogram;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import deadhead.trace.relaxation.Stop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing the solver did. A run is a list of these, and every view is a function of a prefix of that list. */
public sealed interface Event {
    int ROOT = 0;
    int NO_NODE = -1;

    /** The node that the event is about, or {@link #NO_NODE}. */
    default int node() {
        return NO_NODE;
    }

    /** Java 17 cannot check that a chain of instanceof tests is complete, but it checks a switch expression on this. */
    Type type();

    /** One constant for each record below. */
    enum Type {
        ROUTES_FOUND,
        NODE_STARTED,
        PRICED,
        RELAXED,
        CUTS_ADDED,
        MEMORY_GROWN,
        NODE_SOLVED,
        NODE_OPENED,
        BOUNDS_FIXED,
        TRANSITIONS_DROPPED,
        ENUMERATED,
        POOL_SOLVED,
        DIVED,
        DUAL_ASCENDED,
        CANDIDATE_TRIED,
        BRANCHED,
        NODES_PRUNED,
        REPLIED,
        FINISHED
    }

    /** Checked routes, cheaper than any before. */
    record RoutesFound(int node, Solution solution, Source source) implements Event {
        @Override
        public Type type() {
            return Type.ROUTES_FOUND;
        }
    }

    /** Where routes came from. */
    enum Source {
        GIVEN,
        CONSTRUCTION,
        METAHEURISTIC,
        COLUMNS,
        INTEGER_NODE,
        /** From the construction or the local search that need no table of distances. */
        LARGE_MAP,
        SUPPLIED,
        DIVE
    }

    /** Work on a node's relaxation begins. */
    record NodeStarted(int node) implements Event {
        @Override
        public Type type() {
            return Type.NODE_STARTED;
        }
    }

    /**
     * One iteration of column generation: the restricted master was solved, and pricing answered its duals.
     *
     * @param value of the restricted master; not a bound
     * @param artificial whether that value includes a penalty for artificial variables
     * @param lagrangian the bound that these duals prove; only exact pricing gives one
     * @param added how many routes entered the master
     * @param reply of a supplied pricer, which was asked first
     */
    record Priced(
            int node,
            double value,
            boolean artificial,
            @Nullable Double lagrangian,
            int added,
            @Nullable Iteration detail,
            @Nullable Reply reply)
            implements Event {
        @Override
        public Type type() {
            return Type.PRICED;
        }

        /** Whether the master's own duals left no route negative. Without the detail, only a bound at the master's value tells. */
        public boolean provesTheMasterOptimal() {
            return added == 0
                    && (detail == null ? lagrangian != null && lagrangian > value - 0.01 : !detail.hasCentralDuals());
        }

        public Priced with(@Nullable Iteration kept, @Nullable Reply replied) {
            return new Priced(node, value, artificial, lagrangian, added, kept, replied);
        }

        /** Whether the learner's route took the place of pricing's. */
        public boolean byHand() {
            return detail != null && detail.advised() != null;
        }
    }

    /**
     * The node's LP is solved over the cuts it has so far.
     *
     * @param oneIndex whether this is the LP over z alone that precedes the root's master
     * @param bound the best proven for the node so far
     * @param stop why column generation ended; null for the one-index LP, and in a run that did not record it
     * @param oneIndexEnd at the root's first master, why the one-index LP got no further cut
     */
    record Relaxed(
            int node,
            boolean oneIndex,
            double bound,
            @Nullable Relaxation relaxation,
            @Nullable Stop stop,
            @Nullable SeparationEnd oneIndexEnd)
            implements Event {
        @Override
        public Type type() {
            return Type.RELAXED;
        }
    }

    /** Cuts that the node's current z violates enter its LP, from separation or from the user. */
    record CutsAdded(int node, List<Cut> cuts, boolean byHand) implements Event {
        @Override
        public Type type() {
            return Type.CUTS_ADDED;
        }
    }

    /** The ng-sets grow so that this route, which serves an edge twice, cannot come back. */
    record MemoryGrown(int node, Route route) implements Event {
        @Override
        public Type type() {
            return Type.MEMORY_GROWN;
        }
    }

    /**
     * A node's bound and fate are known.
     *
     * @param cutoff as it stands after this node, which may have lowered it
     * @param separationEnd why it got no further cut; null if it is infeasible, and in a run that did not record it
     */
    record NodeSolved(
            int node,
            Outcome outcome,
            double bound,
            double cutoff,
            @Nullable Relaxation relaxation,
            @Nullable SeparationEnd separationEnd)
            implements Event {
        @Override
        public Type type() {
            return Type.NODE_SOLVED;
        }
    }

    /**
     * A node leaves the queue to be branched on, on one of these candidates.
     *
     * @param shortlist those among which the solver will choose; null in a run that did not record it
     */
    record NodeOpened(
            int node,
            boolean byHand,
            List<Branching> candidates,
            @Nullable Shortlist shortlist) implements Event {
        @Override
        public Type type() {
            return Type.NODE_OPENED;
        }
    }

    /**
     * Reduced cost fixing tightened bounds for the node's subtree.
     *
     * @param value Z* of (VI.5)
     * @param relaxation the node's solution again, with the duals that the fixings rest on
     */
    record BoundsFixed(
            int node,
            double value,
            double cutoff,
            List<Fixing> fixings,
            @Nullable Relaxation relaxation) implements Event {
        @Override
        public Type type() {
            return Type.BOUNDS_FIXED;
        }
    }

    /**
     * Pricing in the node's subtree leaves out the transitions from one service to the next that would lift any solution
     * to the cutoff.
     *
     * @param value the node's LP value, to which a route's reduced cost adds
     */
    record TransitionsDropped(int node, double value, double cutoff, int before, int left) implements Event {
        @Override
        public Type type() {
            return Type.TRANSITIONS_DROPPED;
        }
    }

    /**
     * The node's subtree will price from a pool of all the routes whose reduced cost is within the gap.
     *
     * @param proven the bound of these duals, to which a route's reduced cost adds
     * @param before the size of the pool that has shrunk to this one; null if the routes have just been enumerated
     */
    record Enumerated(
            int node,
            double proven,
            double cutoff,
            Histogram pool,
            @Nullable Integer before,
            @Nullable Duals duals) implements Event {
        @Override
        public Type type() {
            return Type.ENUMERATED;
        }
    }

    /**
     * The node's pool was solved as a set partitioning problem.
     *
     * @param byMip by HiGHS, and otherwise by dynamic programming over the sets of edges
     * @param best null if the pool has no solution under the cutoff
     */
    record PoolSolved(
            int node, int routes, boolean byMip, @Nullable Solution best) implements Event {
        @Override
        public Type type() {
            return Type.POOL_SOLVED;
        }
    }

    /**
     * A dive has fixed one more route, the last of these, and solved the master again.
     *
     * @param lambda that the route had
     * @param value of the master; no bound, and null if no routes were found for the other edges
     */
    record Dived(
            int node,
            List<Route> fixed,
            double lambda,
            @Nullable Double value,
            boolean abandoned) implements Event {
        @Override
        public Type type() {
            return Type.DIVED;
        }
    }

    /** On a map that is too large to search, a dual ascent has proven this lower bound. */
    record DualAscended(double bound) implements Event {
        @Override
        public Type type() {
            return Type.DUAL_ASCENDED;
        }
    }

    /** Strong branching tested a candidate. */
    record CandidateTried(int node, Trial trial) implements Event {
        @Override
        public Type type() {
            return Type.CANDIDATE_TRIED;
        }
    }

    /**
     * A node gets its two children, which are solved next.
     *
     * @param advised what strong branching would have taken, when the user chose instead
     */
    record Branched(
            int node,
            Branching branching,
            int left,
            int right,
            @Nullable Branching advised) implements Event {
        @Override
        public Type type() {
            return Type.BRANCHED;
        }
    }

    /** Nodes leave the queue unopened, because they cannot lead below the cutoff. */
    record NodesPruned(List<Integer> nodes, double cutoff, boolean byStoppingRule) implements Event {
        @Override
        public Type type() {
            return Type.NODES_PRUNED;
        }
    }

    /** A supplied part has answered. That changes nothing: whatever the solver takes from it follows as usual. */
    record Replied(int node, Reply reply) implements Event {
        @Override
        public Type type() {
            return Type.REPLIED;
        }
    }

    /** The last event of a run. */
    record Finished(Result result) implements Event {
        @Override
        public Type type() {
            return Type.FINISHED;
        }
    }
}
