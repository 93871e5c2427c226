package deadhead.ui.model;

import deadhead.explain.Notation;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Result;
import deadhead.trace.state.Bounds;
import deadhead.trace.state.Run;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The learner's run against the solver's, in bound and in nodes.
 *
 * <p>Finished runs mostly end on the same bound. So the bounds are compared after equally many nodes: as many as the
 * learner's run had solved once their last choice had taken effect.
 */
public final class Score {
    private final ComparedRun yours;
    private final ComparedRun solvers;
    private final Notation say;
    private final int checkpoint;

    /** A supplied part chooses to the very end, so there the checkpoint is as far as both runs have come. */
    private final boolean supplied;

    private Score(ComparedRun yours, ComparedRun solvers) {
        this.yours = yours;
        this.solvers = solvers;
        Run run = yours.session().run();
        say = new Notation(run.instance());
        int lastChoice = run.moves().isEmpty()
                ? 0
                : run.moves().get(run.moves().size() - 1).position();
        int before = (int) run.events().stream()
                .limit(lastChoice)
                .filter(NodeSolved.class::isInstance)
                .count();
        // After the root, nodes are solved in pairs of children, and the bound rises only once both are known.
        int pastTheChoice = before + (before % 2 == 0 ? 1 : 2);
        supplied = run.hasReplies();
        checkpoint = supplied
                ? Math.max(
                        1,
                        Math.min(
                                yours.afterEachNode().size(),
                                solvers.afterEachNode().size()))
                : pastTheChoice;
    }

    /** There is one if the left side is the learner's. */
    public static Optional<Score> of(List<ComparedRun> sides) {
        return !sides.isEmpty() && sides.get(0).variant() == Variant.YOURS
                ? Optional.of(new Score(sides.get(0), sides.get(1)))
                : Optional.empty();
    }

    /** After how many solved nodes the bounds are compared. */
    public int checkpoint() {
        return checkpoint;
    }

    public String inBound() {
        String when = supplied
                ? "Lower bound after " + Notation.count(checkpoint, "node") + " each, as far as both runs go: "
                : checkpoint == 1
                        ? "Lower bound after the root, where you made your last choice: "
                        : "Lower bound after " + checkpoint + " nodes each, just past your last choice: ";
        OptionalDouble you = boundOf(yours);
        OptionalDouble solver = boundOf(solvers);
        if (you.isEmpty() || solver.isEmpty()) {
            return when + "not reached yet.";
        }
        String mine = say.cost(you.getAsDouble());
        String theirs = say.cost(solver.getAsDouble());
        // Bounds that read the same are a draw.
        return when
                + verdict(
                        mine,
                        theirs,
                        mine.equals(theirs) ? 0 : Double.compare(you.getAsDouble(), solver.getAsDouble()));
    }

    public String inNodes() {
        String what = "Nodes to the end, with the algorithm choosing wherever you did not: ";
        Optional<Result.Status> you = ending(yours);
        Optional<Result.Status> solver = ending(solvers);
        if (you.isEmpty() || solver.isEmpty()) {
            return what + "not reached yet.";
        }
        if (you.get() == Result.Status.LIMIT || solver.get() == Result.Status.LIMIT) {
            return what + "no score, as a run was stopped early.";
        }
        int mine = yours.afterEachNode().size();
        int theirs = solvers.afterEachNode().size();
        return what
                + verdict(Integer.toString(mine), Integer.toString(theirs), theirs - mine)
                + (you.equals(solver) ? "" : " But only one of the two ends with a proof.");
    }

    /** A search that has ended sooner keeps its last bound. */
    private OptionalDouble boundOf(ComparedRun side) {
        List<Bounds> bounds = side.afterEachNode();
        if (bounds.size() >= checkpoint) {
            return OptionalDouble.of(bounds.get(checkpoint - 1).lower());
        }
        return ending(side).isPresent()
                ? OptionalDouble.of(side.session().state().bounds().lower())
                : OptionalDouble.empty();
    }

    private static Optional<Result.Status> ending(ComparedRun side) {
        return side.session().state().result().map(Result::status);
    }

    private static String verdict(String you, String solver, int lead) {
        return "you %s, the solver %s. %s"
                .formatted(you, solver, lead > 0 ? "You win." : lead < 0 ? "The solver wins." : "A draw.");
    }
}
