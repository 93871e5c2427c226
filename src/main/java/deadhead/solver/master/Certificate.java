package deadhead.solver.master;

import deadhead.trace.relaxation.Relaxation;

/** A master's solution whose duals were priced exactly. Every solution costs at least {@code proven} plus the reduced cost of any one of its routes. */
public record Certificate(Relaxation relaxation, double proven) {}
