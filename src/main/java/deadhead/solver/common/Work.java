package deadhead.solver.common;

/** The kinds of work whose time a run reports. */
public enum Work {
    LP,
    PRICING,
    SEPARATION,
    HEURISTICS
}
