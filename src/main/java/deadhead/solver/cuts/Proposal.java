package deadhead.solver.cuts;

import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;

/** An inequality that a separator has found. {@link CutPool#admit} decides whether it becomes a cut. */
public record Proposal(Inequality inequality, Cut.Method method) {}
