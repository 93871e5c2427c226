package deadhead.trace.relaxation;

import deadhead.trace.relaxation.Inequality.Family;
import java.util.List;

/**
 * Why an LP got no further cut.
 *
 * @param searched the families that were sought in its last solution
 * @param byMip whether the search for capacity cuts went on to the integer program
 */
public record SeparationEnd(Reason reason, List<Family> searched, boolean byMip) {
    public static SeparationEnd unsearched(Reason reason) {
        return new SeparationEnd(reason, List.of(), false);
    }

    /** All but the first leave the last solution unsearched. */
    public enum Reason {
        NONE_FOUND,
        /** The bound prunes the node anyway. */
        PRUNED,
        /** The last rounds gained too little. */
        TAILING_OFF
    }
}
