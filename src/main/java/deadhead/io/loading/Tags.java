package deadhead.io.loading;

import static java.util.stream.Collectors.joining;

import deadhead.io.csv.Titles;
import deadhead.io.text.TextLine;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a map says of a way or a node. The keys and their meanings are those of OpenStreetMap's wiki. */
public final class Tags {
    /** Who may pass, the most specific key first. */
    private static final List<String> DRIVING = List.of("motorcar", "motor_vehicle", "vehicle", "access");

    private static final List<String> WALKING = List.of("foot", "access");

    private static final Pattern CLOSED = Pattern.compile("no|private");
    private static final Pattern STOPS_CARS = Pattern.compile(
            "bollard|block|chain|cycle_barrier|motorcycle_barrier|jersey_barrier|planter|log|debris|bus_trap"
                    + "|sump_buster|stile|kissing_gate|(full-height_)?turnstile|fence|wall|barrier_board");
    private static final Pattern ONE_WAY = Pattern.compile("(?i)y|yes|true|-?1(\\.0)?|reverse|reversible|FT|TF");
    private static final Pattern TWO_WAY = Pattern.compile("(?i)n|no|false|0(\\.0)?|alternating");

    /** OSMnx keeps all the values of the ways that it merges, as a list of JSON or of Python. GDAL writes (2:a,b). */
    private static final Pattern LIST = Pattern.compile("\\[(.*)]|\\{(.*)}|\\(\\d+:(.*)\\)", Pattern.DOTALL);

    private static final Pattern ITEM = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^,\\s][^,]*)");

    /** GDAL gathers the tags that have no column of their own under "other_tags". */
    private static final Pattern OTHER_TAG = Pattern.compile("\"([^\"]+)\"=>\"([^\"]*)\"");

    public static final Tags NONE = new Tags(Map.of());

    private final Map<String, String> values = new LinkedHashMap<>();

    /** Keys count in lower case, and a blank value counts as none. */
    public Tags(Map<String, String> given) {
        given.forEach(this::put);
        OTHER_TAG.matcher(get("other_tags")).results().forEach(tag -> put(tag.group(1), tag.group(2)));
    }

    /** A street's name, with those of merged ways side by side. */
    public static String name(String value) {
        return value.matches("(?s)\\[\\s*['\"].*['\"]\\s*]|\\(\\d+:.*\\)")
                ? items(value).collect(joining(" / "))
                : value;
    }

    public Set<String> keys() {
        return values.keySet();
    }

    /** Empty if there is no such key. */
    public String get(String key) {
        return values.getOrDefault(key, "");
    }

    /** The one value of the key, or the several that it lists. */
    public List<String> all(String key) {
        return items(get(key))
                .flatMap(item -> Arrays.stream(item.split(";")))
                .map(item -> item.strip().toLowerCase(Locale.ROOT))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Whether no vehicle may enter, and with {@code walking} no walker either. */
    public boolean isClosed(boolean walking) {
        return says(DRIVING, CLOSED) && (!walking || says(WALKING, CLOSED));
    }

    /** Whether it is a barrier that cannot be passed. A gate can, unless it is locked or closed. */
    public boolean blocks(boolean walking) {
        if (get("barrier").isEmpty() || get("barrier").equals("no")) {
            return false;
        }
        boolean stopsCars = DRIVING.stream().noneMatch(values::containsKey) && has("barrier", STOPS_CARS);
        return get("locked").equals("yes") || isClosed(walking) || (stopsCars && !walking);
    }

    /** Motorways and roundabouts are one-way unless they say otherwise. */
    public boolean isOneWay() {
        String key = keys().stream()
                .filter(title -> Titles.ONE_WAY.matcher(TextLine.plain(title)).matches())
                .findFirst()
                .orElse("");
        return has(key, ONE_WAY)
                || (!has(key, TWO_WAY) && (isRoundabout() || all("highway").contains("motorway")));
    }

    public boolean isRoundabout() {
        return all("junction").contains("roundabout") || all("junction").contains("circular");
    }

    private boolean says(List<String> keys, Pattern value) {
        return keys.stream().filter(values::containsKey).limit(1).anyMatch(key -> has(key, value));
    }

    private boolean has(String key, Pattern value) {
        return all(key).stream().anyMatch(value.asMatchPredicate());
    }

    private void put(String key, String value) {
        if (!value.isBlank()) {
            values.putIfAbsent(key.toLowerCase(Locale.ROOT), value.strip());
        }
    }

    private static Stream<String> items(String value) {
        Matcher list = LIST.matcher(value);
        return list.matches() ? ITEM.matcher(matched(list)).results().map(Tags::matched) : Stream.of(value);
    }

    /** The text of whichever alternative has matched. */
    private static String matched(MatchResult match) {
        return IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }
}
