package deadhead.model;

/** One crossing of an edge: a service, or else deadheading. */
public record Step(int edge, int from, int to, boolean service) {
    public Step reversed() {
        return new Step(edge, to, from, service);
    }
}
