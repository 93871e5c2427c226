package deadhead.solver.branching;

import deadhead.solver.common.Problem;
import deadhead.solver.master.ColumnGeneration;
import deadhead.solver.master.Master;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.RouteSpace;
import deadhead.trace.Branching;
import deadhead.trace.Constraint;
import deadhead.trace.Restrictions;
import deadhead.trace.Trial;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** VI.2(a): estimates both children of a few candidates, with heuristic pricing and no new cuts. */
public final class StrongBranching {
    /** With shortcuts, an estimate stops after this many rounds of pricing. */
    private static final int SHORT_ROUNDS = 2;

    private final Problem problem;

    public StrongBranching(Problem problem) {
        this.problem = problem;
    }

    /** Each estimate has a master of its own, so they run side by side and cannot affect each other. */
    public List<Trial> test(List<Branching> candidates, Restrictions restrictions, WarmStart start, RouteSpace space) {
        List<Constraint> branches = candidates.stream()
                .flatMap(candidate -> Stream.of(candidate.down(), candidate.up()))
                .toList();
        List<Double> values =
                problem.workers().map(branches, branch -> estimate(restrictions.and(branch), start, space));
        return IntStream.range(0, candidates.size())
                .mapToObj(i -> {
                    double left = values.get(2 * i);
                    double right = values.get(2 * i + 1);
                    return new Trial(candidates.get(i), left, right, score(left, right));
                })
                .toList();
    }

    /** The trial of largest σ. Among infinite ones the better weak side wins, and among equals the first. */
    public Trial best(List<Trial> trials) {
        Trial best = trials.get(0);
        for (Trial trial : trials) {
            boolean bothInfinite = Double.isInfinite(trial.score()) && Double.isInfinite(best.score());
            boolean better = bothInfinite
                    ? Math.min(trial.left(), trial.right())
                            > Math.min(best.left(), best.right())
                                    + problem.precision().tolerance()
                    : trial.score() > best.score() + problem.precision().tolerance();
            best = better ? trial : best;
        }
        return best;
    }

    /** (VI.4). */
    private double score(double left, double right) {
        double alpha = problem.settings().alpha();
        return (alpha == 0 ? 0 : alpha * Math.min(left, right))
                + (alpha == 1 ? 0 : (1 - alpha) * Math.max(left, right));
    }

    private double estimate(Restrictions restrictions, WarmStart start, RouteSpace space) {
        try (Master master = new Master(problem, restrictions, start)) {
            return new ColumnGeneration(problem, master, restrictions, space)
                    .estimate(problem.settings().shortcuts() ? SHORT_ROUNDS : Integer.MAX_VALUE);
        }
    }
}
