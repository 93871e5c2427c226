package deadhead.trace.branching;

import deadhead.model.EdgeValues;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** All that sets a node's problem apart from the root's: the branches above it, and bounds from fixing. */
public record Restrictions(List<Constraint> branches, List<Fixing> fixings) {
    public static final Restrictions NONE = new Restrictions(List.of(), List.of());

    public Restrictions {
        branches = List.copyOf(branches);
        fixings = List.copyOf(fixings);
    }

    public Restrictions and(Constraint branch) {
        return new Restrictions(
                Stream.concat(branches.stream(), Stream.of(branch)).toList(), fixings);
    }

    public Restrictions and(List<Fixing> more) {
        return new Restrictions(
                branches, Stream.concat(fixings.stream(), more.stream()).toList());
    }

    /** lb_e of (VI.3). */
    public EdgeValues lower(int edges) {
        return bounds(edges, true, 0);
    }

    /** ub_e of (VI.3). */
    public EdgeValues upper(int edges) {
        return bounds(edges, false, Double.POSITIVE_INFINITY);
    }

    /** The branches that are not bounds on a z_e, and so need a row each. */
    public List<Constraint> rows() {
        return branches.stream()
                .filter(branch -> !(branch.quantity() instanceof Quantity.Deadheading))
                .toList();
    }

    private EdgeValues bounds(int edges, boolean lower, double unrestricted) {
        double[] bounds = new double[edges];
        Arrays.fill(bounds, unrestricted);
        for (Constraint bound : Stream.concat(
                        branches.stream(), fixings.stream().map(Fixing::constraint))
                .toList()) {
            if (bound.atLeast() == lower && bound.quantity() instanceof Quantity.Deadheading z) {
                bounds[z.edge()] =
                        lower ? Math.max(bounds[z.edge()], bound.limit()) : Math.min(bounds[z.edge()], bound.limit());
            }
        }
        return EdgeValues.of(bounds);
    }
}
