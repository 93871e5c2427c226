package deadhead.ui.controller;

import deadhead.model.Boundary;
import deadhead.solver.Solver;
import deadhead.trace.Branching;
import deadhead.trace.Choice;
import deadhead.trace.Cut;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Inequality.Family;
import deadhead.trace.Milestone;
import deadhead.trace.NodeState;
import deadhead.trace.Quantity;
import deadhead.trace.Relaxation;
import deadhead.trace.Run;
import deadhead.trace.SearchState;
import deadhead.trace.Subject;
import deadhead.ui.model.Focus;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Notice;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lets the learner decide in the algorithm's place: which node, which branching, which cut. */
public final class Coach {
    private final Workbench model;
    private final Transport transport;
    private final UserSettings userSettings;
    private final Jobs jobs;

    Coach(Workbench model, Transport transport, UserSettings userSettings, Jobs jobs) {
        this.model = model;
        this.transport = transport;
        this.userSettings = userSettings;
        this.jobs = jobs;
    }

    /** Turns a mode on, or off again, and runs to the first moment at which it has something to offer. */
    public void toggle(Mode mode) {
        model.mode.set(model.mode.get() == mode ? Mode.WATCH : mode);
        model.select(null);
        if (model.mode.get() != Mode.WATCH && model.state().node(Event.ROOT).relaxation() == null) {
            transport.runUntil(Milestone.SOLVED);
        }
    }

    /** A click on the map, the tree or the queue. It is a choice where one is awaited, and otherwise a selection. */
    public void pick(@Nullable Subject subject) {
        SearchState state = model.state();
        boolean branching = model.mode.get() == Mode.BRANCH;
        Optional<Branching> candidate = state.awaitsBranching().stream()
                .flatMap(opened -> opened.candidates().stream())
                .filter(each -> isAbout(each.quantity(), subject))
                .findFirst();
        if (model.mode.get() == Mode.CUT && subject instanceof Subject.OfVertex vertex) {
            toggleVertex(vertex.id());
        } else if (branching
                && state.awaitsNode()
                && subject instanceof Subject.OfNode node
                && state.node(node.id()).status() == NodeState.Status.OPEN) {
            open(node.id());
        } else if (branching && candidate.isPresent()) {
            branchOn(candidate.get());
        } else {
            model.select(
                    subject instanceof Subject.OfNode
                                    || !Objects.equals(subject, model.focus().subject())
                            ? subject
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
        choose(
                model.state().position(),
                new Choice.BranchOn(branching.quantity()),
                event -> event instanceof NodeSolved && event.node() == right);
    }

    /** Whether this family's cut on S is violated at the selected node, and can be added there. */
    public boolean canAdd(Family family) {
        NodeState node = model.focus().node();
        Relaxation relaxation = node.relaxation();
        return relaxation != null
                && model.state().cuttingPoint(node).isPresent()
                && family.on(Boundary.of(model.state().instance(), model.ownSet))
                                .violation(relaxation.z())
                        > Cut.MIN_VIOLATION;
    }

    /** The run goes on from the moment that the node had this z. */
    public void add(Family family) {
        Choice cut = new Choice.AddCut(family, model.ownSet.stream().sorted().toList());
        int position = model.state().cuttingPoint(model.focus().node()).orElseThrow();
        model.ownSet.clear();
        choose(position, cut, Milestone.SOLVED);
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
                        model.ownSet.clear();
                        cut.ifPresent(found -> model.ownSet.addAll(found.vertices()));
                        model.notice.set(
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
        model.notice.set(Notice.NONE);
        userSettings.keep(userSettings.own());
        transport.restart(model.session().settings().withSeparation(automatic));
        transport.runUntil(Milestone.SOLVED);
    }

    private void toggleVertex(int vertex) {
        model.select(null);
        boolean depot = vertex == model.state().instance().depot();
        model.notice.set(
                depot
                        ? new Notice(
                                "The depot cannot be in S: a cut counts the crossings needed to get from the depot to S and back.",
                                false)
                        : Notice.NONE);
        if (!depot && !model.ownSet.remove(vertex)) {
            model.ownSet.add(vertex);
        }
    }

    private void choose(int position, Choice choice, Predicate<Event> until) {
        Run.Move move = new Run.Move(position, choice);
        if (!model.session().offer(move)) {
            model.open(new Session(model.session().run().divergingAt(move), position), model.positions());
        }
        model.follow();
        transport.advance(until);
    }

    private static boolean isAbout(Quantity quantity, @Nullable Subject subject) {
        return (subject instanceof Subject.OfEdge edge && quantity.equals(new Quantity.Deadheading(edge.id())))
                || (subject instanceof Subject.OfVertex vertex && quantity.equals(new Quantity.Degree(vertex.id())));
    }
}
