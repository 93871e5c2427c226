package deadhead.ui.controller;

import deadhead.model.Boundary;
import deadhead.model.Route;
import deadhead.solver.Solver;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.Priced;
import deadhead.trace.Milestone;
import deadhead.trace.StepSize;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.ui.model.Focus;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Notice;
import deadhead.ui.model.Workbench;
import deadhead.walkthrough.pricing.OwnRoute;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lets the learner decide in the algorithm's place: which node, which branching, which cut, which route. */
public final class LearnerChoices {
    private final Workbench model;
    private final Playback playback;
    private final UserSettings userSettings;
    private final Jobs jobs;

    LearnerChoices(Workbench model, Playback playback, UserSettings userSettings, Jobs jobs) {
        this.model = model;
        this.playback = playback;
        this.userSettings = userSettings;
        this.jobs = jobs;
    }

    /** Turns a mode on, or off again, and runs to the first moment at which it has something to offer. */
    public void toggle(Mode mode) {
        model.mode.set(model.mode.get() == mode ? Mode.WATCH : mode);
        model.select(null);
        if (model.mode.get() == Mode.PRICE) {
            beginPricing();
        } else if (model.mode.get() != Mode.WATCH
                && model.state().node(Event.ROOT).relaxation() == null) {
            playback.runUntil(Milestone.SOLVED);
        }
    }

    /** A click on the map, the tree or the queue. It is a choice where one is awaited, and otherwise a selection. */
    public void pick(@Nullable Selection selection) {
        SearchState state = model.state();
        boolean branching = model.mode.get() == Mode.BRANCH;
        Optional<Branching> candidate = state.awaitsBranching().stream()
                .flatMap(opened -> opened.candidates().stream())
                .filter(each -> isAbout(each.quantity(), selection))
                .findFirst();
        // A click on an outlined vertex branches on its degree, unless a set is already being formed.
        boolean forming = model.mode.get() == Mode.CUT
                || (model.offersBranching() && (candidate.isEmpty() || !model.learning.ownSet.isEmpty()));
        Optional<OwnRoute> own = model.ownRoute();
        if (own.isPresent()
                && selection instanceof Selection.OfEdge edge
                && state.instance().edge(edge.id()).required()) {
            model.select(null);
            model.learning.ownServices.setAll(
                    own.get().clicking(state.instance().edge(edge.id())));
        } else if (forming && selection instanceof Selection.OfVertex vertex) {
            toggleVertex(vertex.id());
        } else if (branching
                && state.awaitsNode()
                && selection instanceof Selection.OfNode node
                && state.node(node.id()).status() == NodeState.Status.OPEN) {
            open(node.id());
        } else if (branching && candidate.isPresent()) {
            branchOn(candidate.get());
        } else {
            model.select(
                    selection instanceof Selection.OfNode
                                    || !Objects.equals(selection, model.focus().selection())
                            ? selection
                            : null);
        }
    }

    public void open(int node) {
        choose(
                model.state().position(),
                new Choice.OpenNode(node),
                Milestone.OPENED.or(event ->
                        event instanceof NodesPruned pruned && pruned.nodes().contains(node)));
    }

    /** Solves both children, so that they can be seen side by side. */
    public void branchOn(Branching branching) {
        int right = model.state().nodes().size() + 1;
        choose(model.state().position(), new Choice.BranchOn(branching.quantity()), Milestone.SOLVED.at(right));
    }

    /** The branching on the learner's set S, if its z(δ(S)) is fractional at the node that is being opened. */
    public Optional<Branching> ownSetBranching() {
        Quantity.Cutset set = new Quantity.Cutset(List.copyOf(model.learning.ownSet));
        return Optional.ofNullable(model.focus().node().relaxation())
                .flatMap(solution -> set.branching(model.state().instance(), solution.z()));
    }

    /** Whether this family's cut on S is violated at the selected node, and can be added there. */
    public boolean canAdd(Family family) {
        NodeState node = model.focus().node();
        Relaxation relaxation = node.relaxation();
        return relaxation != null
                && model.state().cuttingPoint(node).isPresent()
                && family.on(Boundary.of(model.state().instance(), model.learning.ownSet))
                                .violation(relaxation.z())
                        > Cut.MIN_VIOLATION;
    }

    /** The run goes on from the moment that the node had this z. */
    public void add(Family family) {
        Choice cut = new Choice.AddCut(
                family, model.learning.ownSet.stream().sorted().toList());
        int position = model.state().cuttingPoint(model.focus().node()).orElseThrow();
        model.learning.ownSet.clear();
        choose(position, cut, Milestone.SOLVED);
    }

    /** The iteration on screen takes this route in place of its own, and the run goes on from there. */
    public void add(Route route) {
        choose(model.state().position() - 1, new Choice.AddRoute(route), Milestone.ITERATION);
    }

    /** Goes on to the next duals, or back to the run's first ones when it is over. */
    public void nextDuals() {
        model.follow();
        if (model.state().result().isPresent()) {
            playback.goTo(0);
        }
        playback.runUntil(Milestone.ITERATION);
    }

    /** Undoes the learner's last move, and returns to the moment at which it was made. */
    public void takeBack() {
        Run run = model.session().run();
        Choice last = run.moves().get(run.moves().size() - 1).choice();
        Run before = run.withoutLastMove();
        model.open(model.session().takingUp(before, before.events().size()), model.positions());
        if (last instanceof Choice.AddRoute) {
            playback.advance(Milestone.ITERATION);
        }
    }

    public void hint() {
        Focus asked = model.focus();
        Relaxation relaxation = asked.node().relaxation();
        if (relaxation == null) {
            return;
        }
        jobs.run(
                "Looking for a violated cut",
                () -> Solver.violatedCut(asked.state().instance(), relaxation.z(), Jobs.untilInterrupted()),
                cut -> {
                    if (model.focus().node().equals(asked.node())) {
                        model.select(null);
                        model.learning.ownSet.clear();
                        cut.ifPresent(found -> model.learning.ownSet.addAll(found.vertices()));
                        model.messages.notice.set(
                                cut.isPresent()
                                        ? Notice.NONE
                                        : new Notice(
                                                "This z violates no cut of either family."
                                                        + (separatesItself()
                                                                ? " Turn automatic separation off to find the cuts yourself."
                                                                : ""),
                                                false));
                    }
                });
    }

    public boolean separatesItself() {
        return !model.session().settings().cuts().separated().isEmpty();
    }

    /** Begins the run again with separation on or off for as long as You cut lasts, and solves the root. */
    public void setSeparation(boolean automatic) {
        model.messages.clear();
        userSettings.keep(userSettings.own());
        playback.restart(model.session().settings().withSeparation(automatic));
        playback.runUntil(Milestone.SOLVED);
    }

    private void beginPricing() {
        model.pace.stepSize.set(StepSize.ITERATION);
        model.follow();
        if (model.state().last(Priced.class).isPresent()) {
            model.detail.goToFrame(0);
        } else {
            nextDuals();
        }
    }

    private void toggleVertex(int vertex) {
        model.select(null);
        boolean depot = vertex == model.state().instance().depot();
        model.messages.notice.set(
                depot
                        ? new Notice(
                                "The depot cannot be in S: δ(S) is what vehicles cross to get from the depot to S and back.",
                                false)
                        : Notice.NONE);
        if (!depot && !model.learning.ownSet.remove(vertex)) {
            model.learning.ownSet.add(vertex);
        }
    }

    private void choose(int position, Choice choice, Predicate<Event> until) {
        Run.Move move = new Run.Move(position, choice);
        if (!model.session().offer(move)) {
            model.open(model.session().takingUp(model.session().run().divergingAt(move), position), model.positions());
        }
        model.follow();
        playback.advance(until);
    }

    private static boolean isAbout(Quantity quantity, @Nullable Selection selection) {
        return (selection instanceof Selection.OfEdge edge && quantity.equals(new Quantity.Deadheading(edge.id())))
                || (selection instanceof Selection.OfVertex vertex
                        && quantity.equals(new Quantity.Degree(vertex.id())));
    }
}
