package deadhead.solver.pricing;

import deadhead.solver.common.Budget;
import deadhead.solver.common.LimitReached;

/** Counts what one labelling does, and ends it past its allowance. The count does not depend on the clock. */
final class LabellingWork {
    static final long ANY = Long.MAX_VALUE;

    private static final int BYTES_PER_LABEL = 80;

    /** A label takes about as long as this many comparisons. */
    private static final int WORK_PER_LABEL = 2000;

    /** About how many pairs of labels were compared. */
    long comparisons;

    final Budget budget;
    private final long most;
    private long labels;

    LabellingWork(Budget budget, long most) {
        this.budget = budget;
        this.most = most;
    }

    /** The allowance of about so many labels. */
    static LabellingWork ofLabels(Budget budget, int labels) {
        return new LabellingWork(budget, (long) WORK_PER_LABEL * labels);
    }

    /** Throws {@link TooHard} once the work is used up. */
    void count(int moreLabels, LabelMemory memories) {
        labels += moreLabels;
        budget.countLabels(moreLabels);
        budget.check();
        if (labels * (BYTES_PER_LABEL + 8L * memories.words) > budget.memory()) {
            throw new LimitReached("Pricing needs more labels than fit in memory. Smaller ng-sets need fewer.");
        }
        if (comparisons + WORK_PER_LABEL * labels > most) {
            throw new TooHard();
        }
    }
}
