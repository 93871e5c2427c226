package deadhead.ui.model;

import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;

/** The settings that a comparison can put on either side. Each changes one thing in those of the open run. */
public enum Variant {
    /** The open run itself, with the learner's choices. */
    YOURS("your run"),
    SOLVER("the solver"),
    CURRENT("current settings"),
    /** Any settings, which that side has been given. */
    OWN("own settings"),
    TEXTBOOK("textbook"),
    EXACT("exact"),
    STRONG("strong branching"),
    NO_STRONG("no strong branching"),
    FULL_STRONG("full strong branching"),

    EDGES("branch on edges"),
    SETS("branch on sets"),

    CUTS("with cuts"),
    NO_CUTS("no cuts"),
    NO_FIXING("no fixing"),
    NG_1("Δ = 1"),
    NG_8("Δ = 8"),
    BEST_FIRST("best-first"),
    DEPTH_FIRST("depth-first"),
    BREADTH_FIRST("breadth-first");

    private final String label;

    Variant(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public Settings of(Settings base) {
        return switch (this) {
            case YOURS, SOLVER, CURRENT, OWN -> base;
            case TEXTBOOK -> base.switchedTo(Settings.Preset.TEXTBOOK);
            case EXACT -> base.switchedTo(Settings.Preset.EXACT);
            case NO_STRONG -> base.with(draft -> draft.strongBranching = false);
            case STRONG, FULL_STRONG ->
                base.with(draft -> {
                    draft.strongBranching = true;
                    draft.fullStrongBranching = this == FULL_STRONG;
                    draft.candidates =
                            this == STRONG ? base.preset().settings().branches().candidates() : Settings.ALL_CANDIDATES;
                });

            case EDGES, SETS ->
                base.with(draft -> {
                    draft.set(Rule.CUTSET, this == SETS);
                    draft.set(Rule.EDGE, true);
                });

            case CUTS, NO_CUTS -> base.withSeparation(this == CUTS);
            case NO_FIXING -> base.with(draft -> draft.fixing = false);
            case NG_1, NG_8 -> base.with(draft -> draft.ng = this == NG_1 ? 1 : 8);
            case BEST_FIRST, DEPTH_FIRST, BREADTH_FIRST ->
                base.with(draft -> draft.order = Settings.Order.valueOf(name()));
        };
    }
}
