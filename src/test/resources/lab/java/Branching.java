import deadhead.api.parts.*;
import java.util.*;
import java.util.function.Function;

/** A model answer to the exercise branching. */
public class Branching implements BranchingRule {
    @Override
    public Candidate choose(
            Town town, Node node, double[] z, List<Candidate> candidates, Function<Candidate, Probe> probe) {
        Candidate best = candidates.get(0);
        double largest = Double.NEGATIVE_INFINITY;
        for (Candidate candidate : candidates.subList(0, Math.min(5, candidates.size()))) {
            Probe children = probe.apply(candidate);
            double score =
                    0.75 * Math.min(children.down(), children.up()) + 0.25 * Math.max(children.down(), children.up());
            if (score > largest + 1e-6) {
                largest = score;
                best = candidate;
            }
        }
        return best;
    }
}
