import deadhead.api.parts.*;
import java.util.*;

/*
 * Exercise node-selection. Node selection: dive, and then best-first.
 *
 * Return the open node that is to be branched on next. Nodes whose bound reaches the cutoff are
 * pruned, and until the search has met a node with whole z, the cutoff is infinite.
 *
 * While it is infinite, take a deepest node. That is a dive, and it soon reaches a whole z. From then
 * on take a node of least bound, which raises the lower bound fastest. Ties may go either way.
 *
 * In the window, a heuristic finds a cutoff before the search begins. To see your dive there, start
 * with --heuristic none, or turn the first routes off in the settings.
 *
 * Example. Node 2 is open at depth 1 with the bound 100, and node 5 at depth 3 with the bound 104.
 * With no cutoff, take node 5. With a cutoff of 110, take node 2.
 */
public class DiveFirst implements NodeSelection {
    @Override
    public Node select(Town town, List<Node> open, double cutoff) {
        throw new UnsupportedOperationException("not written yet");
    }
}
