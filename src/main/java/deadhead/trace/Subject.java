package deadhead.trace;

import deadhead.model.Route;

/** Something that can be pointed at, in any view. */
public sealed interface Subject {
    record OfNode(int id) implements Subject {}

    record OfEdge(int id) implements Subject {}

    record OfVertex(int id) implements Subject {}

    record OfCut(Cut cut) implements Subject {}

    record OfRoute(Route route) implements Subject {}

    record OfBranching(Branching branching) implements Subject {}
}
