package deadhead.lab.check;

import deadhead.lab.Exercise;
import deadhead.model.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * How an exercise is marked.
 *
 * @param enough the share of what is possible that earns all the points
 * @param praise what full marks mean, given the number of towns and the percentage that was earned
 */
record Scheme(int points, double enough, String praise, List<Tier> tiers) {
    private static final String RIGHT = "Right on all %d towns.";

    static Scheme of(Exercise exercise) {
        return switch (exercise) {
            case REDUCED_COST -> exact(new Tier(10, 3, 2, 3, new ReducedCostCheck()));
            case Q_ROUTES -> exact(new Tier(20, 3, 2, 2, new PricingCheck(1, 20)));
            case NG_ROUTES ->
                exact(new Tier(30, 3, 2, 2, new PricingCheck(3, 20)), new Tier(10, 4, 3, 3, new PricingCheck(4, 3)));
            case ODD_CUTS ->
                exact(
                        new Tier(14, 4, 3, 4, new OddCutCheck(/* oneIndex= */ false)),
                        new Tier(6, 7, 5, 8, new OddCutCheck(/* oneIndex= */ true)));
            case CAPACITY_CUTS ->
                new Scheme(
                        20,
                        0.9,
                        "On %d towns, your cuts give %d%% of what exact separation adds to the bound.",
                        List.of(new Tier(10, 5, 5, 8, new CapacityCutCheck())));
            case BRANCHING ->
                new Scheme(
                        20,
                        0.5,
                        "On %d towns, your rule saves %d%% of the nodes that the chapter's rule saves.",
                        List.of(new Tier(8, 4, 3, 5, new BranchingCheck())));
            case NODE_SELECTION -> exact(new Tier(10, 4, 3, 5, new NodeSelectionCheck()));
            case SPLIT -> exact(new Tier(20, 3, 3, 3, new SplitCheck()));
        };
    }

    /** A point for each town. */
    private static Scheme exact(Tier... tiers) {
        return new Scheme(Arrays.stream(tiers).mapToInt(Tier::towns).sum(), 1, RIGHT, List.of(tiers));
    }

    int towns() {
        return tiers.stream().mapToInt(Tier::towns).sum();
    }

    /** So many towns of one size, the small ones first. */
    record Tier(int towns, int columns, int rows, int vehicles, TownCheck check) {
        Stream<Instance> draw(long seed) {
            return new SplittableRandom(seed).longs().mapToObj(each -> Towns.draw(columns, rows, vehicles, each));
        }
    }
}
