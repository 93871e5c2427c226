package deadhead.model;

/** One crossing of an edge: a service, or else deadheading. */
public record Step(int edge, int from, int to, boolean service) {
    public static Step serving(int edge, int from, int to) {
        return new Step(edge, from, to, true);
    }

    public static Step deadheading(int edge, int from, int to) {
        return new Step(edge, from, to, false);
    }

    public Step reversed() {
        return new Step(edge, to, from, service);
    }
}
