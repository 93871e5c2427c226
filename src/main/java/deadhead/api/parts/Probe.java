package deadhead.api.parts;

/** Estimates of the LP values of a candidate's two children. They are no bounds. One is infinite if no routes were found to fit. */
public record Probe(double down, double up) {}
