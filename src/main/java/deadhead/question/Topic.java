package deadhead.question;

/** The parts of the algorithm that can be practised, in the order in which a node meets them. */
public enum Topic {
    MASTER("The master", "zₑ from λ, smoothing, subset rows and Ryan-Foster"),
    PRICING("Pricing", "reduced costs, ng-routes and dominance"),
    CUTS("Cuts", "odd and capacity cuts, and finding a violated set"),
    BOUNDS("Bounds", "the Lagrangian bound, and reduced cost fixing"),
    BRANCHING("Branching", "the edge, its two constraints, and strong branching"),
    SEARCH("Search", "the lower bound, pruning, and the next node"),
    EXAM("Exam questions", "a whole iteration, and a cut from its set to the prices, in linked parts");

    public final String title;
    public final String contents;

    Topic(String title, String contents) {
        this.title = title;
        this.contents = contents;
    }
}
