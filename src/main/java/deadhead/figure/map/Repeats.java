package deadhead.figure.map;

import deadhead.figure.map.MapScene.Emphasis;
import deadhead.model.Route;
import deadhead.trace.state.Neighbourhoods;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows why an ng-route may serve an edge again. */
public final class Repeats {
    private Repeats() {}

    /** The edges that the route serves again, and the one on whose service it forgot the first of them. */
    public static List<Emphasis> outlines(Route route, Optional<Neighbourhoods> sets) {
        List<Neighbourhoods.Repeat> repeats = Neighbourhoods.Repeat.in(route);
        List<Integer> forgetting = repeats.stream()
                .limit(1)
                .flatMap(repeat -> sets.flatMap(known -> known.whereForgotten(repeat)).stream())
                .toList();
        return Stream.of(
                        Emphasis.alerting(
                                "served again",
                                repeats.stream()
                                        .map(Neighbourhoods.Repeat::edge)
                                        .distinct()
                                        .toList()),
                        Emphasis.ofEdges("forgotten here", forgetting))
                .filter(emphasis -> !emphasis.edges().isEmpty())
                .toList();
    }
}
