import deadhead.api.parts.*;
import java.util.*;
import java.util.function.Function;

/*
 * Exercise branching. A branching rule: strong branching, or pseudo-costs.
 *
 * Each candidate is an edge whose z is fractional, and those nearest to a half come first. Return one
 * of them. The search then gives the node two children, with z rounded down and up. A good choice
 * lifts the bounds of both children, and so keeps the tree small.
 *
 * probe.apply(candidate) estimates the LP values of the two children, down and up. An estimate can be
 * infinite. You may probe at most 5 candidates at a node. The chapter's rule probes the first 5, and
 * takes the one with the largest score
 *
 *     0.75 * min(down, up) + 0.25 * max(down, up)
 *
 * You may write that rule, or try to beat it. With pseudo-costs, you remember how far a probe of
 * candidate.edges() lifted the children above node.bound(), and go by that at later nodes. The fields
 * of this class last for one run.
 *
 * The check counts the nodes that the chapter's rule saves against always taking the first candidate.
 * Full marks need half of that saving.
 *
 * Example. A node has the bound 100. Candidate A gives the estimates 101 and 110, for a score of
 * 103.25. Candidate B gives 104 and 105, for 104.25. B wins, because the weaker child is what holds
 * the bound down.
 */
public class Branching implements BranchingRule {
    @Override
    public Candidate choose(
            Town town, Node node, double[] z, List<Candidate> candidates, Function<Candidate, Probe> probe) {
        throw new UnsupportedOperationException("not written yet");
    }
}
