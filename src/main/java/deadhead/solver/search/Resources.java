package deadhead.solver.search;

import deadhead.solver.common.Budget;
import deadhead.solver.common.EventLog;
import deadhead.solver.common.Monitor;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Workers;
import deadhead.solver.tree.Incumbent;
import deadhead.trace.Settings;

/** All that a run has before its search is put together. Only the classes that assemble parts see it whole. */
public record Resources(
        Problem problem,
        Settings settings,
        Budget budget,
        Workers workers,
        Monitor monitor,
        EventLog log,
        Incumbent incumbent) {}
