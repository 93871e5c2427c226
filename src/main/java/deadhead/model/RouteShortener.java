package deadhead.model;

import java.util.ArrayList;
import java.util.List;

/** Takes the detours out of routes, on a map of any size. One object serves many routes, on one thread. */
public final class RouteShortener {
    private final Instance instance;
    private final Landmarks landmarks;
    private final NearestFirst search;

    public RouteShortener(Instance instance) {
        this.instance = instance;
        Network network = new Network(instance);
        // With the depot as a landmark, the long ways out and home are seen to be shortest without a search.
        landmarks = new Landmarks(network, instance.depot());
        search = new NearestFirst(network);
    }

    /** The same services in the same order, joined by shortest paths. A path that is one already stays. */
    public Route shorten(Route route) {
        List<Step> old = route.steps();
        List<Step> steps = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < old.size(); i++) {
            if (old.get(i).service()) {
                steps.addAll(shortest(old.subList(start, i)));
                steps.add(old.get(i));
                start = i + 1;
            }
        }
        steps.addAll(shortest(old.subList(start, old.size())));
        return steps.equals(old) ? route : new Route(steps);
    }

    private List<Step> shortest(List<Step> deadheading) {
        if (deadheading.isEmpty()) {
            return deadheading;
        }
        int from = deadheading.get(0).from();
        int to = deadheading.get(deadheading.size() - 1).to();
        long length = length(deadheading);
        if ((double) length <= landmarks.lowerBound(from, to)) {
            return deadheading;
        }
        List<Step> path = search.path(from, to, vertex -> landmarks.lowerBound(from, vertex));
        return length(path) < length ? path : deadheading;
    }

    private long length(List<Step> path) {
        return path.stream()
                .mapToLong(step -> instance.edge(step.edge()).cost())
                .sum();
    }
}
