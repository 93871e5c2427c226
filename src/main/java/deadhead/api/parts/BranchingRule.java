package deadhead.api.parts;

import java.util.List;
import java.util.function.Function;

/** Chooses what a node branches on. */
@FunctionalInterface
public interface BranchingRule {
    /**
     * Returns one of the candidates.
     *
     * @param z how often each edge is deadheaded in the node's solution
     * @param candidates two or more, those whose fraction is nearest to the target (usually 0.5) first
     * @param probe estimates both children of a candidate, at the cost of two LPs
     */
    Candidate choose(Town town, Node node, double[] z, List<Candidate> candidates, Function<Candidate, Probe> probe);
}
