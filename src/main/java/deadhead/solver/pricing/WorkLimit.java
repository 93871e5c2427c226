package deadhead.solver.pricing;

import deadhead.trace.relaxation.Duals;
import java.util.Optional;

/** How much work an exact pricing may take at one node. Once one has exceeded it, none is tried there again. */
public final class WorkLimit {
    /** A few seconds' worth of comparisons. */
    private static final long AT_THE_ROOT = 3_000_000_000L;

    private long most;

    public WorkLimit(long most) {
        this.most = most;
    }

    public static WorkLimit none() {
        return new WorkLimit(LabellingWork.ANY);
    }

    /** Each level of the tree adds the root's allowance, so that a proof is reached in the end. */
    public static WorkLimit atDepth(int depth) {
        return new WorkLimit(AT_THE_ROOT * (1 + depth));
    }

    public Optional<Pricing.Answer> exact(Pricing pricing, Duals duals) {
        Optional<Pricing.Answer> answer = most > 0 ? pricing.exact(duals, most) : Optional.empty();
        most = answer.isPresent() ? most : 0;
        return answer;
    }
}
