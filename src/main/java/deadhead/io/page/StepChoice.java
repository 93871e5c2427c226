package deadhead.io.page;

import deadhead.explain.Notation;
import deadhead.trace.Event;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.StepSize;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which steps of a run matter most, for a page that has no room for all, and what such a page leaves out. */
final class StepChoice {
    /** So many steps by node are kept in a row, so that a reader can follow the start of the search. */
    private static final int OPENING = 24;

    private static final int MOST_FINDS = 8;

    private final List<Event> events;

    StepChoice(List<Event> events) {
        this.events = events;
    }

    /** Every step, the most telling first. */
    List<Integer> ranked() {
        Set<Event.Type> seen = EnumSet.noneOf(Event.Type.class);
        List<Integer> firstOfEachKind = after(event -> seen.add(event.type()));
        List<Integer> byNode = after(StepSize.NODE::stopsAt);
        List<Integer> finds = after(RoutesFound.class::isInstance);
        return Stream.of(
                        List.of(0),
                        firstOfEachKind,
                        List.of(events.size()),
                        byNode.subList(0, Math.min(OPENING, byNode.size())),
                        finds.subList(Math.max(0, finds.size() - MOST_FINDS), finds.size()),
                        spread(byNode),
                        spread(after(StepSize.PHASE::stopsAt)),
                        spread(after(event -> true)))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Sentences on the steps that are not among those kept. Empty when all are. */
    String leftOut(Set<Integer> kept) {
        Map<Event.Type, Long> missing = IntStream.rangeClosed(1, events.size())
                .filter(position -> !kept.contains(position))
                .mapToObj(position -> events.get(position - 1).type())
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        if (missing.isEmpty()) {
            return "";
        }
        return "To stay small, this page has %s of the run's %s steps. It leaves out %s."
                .formatted(
                        kept.size() - 1,
                        events.size(),
                        missing.entrySet().stream()
                                .map(kind -> counted(kind.getKey(), kind.getValue()))
                                .collect(Collectors.joining(", ")));
    }

    private static String counted(Event.Type type, long count) {
        return switch (type) {
            case ROUTES_FOUND -> Notation.count(count, "find") + " of better routes";
            case NODE_STARTED -> Notation.count(count, "start") + " of a node";
            case PRICED -> Notation.count(count, "iteration") + " of column generation";
            case RELAXED -> Notation.count(count, "solved LP");
            case CUTS_ADDED -> Notation.count(count, "round") + " of cuts";
            case MEMORY_GROWN -> Notation.count(count, "enlargement") + " of the ng-sets";
            case TRANSITIONS_DROPPED -> Notation.count(count, "round") + " of dropping transitions";
            case ENUMERATED -> Notation.count(count, "listing") + " of a pool of routes";
            case POOL_SOLVED -> Notation.count(count, "solved pool");
            case DIVED -> Notation.count(count, "step") + " of a dive";
            case NODE_SOLVED -> Notation.count(count, "result") + " of a node";
            case NODE_OPENED -> Notation.count(count, "opening") + " of a node";
            case BOUNDS_FIXED -> Notation.count(count, "round") + " of fixing";
            case CANDIDATE_TRIED -> Notation.count(count, "trial") + " of a candidate";
            case BRANCHED -> Notation.count(count, "branching");
            case NODES_PRUNED -> Notation.count(count, "pruning") + " of the queue";
            case REPLIED -> Notation.count(count, "answer") + " of a supplied part";
            case DUAL_ASCENDED -> "the dual ascent";
            case FINISHED -> "the result";
        };
    }

    private List<Integer> after(Predicate<Event> wanted) {
        return IntStream.rangeClosed(1, events.size())
                .filter(position -> wanted.test(events.get(position - 1)))
                .boxed()
                .toList();
    }

    /** In an order of which every beginning is spread evenly: by the bits of the index, read backwards. */
    private static List<Integer> spread(List<Integer> positions) {
        return IntStream.range(0, positions.size())
                .boxed()
                .sorted(Comparator.comparing(Integer::reverse, Integer::compareUnsigned))
                .map(positions::get)
                .toList();
    }
}
