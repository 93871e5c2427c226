package deadhead.trace;

import deadhead.model.Boundary;
import deadhead.model.Step;
import java.util.List;

/** Something that holds for every real solution, and that a solution of the master may break. */
public sealed interface Inequality {
    Kind kind();

    double lhs(Relaxation relaxation);

    long rhs();

    /** The set S of vertices that it is about; empty for the families that are about edges. */
    default List<Integer> shore() {
        return List.of();
    }

    /** The set T of required edges that it is about; empty for the families that are about vertices. */
    default List<Integer> servedEdges() {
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
        return violation(lhs(relaxation)) > -Values.TOLERANCE;
    }

    /** The families of cuts. */
    enum Kind {
        ODD,
        CAPACITY,
        LIFTED_ODD,
        LIFTED_CAPACITY,
        SUBSET_ROW
    }

    /** The chapter's two families: z(δ(S)) ≥ α(S). */
    record OnZ(Cut.Family family, Boundary boundary) implements Inequality {
        @Override
        public Kind kind() {
            return family == Cut.Family.ODD ? Kind.ODD : Kind.CAPACITY;
        }

        @Override
        public List<Integer> shore() {
            return boundary.vertices();
        }

        @Override
        public double lhs(Relaxation relaxation) {
            return relaxation.z().sum(boundary.edges());
        }

        @Override
        public long rhs() {
            return family.rhs(boundary);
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

    /**
     * An odd number of services end in S, so some stretch of deadheading must have just one end there. Unlike the odd
     * cut on z, a stretch that only passes through S does not count (Bartolini, Cordeau and Laporte 2013).
     */
    record LiftedOdd(Members vertices) implements OnRoutes {
        @Override
        public Kind kind() {
            return Kind.LIFTED_ODD;
        }

        @Override
        public List<Integer> shore() {
            return vertices.list();
        }

        @Override
        public int coefficient(Step[] served) {
            int count = 0;
            boolean inside = false;
            for (Step service : served) {
                count += inside == vertices.has(service.from()) ? 0 : 1;
                inside = vertices.has(service.to());
            }
            return count + (inside ? 1 : 0);
        }

        @Override
        public long rhs() {
            return 1;
        }
    }

    /** The required edges T need k(T) vehicles, so routes must make at least as many unbroken runs of services in T. */
    record LiftedCapacity(Members edges, long vehicles) implements OnRoutes {
        @Override
        public Kind kind() {
            return Kind.LIFTED_CAPACITY;
        }

        @Override
        public List<Integer> servedEdges() {
            return edges.list();
        }

        @Override
        public int coefficient(Step[] served) {
            int runs = 0;
            boolean inside = false;
            for (Step service : served) {
                runs += !inside && edges.has(service.edge()) ? 1 : 0;
                inside = edges.has(service.edge());
            }
            return runs;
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
    record SubsetRow(Members edges, Members memory) implements OnRoutes {
        @Override
        public Kind kind() {
            return Kind.SUBSET_ROW;
        }

        @Override
        public List<Integer> servedEdges() {
            return edges.list();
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
