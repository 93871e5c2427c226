package deadhead.trace.relaxation;

import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Why a solution of the master with integer z is still no set of routes. */
public sealed interface Flaw {
    /** Vehicles would reach these vertices more often than they leave them, or the reverse. */
    record OddVertices(List<Integer> vertices) implements Flaw {}

    /** This edge's service is shared between parts of several routes. */
    record SplitService(int edge, List<Relaxation.Share> shares) implements Flaw {}

    /** The plainest flaw: odd vertices if there are any, or else the edge shared by the fewest fractional routes. */
    static Optional<Flaw> of(Instance instance, Relaxation relaxation) {
        double[] degrees = relaxation.degrees(instance);
        List<Integer> odd = IntStream.range(0, degrees.length)
                .filter(vertex -> Math.abs(degrees[vertex] % 2 - 1) < 10 * EdgeValues.TOLERANCE)
                .boxed()
                .toList();
        if (!odd.isEmpty()) {
            return Optional.of(new OddVertices(odd));
        }
        return instance.requiredEdges().stream()
                .map(edge -> new SplitService(
                        edge.id(),
                        relaxation.used().stream()
                                .filter(share -> share.route().serves(edge.id()) > 0)
                                .toList()))
                .filter(split -> split.shares().stream().anyMatch(share -> EdgeValues.isFractional(share.lambda())))
                .min(Comparator.comparingInt(split -> split.shares().size() == 1
                        ? Integer.MAX_VALUE
                        : split.shares().size()))
                .map(Flaw.class::cast);
    }
}
