package deadhead.io.loading;

import deadhead.explain.Notation;
import deadhead.model.Instance;
import java.util.stream.Stream;

/** What an instance is good for, by its number of required edges. */
public enum Size {
    STEPPING(Instance.MOST_IN_A_SMALL_ONE, "this is small enough to follow step by step"),
    PROOF(100, "this is long to step through, and a proof of optimality is often in reach"),
    GOOD_ROUTES(Integer.MAX_VALUE, "a proof of optimality is unlikely: expect good routes and a lower bound");

    private final int mostRequired;
    private final String outlook;

    Size(int mostRequired, String outlook) {
        this.mostRequired = mostRequired;
        this.outlook = outlook;
    }

    public static Size of(Instance instance) {
        int required = instance.requiredEdges().size();
        return Stream.of(values())
                .filter(size -> required <= size.mostRequired)
                .findFirst()
                .orElseThrow();
    }

    public static String advice(Instance instance) {
        return "With %s, %s."
                .formatted(Notation.count(instance.requiredEdges().size(), "required edge"), of(instance).outlook);
    }
}
