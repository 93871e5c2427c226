package deadhead.walkthrough.separation;

import deadhead.explain.Explanation;
import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.figure.map.MapScene;
import deadhead.model.Boundary;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** The integer program that finds no capacity cut. In a small town, trying every set checks its answer. */
record CapacityProof(Separated at) {
    private static final int MOST_VERTICES = 16;
    private static final int SHOWN = 6;

    Slide slide() {
        Explanation words = new Explanation(
                "The integer program finds no set",
                "It has a 0 or 1 for each vertex, in S or not, and a whole number k, at most the vehicles that the demand of S needs. Branch-and-bound on it proves that the objective cannot go under 0, so no capacity cut is violated.",
                "minimise z(δ(S)) + required edges across − 2k");
        MapScene scene = at.scene(List.of(), List.of());
        int others = at.instance.vertices().size() - 1;
        return others < MOST_VERTICES
                ? new Slide(
                        "As a check, all %d sets without the depot are tried here. These have the least objective."
                                .formatted((1 << others) - 1),
                        leastSets(),
                        words,
                        scene)
                : new Slide(
                        "Up to %d vertices, all sets are tried here as a check.".formatted(MOST_VERTICES),
                        Picture.NONE,
                        words,
                        scene);
    }

    private SlideTable leastSets() {
        List<Table.Row> rows = LongStream.range(1, 1L << at.instance.vertices().size())
                .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                .filter(set -> !set.get(at.instance.depot()))
                .map(at::boundary)
                .sorted(Comparator.comparingDouble(this::objective))
                .limit(SHOWN)
                .map(set -> new Table.Row(
                        null,
                        at.say.set(set.vertices()),
                        Notation.number(at.across(set)),
                        String.valueOf(set.required()),
                        String.valueOf(set.vehicles()),
                        Notation.number(objective(set))))
                .toList();
        return new SlideTable(List.of("S", "z(δ(S))", "req. across", "k(S)", "objective"), rows);
    }

    private double objective(Boundary set) {
        return at.across(set) + set.required() - 2.0 * set.vehicles();
    }
}
