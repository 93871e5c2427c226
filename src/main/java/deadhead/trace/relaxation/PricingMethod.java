package deadhead.trace.relaxation;

/**
 * How an iteration looked for routes.
 *
 * @param labelsKept how many labels go on at one service, or in one window of its loads; 0 where there is no such limit
 * @param windows into how many windows the loads up to Q are divided; 0 where they are not
 * @param mostRoutes how many routes it may return
 */
public record PricingMethod(Kind kind, int labelsKept, int windows, int mostRoutes) {
    /** Only exact pricing proves anything. */
    public enum Kind {
        LOCAL_SEARCH,
        BEAM,
        LOAD_WINDOWS,
        EXACT,
        SUPPLIED,
        /** A look through the enumerated routes. */
        POOL
    }
}
