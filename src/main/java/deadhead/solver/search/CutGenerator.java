package deadhead.solver.search;

import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import java.util.List;
import java.util.stream.Stream;

/** Looks for cuts that a solution of one node's LP violates, and publishes those it finds. No cut ends the node's loop. */
public interface CutGenerator {
    Separated separate(Relaxation lp);

    /** The cuts of one round, and what to say if there are none. */
    record Separated(List<Cut> cuts, SeparationEnd end) {
        public static Separated nothing(SeparationEnd.Reason reason) {
            return new Separated(List.of(), SeparationEnd.unsearched(reason));
        }

        /** With the outcome of a search for more families. */
        public Separated and(List<Family> families, List<Cut> more) {
            List<Family> searched =
                    Stream.concat(end.searched().stream(), families.stream()).toList();
            return new Separated(
                    Stream.concat(cuts.stream(), more.stream()).toList(),
                    new SeparationEnd(end.reason(), searched, end.byMip()));
        }
    }
}
