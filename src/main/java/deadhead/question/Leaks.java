package deadhead.question;

import deadhead.explain.Notation;
import deadhead.figure.map.MapScene;
import deadhead.model.EdgeValues;
import java.util.Collections;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which one question of an exercise set can show the answer to another. */
final class Leaks {
    private Leaks() {}

    static boolean between(Exercise one, Exercise other) {
        return shows(one, other) || shows(other, one);
    }

    private static boolean shows(Exercise shown, Exercise asked) {
        boolean sameRun = shown.run().settings().equals(asked.run().settings());
        return switch (asked.kind()) {
            // A later tree shows which node was next.
            case NEXT_NODE -> sameRun && shown.kind().topic == Topic.SEARCH && shown.position() > asked.position();
            // On one tree, the next node and the lower bound are the same question.
            case LOWER_BOUND -> shown.kind() == Kind.NEXT_NODE && shown.position() == asked.position();
            // Another question on the same z outlines what the solver picked there.
            case BRANCH_EDGE, VIOLATED_SET -> share(shown, asked, Leaks::printedZ) || names(shown, asked);
            case STRONG_BRANCHING -> names(shown, asked);
            // A route that pricing has found is an ng-route, and the Lagrangian bound prints its reduced cost.
            case REDUCED_COST, NG_ROUTE, WHOLE_ITERATION -> share(shown, asked, scene -> scene.routes().stream());
            case WHOLE_CUT -> share(shown, asked, scene -> scene.emphases().stream());
            default -> false;
        };
    }

    private static boolean names(Exercise shown, Exercise asked) {
        return asked.question().key().right().stream()
                .map(option -> Pattern.compile("(?<!\\d)" + Pattern.quote(option.text()) + "(?!\\d)"))
                .anyMatch(name -> name.matcher(shown.question().text()).find());
    }

    private static boolean share(Exercise one, Exercise other, Function<MapScene, Stream<?>> parts) {
        return one.question().exhibit() instanceof Exhibit.OnMap first
                && other.question().exhibit() instanceof Exhibit.OnMap second
                && !Collections.disjoint(
                        parts.apply(first.scene()).toList(),
                        parts.apply(second.scene()).toList());
    }

    private static Stream<EdgeValues> printedZ(MapScene scene) {
        return Stream.ofNullable(scene.z())
                .map(z -> EdgeValues.of(z.size(), edge -> Math.abs(Notation.printed(z.get(edge)))));
    }
}
