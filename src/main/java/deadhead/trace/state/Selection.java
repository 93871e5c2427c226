package deadhead.trace.state;

import deadhead.model.Route;
import deadhead.trace.branching.Branching;
import deadhead.trace.relaxation.Cut;

/** Something that can be pointed at, in any view. */
public sealed interface Selection {
    record OfNode(int id) implements Selection {}

    record OfEdge(int id) implements Selection {}

    record OfVertex(int id) implements Selection {}

    record OfCut(Cut cut) implements Selection {}

    record OfRoute(Route route) implements Selection {}

    record OfBranching(Branching branching) implements Selection {}

    /** A frame of the walkthrough on screen. A click goes there, and picks nothing. */
    record OfFrame(int frame) implements Selection {}
}
