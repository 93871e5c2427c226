package deadhead.explain;

import static java.util.stream.Collectors.joining;

import deadhead.model.Instance;
import deadhead.model.Units;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Where the problem that is solved is not quite the file's. Whatever states a result says so beside it. */
public final class Caveats {
    private Caveats() {}

    /** The text, followed by a sentence for each difference. */
    public static String after(String text, Instance instance) {
        return Stream.of(text, rounding(instance.units()), oneWayStreets(instance))
                .filter(sentence -> !sentence.isEmpty())
                .collect(joining(" "));
    }

    /** For routes that look ready to drive. A file may be silent on directions, so this is never empty. */
    public static String forDrivers(Instance instance) {
        return after(
                instance.geography().oneWayCount() > 0
                        ? ""
                        : "The routes treat every street as two-way, and ignore any one-way streets.",
                instance);
    }

    private static String rounding(Units units) {
        List<String> amounts = units.rounded().stream()
                .map(amount -> amount.name().toLowerCase(Locale.ROOT))
                .toList();
        return amounts.isEmpty()
                ? ""
                : "This holds for the rounded %s, and may not for the file's own numbers."
                        .formatted(Notation.list(amounts));
    }

    private static String oneWayStreets(Instance instance) {
        long count = instance.geography().oneWayCount();
        return count == 0
                ? ""
                : "The routes ignore one-way streets (%d of the %s), and may go the wrong way along them."
                        .formatted(count, Notation.count(instance.edges().size(), "edge"));
    }
}
