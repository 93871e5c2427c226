package deadhead.question;

import deadhead.model.Units;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.SearchState;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** The questions that can be asked of a run, in the order of a sheet. New ones go last, so that the others keep their numbers. */
public enum Kind {
    REDUCED_COST(Topic.PRICING, "A route's reduced cost"),
    NG_ROUTE(Topic.PRICING, "Is it an ng-route?"),
    DOMINANCE(Topic.PRICING, "Dominance"),
    ODD_CUT(Topic.CUTS, "The odd cut"),
    CAPACITY_CUT(Topic.CUTS, "The capacity cut"),
    VIOLATION(Topic.CUTS, "Is a cut violated?"),
    VIOLATED_SET(Topic.CUTS, "Find a violated set"),
    LAGRANGIAN_BOUND(Topic.BOUNDS, "The Lagrangian bound"),
    FIXING(Topic.BOUNDS, "Reduced cost fixing"),
    BRANCH_EDGE(Topic.BRANCHING, "The edge to branch on"),
    BRANCH_CONSTRAINTS(Topic.BRANCHING, "The two branches"),
    STRONG_BRANCHING(Topic.BRANCHING, "Strong branching"),
    LOWER_BOUND(Topic.SEARCH, "The global lower bound"),
    PRUNING(Topic.SEARCH, "Pruning"),
    NEXT_NODE(Topic.SEARCH, "The next node"),
    DEADHEADING(Topic.MASTER, "From λ to zₑ"),
    SMOOTHING(Topic.MASTER, "Dual smoothing"),
    SUBSET_ROW(Topic.MASTER, "A subset-row cut"),
    RYAN_FOSTER(Topic.MASTER, "Ryan-Foster branching"),
    WHOLE_ITERATION(Topic.EXAM, "From the duals to the bound"),
    WHOLE_CUT(Topic.EXAM, "From a set to the prices");

    public final Topic topic;
    public final String title;

    Kind(Topic topic, String title) {
        this.topic = topic;
        this.title = title;
    }

    /** Its name in files: "next-node". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** For each of its parts: 1 where a rule is looked up, and 2 where something is worked out. */
    public int points() {
        return switch (this) {
            case NG_ROUTE, DOMINANCE, ODD_CUT, BRANCH_EDGE, BRANCH_CONSTRAINTS, LOWER_BOUND, PRUNING, NEXT_NODE -> 1;
            default -> 2;
        };
    }

    public static boolean canBeAskedOf(SearchState state) {
        return followsTheChapter(state.settings()) && state.instance().units().equals(Units.WHOLE);
    }

    /** Empty unless this moment gives a fair question that is small enough for paper. */
    public Optional<Question> ask(SearchState state, Random random) {
        if (!canBeAskedOf(state)) {
            return Optional.empty();
        }
        Optional<Question> question =
                switch (this) {
                    case DEADHEADING -> new MasterQuestions(state, random).deadheading();
                    case SMOOTHING -> new MasterQuestions(state, random).smoothing();
                    case SUBSET_ROW -> new MasterQuestions(state, random).subsetRow();
                    case RYAN_FOSTER -> new MasterQuestions(state, random).ryanFoster();
                    case WHOLE_ITERATION -> new ExamQuestions(state, random).iteration();
                    case WHOLE_CUT -> new ExamQuestions(state, random).cut();
                    case REDUCED_COST -> new PricingQuestions(state, random).reducedCost();
                    case NG_ROUTE -> new PricingQuestions(state, random).ngRoute();
                    case DOMINANCE -> new DominanceQuestion(state, random).ask();
                    case ODD_CUT -> CutQuestions.at(state, random).flatMap(CutQuestions::oddCut);
                    case CAPACITY_CUT -> CutQuestions.at(state, random).flatMap(CutQuestions::capacityCut);
                    case VIOLATION -> CutQuestions.at(state, random).flatMap(CutQuestions::violation);
                    case VIOLATED_SET -> CutQuestions.at(state, random).flatMap(CutQuestions::violatedSet);
                    case LAGRANGIAN_BOUND -> new BoundQuestions(state, random).lagrangian();
                    case FIXING -> new BoundQuestions(state, random).fixing();
                    case BRANCH_EDGE -> new BranchingQuestions(state, random).edge();
                    case BRANCH_CONSTRAINTS -> new BranchingQuestions(state, random).constraints();
                    case STRONG_BRANCHING -> new BranchingQuestions(state, random).winner();
                    case NEXT_NODE -> new SearchQuestions(state, random).nextNode();
                    case LOWER_BOUND -> new SearchQuestions(state, random).lowerBound();
                    case PRUNING -> new SearchQuestions(state, random).pruning();
                };
        return question.filter(asked -> asked.exhibit().table().rows().size() <= Exhibit.MOST_ROWS);
    }

    /** Whether the run's next branching shows the answer. For the other kinds, the step on which they are asked does. */
    boolean isShownByBranching() {
        return this == NEXT_NODE || this == BRANCH_EDGE || this == STRONG_BRANCHING;
    }

    /**
     * The settings under which a small town is likely to give this question. With cuts it seldom has a tree, and after
     * the one-index LP it seldom needs a cut.
     */
    Settings settings() {
        boolean atRoot = topic != Topic.BRANCHING && topic != Topic.SEARCH && this != FIXING;
        return Settings.textbook().with(draft -> {
            draft.ng = 3;
            draft.cutFirst = false;
            draft.cutFamilies = atRoot ? draft.cutFamilies : Set.of();
            draft.strongBranching = atRoot || this == STRONG_BRANCHING || this == FIXING;
            // Good routes would prune the queue, but fixing needs them.
            draft.heuristic = draft.strongBranching && !atRoot ? draft.heuristic : Settings.Heuristic.CONSTRUCTION;
            draft.fixing = draft.strongBranching;
            draft.exactSeparation = atRoot ? Settings.ExactSeparation.NEVER : draft.exactSeparation;
        });
    }

    /** The questions state the chapter's rules, so a run under other ones could contradict their answers. */
    private static boolean followsTheChapter(Settings settings) {
        return !settings.accelerated()
                && !settings.pricing().enumeration()
                && !settings.search().roundBounds()
                && settings.search().order() == Settings.Order.BEST_FIRST
                && settings.branches().rules().equals(Set.of(Rule.EDGE))
                && settings.branches().criterion() == Settings.Criterion.SIGMA
                && Family.CUTSETS.containsAll(settings.cuts().families());
    }
}
