package deadhead.solver.large;

import deadhead.model.Edge;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Services in order, from the depot and back, with the deadheading between them. Link i leads to service i, and the last
 * link leads home. Immutable.
 */
final class Chain {
    private final Streets streets;
    private final int[] services;
    private final long[] ways;

    /** The demand of the services before each link. */
    private final long[] loads;

    /** {@code ways[i]} is the length of link i. Those of the first and last links are filled in here. */
    Chain(Streets streets, int[] services, long[] ways) {
        this.streets = streets;
        this.services = services;
        this.ways = Arrays.copyOf(ways, services.length + 1);
        this.ways[0] = streets.home(end(0));
        this.ways[size()] = streets.home(start(size()));
        loads = new long[size() + 1];
        for (int i = 0; i < size(); i++) {
            loads[i + 1] = loads[i] + streets.edge(services[i]).demand();
        }
    }

    /** One after the other, passing the depot in between. */
    static Chain of(Streets streets, List<Chain> chains) {
        return joining(
                streets,
                chains,
                i -> chains.get(i - 1).way(chains.get(i - 1).size())
                        + chains.get(i).way(0));
    }

    /** One after the other, with a link of a given length to each but the first. */
    static Chain joining(Streets streets, List<Chain> chains, IntToLongFunction wayTo) {
        int[] services = chains.stream()
                .flatMapToInt(chain -> Arrays.stream(chain.services))
                .toArray();
        long[] ways = new long[services.length + 1];
        for (int i = 0, at = 0; i < chains.size(); at += chains.get(i++).size()) {
            System.arraycopy(chains.get(i).ways, 0, ways, at, chains.get(i).size());
            ways[at] = i == 0 ? 0 : wayTo.applyAsLong(i);
        }
        return new Chain(streets, services, ways);
    }

    /** From its first service to its last, as if it were one required edge. */
    Edge asEdge() {
        long length = IntStream.range(0, size())
                .mapToLong(i -> streets.edge(services[i]).cost() + (i == 0 ? 0 : ways[i]))
                .sum();
        return new Edge(0, end(0), start(size()), length, load(), true);
    }

    int size() {
        return services.length;
    }

    int service(int position) {
        return services[position];
    }

    int start(int link) {
        return link == 0 ? streets.depot : streets.to(services[link - 1]);
    }

    int end(int link) {
        return link == size() ? streets.depot : streets.from(services[link]);
    }

    long way(int link) {
        return ways[link];
    }

    /** What it adds to pass the depot on that link. */
    long detourHome(int link) {
        return streets.home(start(link)) + streets.home(end(link)) - ways[link];
    }

    long loadBefore(int link) {
        return loads[link];
    }

    long load() {
        return loads[size()];
    }

    /** The services between two links. */
    Chain part(int from, int to) {
        return new Chain(streets, Arrays.copyOfRange(services, from, to), Arrays.copyOfRange(ways, from, to));
    }

    Chain reversed() {
        int[] turned = new int[size()];
        long[] back = new long[size()];
        for (int i = 0; i < size(); i++) {
            turned[i] = Streets.reversed(services[size() - 1 - i]);
            back[i] = ways[size() - i];
        }
        return new Chain(streets, turned, back);
    }
}
