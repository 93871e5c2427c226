package deadhead.io.maps;

import deadhead.explain.Notation;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Tags;
import deadhead.io.maps.Way.Node;
import deadhead.io.text.Escapes;
import deadhead.io.text.Note;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the streets from a map's ways by their OpenStreetMap tags, and says which were kept and which left out. */
final class WayKinds {
    private static final Pattern ROAD = Pattern.compile(
            "(motorway|trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|service|road");
    private static final Pattern PATH =
            Pattern.compile("footway|path|pedestrian|cycleway|bridleway|steps|track|busway|driveway|parking_aisle");
    private static final Set<String> MINOR_SERVICE = Set.of("driveway", "parking_aisle");
    private static final String NO_HIGHWAY = "without a highway tag";
    private static final int MOST_LISTED = 12;

    private final List<Tagged> ways = new ArrayList<>();
    private final Map<Node, Tags> barriers = new HashMap<>();

    void add(Way way) {
        ways.add(new Tagged(way, kind(way.feature().tags())));
    }

    void add(Node node, Tags tags) {
        if (!tags.get("barrier").isEmpty()) {
            barriers.put(node, tags);
        }
    }

    boolean isEmpty() {
        return ways.isEmpty();
    }

    /** Whether some way is tagged as a road or a path. */
    boolean hasStreets() {
        return has(ROAD) || has(PATH);
    }

    /** The roads, with the paths if they are wanted or if there is nothing else. Without either, every line. */
    Streets streets(boolean paths, InstanceBuilder builder) {
        boolean walking = has(PATH) && (paths || !has(ROAD));
        boolean untagged = !hasStreets();
        Predicate<Tagged> isStreet = way -> untagged || way.is(ROAD) || (walking && way.is(PATH));
        Predicate<Tagged> isClosed = isStreet.and(way -> way.tags().isClosed(walking));
        List<Tagged> closed = those(isClosed);
        // A map of private grounds is meant for those who may enter them.
        boolean allClosed = closed.size() == those(isStreet).size();
        List<Tagged> kept = allClosed ? closed : those(isStreet.and(isClosed.negate()));

        explain(kept, those(isStreet.negate()), walking, builder);
        if (allClosed) {
            builder.note("Every street is closed to the public, so all of them are kept.");
        } else if (!closed.isEmpty()) {
            builder.note("Left out for being closed to vehicles, as by access=no or access=private: %s."
                    .formatted(hasStreets() ? tally(closed) : Notation.count(closed.size(), "line")));
        }
        long oneWay = kept.stream().filter(way -> way.tags().isOneWay()).count();
        if (oneWay > 0) {
            builder.note(Notation.count(oneWay, "one-way street") + " became two-way.");
        }
        builder.offersPaths = has(ROAD) && has(PATH);
        return new Streets(
                kept.stream().map(Tagged::way).toList(),
                barriers.entrySet().stream()
                        .filter(barrier -> barrier.getValue().blocks(walking))
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    private void explain(List<Tagged> kept, List<Tagged> others, boolean walking, InstanceBuilder builder) {
        if (!hasStreets()) {
            builder.note("Every %sline is kept as a street, %d in all."
                    .formatted(kept.size() < ways.size() ? "open " : "", kept.size()));
            return;
        }
        builder.note((has(ROAD) ? "Ways kept: " : "The map has no roads, so its paths are kept: ") + tally(kept) + ".");
        if (!others.isEmpty()) {
            String leftOut = "Ways left out: " + tally(others);
            builder.note(
                    !walking && has(PATH)
                            ? new Note(leftOut, "--paths keeps footways, tracks and driveways")
                            : Note.of(leftOut + "."));
        }
    }

    /** A way that was merged from several is a road if any of them was. */
    private static String kind(Tags tags) {
        if (tags.get("highway").isEmpty()) {
            return NO_HIGHWAY;
        }
        if (tags.get("area").equals("yes")) {
            return "area";
        }
        List<String> services = tags.all("service");
        boolean minor = !services.isEmpty() && MINOR_SERVICE.containsAll(services);
        List<String> kinds = tags.all("highway").stream()
                .map(highway -> highway.equals("service") && minor ? services.get(0) : highway)
                .toList();
        return Stream.of(ROAD, PATH)
                .flatMap(wanted -> kinds.stream().filter(wanted.asMatchPredicate()))
                .findFirst()
                .orElse(kinds.isEmpty() ? NO_HIGHWAY : kinds.get(0));
    }

    private List<Tagged> those(Predicate<Tagged> test) {
        return ways.stream().filter(test).toList();
    }

    private boolean has(Pattern kinds) {
        return ways.stream().anyMatch(way -> way.is(kinds));
    }

    /** As in "12 residential, 3 service", the commonest first. */
    private static String tally(List<Tagged> ways) {
        Map<String, Long> counts =
                ways.stream().collect(Collectors.groupingBy(Tagged::kind, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(MOST_LISTED)
                        .map(kind -> kind.getValue() + " "
                                + Escapes.oneLine(kind.getKey()).replace('_', ' '))
                        .collect(Collectors.joining(", "))
                + (counts.size() > MOST_LISTED ? " and others" : "");
    }

    private record Tagged(Way way, String kind) {
        Tags tags() {
            return way.feature().tags();
        }

        boolean is(Pattern kinds) {
            return kinds.matcher(kind).matches();
        }
    }
}
