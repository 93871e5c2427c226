package deadhead.walkthrough.pricing;

/**
 * What a forward labelling did. The depot's own label is not counted.
 *
 * @param unreachable the services refused because the node's bounds close every way to them
 * @param least the least reduced cost of the routes that it found; infinite if there is none
 * @param complete whether it ran to its end, so that no ng-route has a lower reduced cost
 */
record LabelCounts(
        int kept,
        int dominated,
        int refusedForLoad,
        int refusedByMemory,
        int unreachable,
        double least,
        boolean complete) {
    public int made() {
        return kept + dominated;
    }

    /** Each is a label, or a refusal. */
    public int extensions() {
        return made() + refusedForLoad + refusedByMemory + unreachable;
    }

    int of(Fate fate) {
        return switch (fate) {
            case KEPT -> kept;
            case LOAD -> refusedForLoad;
            case MEMORY -> refusedByMemory;
            case DOMINATED -> dominated;
            case NO_WAY -> unreachable;
        };
    }
}
