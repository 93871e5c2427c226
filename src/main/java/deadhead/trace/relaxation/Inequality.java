package deadhead.trace.relaxation;

import deadhead.model.Boundary;
import deadhead.model.EdgeValues;
import deadhead.model.IndexSet;
import deadhead.model.Instance;
import deadhead.model.Step;
import java.util.Collections;
import java.util.List;

/** Something that holds for every real solution, and that a solution of the master may break. */
public sealed interface Inequality {
    Family family();

    double lhs(Relaxation relaxation);

    long rhs();

    /** The set S of vertices that it is about; empty for the families that are about edges. */
    default List<Integer> vertices() {
        return List.of();
    }

    /** The set T of required edges that it is about; empty for the families that are about vertices. */
    default List<Integer> servedEdges() {
        return List.of();
    }

    /** The set S′ around S; empty for the families that are about one set. */
    default List<Integer> outerVertices() {
        return List.of();
    }

    /** The edges of a limited memory; empty for the families that have none. */
    default List<Integer> remembered() {
        return List.of();
    }

    /** Whether it reads lhs ≥ rhs, rather than lhs ≤ rhs. */
    default boolean atLeast() {
        return true;
    }

    /** Positive when that left-hand side breaks it. */
    default double violation(double lhs) {
        return atLeast() ? rhs() - lhs : lhs - rhs();
    }

    /** Whether the solution meets it with nothing to spare, or breaks it. */
    default boolean binds(Relaxation relaxation) {
        return violation(lhs(relaxation)) > -EdgeValues.TOLERANCE;
    }

    /** The families of cuts. */
    enum Family {
        ODD,
        CAPACITY,
        LIFTED_ODD,
        LIFTED_CAPACITY,
        SUBSET_ROW,
        DISJOINT_PATH;

        /** The chapter's two, whose rows are on the z across one set. */
        public static final List<Family> CUTSETS = List.of(ODD, CAPACITY);

        /** Those that the settings turn on and off. Disjoint-path cuts go with the lifted capacity cuts. */
        public static final List<Family> SWITCHED = List.of(ODD, CAPACITY, LIFTED_ODD, LIFTED_CAPACITY, SUBSET_ROW);

        /** The family that this one strengthens, or else itself. */
        public Family base() {
            return switch (this) {
                case ODD, LIFTED_ODD -> ODD;
                case CAPACITY, LIFTED_CAPACITY, DISJOINT_PATH -> CAPACITY;
                case SUBSET_ROW -> SUBSET_ROW;
            };
        }

        /** The inequality of one of the chapter's families on a set. */
        public Cutset on(Boundary boundary) {
            if (!CUTSETS.contains(this)) {
                throw new IllegalArgumentException(this + " is no family on z");
            }
            return new Cutset(this, boundary);
        }

        /** The inequality that has these {@link #vertices}, {@link #outerVertices}, {@link #servedEdges} and {@link #remembered} edges. */
        public Inequality of(
                Instance instance,
                List<Integer> vertices,
                List<Integer> outer,
                List<Integer> edges,
                List<Integer> memory) {
            return switch (this) {
                case ODD, CAPACITY -> on(Boundary.of(instance, vertices));
                case LIFTED_ODD -> new LiftedOdd(IndexSet.of(vertices));
                case LIFTED_CAPACITY ->
                    new LiftedCapacity(
                            IndexSet.of(edges),
                            instance.vehiclesFor(edges.stream()
                                    .mapToLong(edge -> instance.edge(edge).demand())
                                    .sum()));
                case SUBSET_ROW -> new SubsetRow(IndexSet.of(edges), IndexSet.of(memory));
                case DISJOINT_PATH ->
                    DisjointPath.of(instance, Boundary.of(instance, vertices), Boundary.of(instance, outer));
            };
        }
    }

    /** A robust cut: a row on z alone. Pricing does not change, since its dual only lowers prices. */
    sealed interface Robust extends Inequality permits Cutset, DisjointPath {
        /** The edges whose z it adds up, each as often as it counts. */
        List<Integer> summedEdges();

        default int coefficient(int edge) {
            return Collections.frequency(summedEdges(), edge);
        }

        @Override
        default double lhs(Relaxation relaxation) {
            return relaxation.z().sum(summedEdges());
        }

        default double violation(EdgeValues z) {
            return violation(z.sum(summedEdges()));
        }
    }

    /**
     * The chapter's two families: z(δ(S)) ≥ rhs(S). Closed walks cross δ(S) an even number of times, so an odd number of
     * services needs one more crossing. And k(S) vehicles must enter and leave S, where services make |δ_R(S)| crossings.
     */
    record Cutset(Family family, Boundary boundary) implements Robust {

        @Override
        public List<Integer> vertices() {
            return boundary.vertices();
        }

        @Override
        public List<Integer> summedEdges() {
            return boundary.edges();
        }

        @Override
        public long rhs() {
            return family == Family.ODD ? boundary.required() % 2 : 2 * boundary.vehicles() - boundary.required();
        }
    }

    /** A row on the λ. It depends on a route's services alone, so pricing can still deadhead by shortest paths. */
    sealed interface OnRoutes extends Inequality {
        /** The coefficient of a route that makes these services in this order. */
        int coefficient(Step[] served);

        @Override
        default double lhs(Relaxation relaxation) {
            return relaxation.used().stream()
                    .mapToDouble(
                            share -> share.lambda() * coefficient(share.route().served()))
                    .sum();
        }
    }

    /** A row that counts how often a route's transitions cross between an inside and an outside, where the depot is. */
    sealed interface OnCrossings extends OnRoutes {
        /** Whether a vehicle is inside when it starts or ends the service of this edge at this vertex. */
        boolean isInside(int edge, int vertex);

        int crossingsPerUnit();

        @Override
        default int coefficient(Step[] served) {
            int crossings = 0;
            boolean inside = false;
            for (Step service : served) {
                crossings += inside == isInside(service.edge(), service.from()) ? 0 : 1;
                inside = isInside(service.edge(), service.to());
            }
            return (crossings + (inside ? 1 : 0)) / crossingsPerUnit();
        }
    }

    /**
     * An odd number of services end in S, so some stretch of deadheading must have just one end there. Unlike the odd
     * cut on z, a stretch that only passes through S does not count (Bartolini, Cordeau and Laporte 2013).
     */
    record LiftedOdd(IndexSet set) implements OnCrossings {
        @Override
        public Family family() {
            return Family.LIFTED_ODD;
        }

        @Override
        public List<Integer> vertices() {
            return set.list();
        }

        @Override
        public boolean isInside(int edge, int vertex) {
            return set.has(vertex);
        }

        @Override
        public int crossingsPerUnit() {
            return 1;
        }

        @Override
        public long rhs() {
            return 1;
        }
    }

    /** The required edges T need k(T) vehicles, so routes must make at least as many unbroken runs of services in T. */
    record LiftedCapacity(IndexSet edges, long vehicles) implements OnCrossings {
        @Override
        public Family family() {
            return Family.LIFTED_CAPACITY;
        }

        @Override
        public List<Integer> servedEdges() {
            return edges.list();
        }

        @Override
        public boolean isInside(int edge, int vertex) {
            return edges.has(edge);
        }

        /** A run is entered once and left once. */
        @Override
        public int crossingsPerUnit() {
            return 2;
        }

        @Override
        public long rhs() {
            return vehicles;
        }
    }

    /**
     * Of three required edges, only one route can serve two (Jepsen, Petersen, Spoorendonk and Pisinger 2008). To keep
     * pricing fast, a pair counts only if all the services between are in the memory (Pecin et al. 2017).
     */
    record SubsetRow(IndexSet edges, IndexSet memory) implements OnRoutes {
        @Override
        public Family family() {
            return Family.SUBSET_ROW;
        }

        @Override
        public List<Integer> servedEdges() {
            return edges.list();
        }

        @Override
        public List<Integer> remembered() {
            return memory.list();
        }

        @Override
        public int coefficient(Step[] served) {
            int pairs = 0;
            boolean half = false;
            for (Step service : served) {
                if (edges.has(service.edge())) {
                    pairs += half ? 1 : 0;
                    half = !half;
                } else if (half) {
                    half = memory.has(service.edge());
                }
            }
            return pairs;
        }

        @Override
        public long rhs() {
            return 1;
        }

        @Override
        public boolean atLeast() {
            return false;
        }
    }
}
