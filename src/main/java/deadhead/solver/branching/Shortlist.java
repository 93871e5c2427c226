package deadhead.solver.branching;

import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Trial;
import java.util.List;

/** Chooses the candidates that strong branching tries. */
public interface Shortlist {
    /** The chapter's: the first few by the branching rule. */
    Shortlist FIRST = (ranked, places) -> ranked.stream().limit(places).toList();

    List<Branching> of(List<Branching> ranked, int places);

    /** Told of each trial, and of the value of the node at which it was made. */
    default void note(Trial trial, double parentValue) {}
}
