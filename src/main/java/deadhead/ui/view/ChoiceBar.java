package deadhead.ui.view;

import atlantafx.base.theme.Styles;
import deadhead.explain.CutWords;
import deadhead.explain.Notation;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Neighbourhoods;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Documents;
import deadhead.ui.controller.LearnerChoices;
import deadhead.ui.controller.Practice;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import deadhead.walkthrough.pricing.OwnRoute;
import java.util.List;
import java.util.Optional;
import javafx.collections.ListChangeListener;
import javafx.collections.SetChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The bar that says what the learner can decide now, with a button for each choice. */
final class ChoiceBar extends HBox {
    private static final int MOST_BUTTONS = 4;

    private final Workbench model;
    private final LearnerChoices choices;
    private final Documents documents;
    private final Practice practice;

    ChoiceBar(Controller controller) {
        model = controller.model;
        choices = controller.choices;
        documents = controller.documents;
        practice = controller.practice;
        getStyleClass().addAll("row", "notice", "coach");
        Controls.onFocus(model, focus -> update());
        Controls.follow(this::update, model.mode, model.busyProperty(), model.learning.lesson, model.learning.practice);
        model.learning.ownSet.addListener((SetChangeListener<Integer>) change -> update());
        model.learning.ownServices.addListener((ListChangeListener<Step>) change -> update());
        model.detail.shownProperty().addListener(changed -> update());
    }

    private void update() {
        getChildren().clear();
        if (model.mode.get() == Mode.BRANCH) {
            branching();
        } else if (model.mode.get() == Mode.CUT && model.learning.lesson.get().isEmpty()) {
            cutting();
        } else if (model.mode.get() == Mode.PRICE) {
            pricing();
        } else if (model.mode.get() == Mode.WATCH
                && model.learning
                        .practice
                        .get()
                        .filter(round -> !round.isOver())
                        .isPresent()) {
            practising();
            return;
        }
        if (!getChildren().isEmpty() && !model.session().moves().isEmpty()) {
            getChildren()
                    .add(Controls.iconButton(
                            "take-back",
                            Feather.CORNER_UP_LEFT,
                            "Take back your last move, and return to where you made it",
                            choices::takeBack));
        }
        setVisible(!getChildren().isEmpty());
        setManaged(isVisible());
        getChildren()
                .add(Controls.iconButton(
                        "leave-mode", Feather.X, "Let the algorithm decide again", () -> model.mode.set(Mode.WATCH)));
    }

    private void practising() {
        prompt("Practice.", "This is the run that the question was made from.");
        Controls.styled(
                button("back-to-question", "Back to the question", "Go on with the round", practice::backToTheQuestion),
                Styles.ACCENT);
        getChildren().add(Controls.iconButton("leave-mode", Feather.X, "End the round", practice::close));
        setVisible(true);
        setManaged(true);
    }

    private void branching() {
        SearchState state = model.state();
        Notation say = new Notation(state.instance());
        if (model.session().isBusy()) {
            prompt("You branch.", "Solving…");
        } else if (model.offersBranching() && !model.learning.ownSet.isEmpty()) {
            Optional<Branching> own = choices.ownSetBranching();
            prompt("You branch.", "Click vertices to change S. Its z(δ(S)) must be fractional.");
            button("clear-set", "Clear S", "Take every vertex out of S", model.learning.ownSet::clear);
            Controls.styled(
                            button(
                                    "branch-on-set",
                                    "Branch on S",
                                    "Round z(δ(S)) down in one child, and up in the other",
                                    () -> own.ifPresent(choices::branchOn)),
                            Styles.ACCENT)
                    .setDisable(own.isEmpty());
        } else if (state.awaitsBranching().isPresent()) {
            List<Branching> candidates = state.awaitsBranching().get().candidates();
            boolean vertices =
                    candidates.stream().anyMatch(candidate -> candidate.quantity() instanceof Quantity.Degree);
            prompt(
                    "You branch.",
                    vertices
                            ? "Click an outlined vertex or edge, or other vertices to form a set."
                            : "Click an outlined edge, or vertices to form a set. Step leaves it to the algorithm.");
            candidates.stream()
                    .limit(MOST_BUTTONS)
                    .forEach(candidate -> button(
                            "branch-on",
                            say.quantity(candidate.quantity()),
                            "Branch on this; its value is " + Notation.number(candidate.value()),
                            () -> choices.branchOn(candidate)));
        } else if (state.awaitsNode()) {
            prompt("You branch.", "Click an open node in the tree or the queue, or Step to take the top one.");
            state.queue().stream()
                    .limit(MOST_BUTTONS)
                    .forEach(node -> button(
                            "open-" + node.id(),
                            "Open " + Notation.node(node.id()),
                            "Its bound is " + say.cost(node.bound()),
                            () -> choices.open(node.id())));
        } else {
            prompt(
                    "You branch.",
                    state.result().isPresent()
                            ? "The search is over. Step back, and choose differently."
                            : "Step on to the next choice.");
        }
    }

    private void cutting() {
        prompt("You cut.", "Click vertices to form S.");
        CheckBox automatic = Controls.explained(
                new CheckBox("Automatic separation"), "Turn it off to find the cuts yourself. The run begins again.");
        automatic.setId("automatic-separation");
        automatic.setMinWidth(USE_PREF_SIZE);
        automatic.setSelected(choices.separatesItself());
        automatic.setOnAction(event -> {
            boolean on = automatic.isSelected();
            automatic.setSelected(!on);
            documents.afterSecuringRun(() -> choices.setSeparation(on));
        });
        getChildren().add(automatic);
        button("hint", "Show me one", "Find a set whose cut this node's z violates", choices::hint)
                .setDisable(model.focus().node().relaxation() == null);
        button("clear-set", "Clear S", "Take every vertex out of S", model.learning.ownSet::clear)
                .setDisable(model.learning.ownSet.isEmpty());
        boolean earlier = model.focus().node().id() != model.state().current().id()
                || model.focus().node().status() == NodeState.Status.BRANCHED;
        for (Family family : Family.CUTSETS) {
            String name = CutWords.family(family);
            Button add = button(
                    "add-" + name,
                    (earlier ? "Go back, add " : "Add ") + name + " cut",
                    "Add this cut, if it is violated, and solve the node again. The run goes on from there.",
                    () -> choices.add(family));
            add.setDisable(!choices.canAdd(family));
            add.getStyleClass().add(Styles.ACCENT);
        }
    }

    private void pricing() {
        Optional<OwnRoute> own = model.ownRoute();
        if (own.isEmpty()) {
            prompt("You price.", model.session().isBusy() ? "Solving…" : whyNoPricing());
            button(
                            "next-duals",
                            model.state().result().isPresent() ? "First duals" : "Next duals",
                            "Go to an iteration of column generation",
                            choices::nextDuals)
                    .setDisable(model.session().isBusy());
            return;
        }
        List<Step> services = model.learning.ownServices;
        Optional<Route> column = own.get().column();
        prompt(
                "You price.",
                services.isEmpty()
                        ? "Click the required edges to serve, in order."
                        : "Click the next edge, or the last one again to turn it round.");
        button(
                        "remove-service",
                        "Remove last",
                        "Take the last service off your route",
                        () -> services.remove(services.size() - 1))
                .setDisable(services.isEmpty());
        button("clear-route", "Clear", "Begin your route again", services::clear)
                .setDisable(services.isEmpty());
        button("show-answer", "Show the solver's", "Give up, and see what pricing found", () -> model.detail.step(1));
        Controls.styled(
                        button(
                                "add-route",
                                "Add route",
                                "Add your route to the master, if its reduced cost is negative. The run goes on from there.",
                                () -> column.ifPresent(choices::add)),
                        Styles.ACCENT)
                .setDisable(column.isEmpty());
    }

    private String whyNoPricing() {
        if (model.state().instance().edges().size() > Neighbourhoods.MOST_EDGES) {
            return "This needs a town of at most %d edges.".formatted(Neighbourhoods.MOST_EDGES);
        }
        return model.state().result().isPresent()
                ? "The search is over."
                : "Go on to the next duals, and find a route for them.";
    }

    private void prompt(String mode, String text) {
        Label name = Controls.styled(new Label(mode), Styles.TEXT_BOLD);
        name.setMinWidth(USE_PREF_SIZE);
        Label prompt = new Label(text);
        prompt.setId("prompt");
        getChildren().addAll(name, prompt, Controls.spacer());
    }

    private Button button(String id, String text, String help, Runnable action) {
        Button button = Controls.button(id, text, help, action, "compact");
        getChildren().add(button);
        return button;
    }
}
