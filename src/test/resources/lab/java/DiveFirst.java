import deadhead.api.parts.*;
import java.util.*;

/** A model answer to the exercise node-selection. */
public class DiveFirst implements NodeSelection {
    @Override
    public Node select(Town town, List<Node> open, double cutoff) {
        if (Double.isInfinite(cutoff)) {
            return Collections.max(open, Comparator.comparingInt(Node::depth));
        }
        return Collections.min(open, Comparator.comparingDouble(Node::bound));
    }
}
