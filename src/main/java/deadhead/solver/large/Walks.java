package deadhead.solver.large;

import deadhead.model.Edge;
import deadhead.model.NearestFirst;
import deadhead.model.Route;
import deadhead.model.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** Spells chains out as routes, edge by edge. Thousands of routes can deadhead one edge, so they share its steps. */
final class Walks {
    private final Streets streets;
    private final NearestFirst search;
    private final Map<Chain, Route> known = new WeakHashMap<>();

    /** Numbered as the services are. */
    private final Step[] deadheading;

    Walks(Streets streets) {
        this.streets = streets;
        search = new NearestFirst(streets.network);
        deadheading = new Step[2 * streets.edges.length];
        for (int i = 0; i < deadheading.length; i++) {
            deadheading[i] = new Step(streets.edge(i).id(), streets.from(i), streets.to(i), false);
        }
    }

    /** Most chains are the same from one report to the next, and share their route. */
    Route route(Chain chain) {
        return known.computeIfAbsent(chain, this::spell);
    }

    private Route spell(Chain chain) {
        List<Step> steps = new ArrayList<>();
        for (int link = 0; link <= chain.size(); link++) {
            int start = chain.start(link);
            int end = chain.end(link);
            if (start != end && chain.detourHome(link) <= 0) {
                driveHome(start, steps);
                driveOut(end, steps);
            } else if (start != end) {
                steps.addAll(search.path(start, end));
            }
            if (link < chain.size()) {
                int service = chain.service(link);
                steps.add(new Step(streets.edge(service).id(), end, streets.to(service), true));
            }
        }
        return new Route(steps);
    }

    private void driveHome(int start, List<Step> steps) {
        for (int at = start; at != streets.depot; at = streets.homeward(at).other(at)) {
            steps.add(deadheading[Streets.service(streets.homeward(at), at)]);
        }
    }

    private void driveOut(int end, List<Step> steps) {
        int first = steps.size();
        int at = end;
        while (at != streets.depot) {
            Edge edge = streets.homeward(at);
            at = edge.other(at);
            steps.add(deadheading[Streets.service(edge, at)]);
        }
        Collections.reverse(steps.subList(first, steps.size()));
    }
}
