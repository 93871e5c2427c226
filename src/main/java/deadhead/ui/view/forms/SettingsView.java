package deadhead.ui.view.forms;

import atlantafx.base.theme.Styles;
import deadhead.explain.BranchWords;
import deadhead.explain.CutWords;
import deadhead.explain.Departures;
import deadhead.explain.Notation;
import deadhead.model.Fleet;
import deadhead.trace.Settings;
import deadhead.trace.Settings.Preset;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The settings of the algorithm. They take effect in a new run, since a run is one function of its settings. */
public final class SettingsView extends BorderPane {
    private static final double REQUIRED = Double.NaN;

    private final Workbench model;
    private final SettingsForm form = new SettingsForm();
    private final Label error = Controls.paragraph("", Styles.DANGER);
    private final ChoiceBox<Preset> preset = Controls.choice(
            "A starting point for all the settings below",
            List.of(Preset.values()),
            value -> value.name().toLowerCase(Locale.ROOT));
    private Settings base;

    public SettingsView(Controller controller) {
        model = controller.model;
        base = model.session().settings();
        preset.setId("preset");
        error.setId("settings-error");
        form.getChildren()
                .add(new VBox(
                        Controls.row(new Label("Preset"), Controls.spacer(), preset),
                        Controls.paragraph(
                                "Textbook follows chapter VI, and may end on a mere bound. Exact goes on to proven optimal routes.",
                                "help")));
        search();
        pricing();
        branching();
        cuts();
        routes();
        limits();
        preset.valueProperty().addListener((property, old, chosen) -> {
            if (chosen != base.preset()) {
                show(base.switchedTo(chosen));
            }
        });
        Button apply = Controls.button(
                "apply-settings",
                "Apply and restart",
                "Begin a new run with these settings",
                () -> read().ifPresent(settings -> apply(settings, controller)),
                Styles.ACCENT);
        Button reset = Controls.button(
                "reset-settings",
                "Reset",
                "Go back to the preset's own values",
                () -> show(base.preset().settings()));
        setCenter(Controls.panel(
                "SETTINGS",
                Controls.scrolling(form),
                Controls.iconButton(
                        "close-settings",
                        Feather.X,
                        "Close without changing anything",
                        () -> model.drawers.open.set(Drawer.NONE))));
        setBottom(Controls.styled(Controls.row(error, Controls.spacer(), reset, apply), "footer"));
        getStyleClass().add("drawer");
        Controls.follow(
                () -> {
                    show(
                            isForASide()
                                    ? controller.comparer.editedSettings()
                                    : model.session().settings());
                    apply.setText(
                            isForASide()
                                    ? "Apply to the " + controller.comparer.editedSide() + " side"
                                    : "Apply and restart");
                },
                model.drawers.open,
                model.sessionProperty(),
                model.mode);
    }

    private boolean isForASide() {
        return model.mode.get() == Mode.COMPARE && !model.learning.compared.isEmpty();
    }

    private void apply(Settings settings, Controller controller) {
        if (isForASide()) {
            controller.comparer.apply(settings);
            model.drawers.open.set(Drawer.NONE);
        } else {
            controller.documents.afterSecuringRun(() -> {
                controller.userSettings.apply(settings);
                model.drawers.open.set(Drawer.NONE);
            });
        }
    }

    private void show(Settings settings) {
        base = settings;
        preset.setValue(settings.preset());
        form.show(settings);
        error.setText("");
    }

    private Optional<Settings> read() {
        try {
            return Optional.of(form.read(base));
        } catch (IllegalArgumentException e) {
            error.setText(Notation.capitalised(e.getMessage() + "."));
            return Optional.empty();
        }
    }

    private void search() {
        form.section("SEARCH");
        form.choice(
                "Order",
                "Which open node is next: the lowest bound, the newest or the oldest.",
                List.of(Settings.Order.values()),
                order -> Departures.words(order).replace(' ', '-'),
                each -> each.order,
                (draft, order) -> draft.order = order);
        form.flag(
                "Stopping rule",
                "Leave a node unopened when its bound is less than one unit under the cutoff.",
                each -> each.stoppingRule,
                (draft, on) -> draft.stoppingRule = on);
        form.flag(
                "Round bounds up",
                "Prune as soon as a bound, rounded up to the costs' common divisor, reaches the cutoff.",
                each -> each.roundBounds,
                (draft, on) -> draft.roundBounds = on);
        form.flag(
                "Acceleration",
                "The exact preset's ways to save time, such as Lagrangian pruning, early branching and hierarchical strong branching. Faster, but harder to follow.",
                each -> each.accelerated,
                (draft, on) -> draft.accelerated = on);
    }

    private void pricing() {
        form.section("PRICING");
        form.whole(
                "ng-set size Δ",
                "How many nearby edges a route remembers having served, 1 to 64. More gives better bounds and slower pricing.",
                REQUIRED,
                each -> each.ng,
                (draft, size) -> draft.ng = size);
        form.choice(
                "Stabilisation",
                "Which duals pricing sees: the master's own, a running average of them, or central ones.",
                List.of(Settings.Stabilisation.values()),
                Departures::stabilisation,
                each -> each.stabilisation,
                (draft, duals) -> draft.stabilisation = duals);
        form.whole(
                "Columns an iteration",
                "The most routes that an iteration adds. Left blank, that is 30, or 120 with fine loads.",
                Settings.USUAL_COLUMNS,
                "usual",
                each -> each.columns,
                (draft, most) -> draft.columns = most);
        form.flag(
                "Arc elimination",
                "Stop pricing the steps from one service to the next that no solution under the cutoff can make.",
                each -> each.dropTransitions,
                (draft, on) -> draft.dropTransitions = on);
        form.flag(
                "Route enumeration",
                "Once the gap is small, list every route that fits in it, and go on with those alone.",
                each -> each.enumeration,
                (draft, on) -> draft.enumeration = on);
    }

    private void branching() {
        form.section("BRANCHING");
        for (Rule rule : Rule.values()) {
            form.flag(
                    BranchWords.title(rule),
                    BranchWords.help(rule),
                    each -> each.rules.contains(rule),
                    (draft, on) -> draft.set(rule, on));
        }
        form.number(
                "Target fraction",
                "Candidates are ranked by how near their fraction is to this.",
                REQUIRED,
                each -> each.targetFraction,
                (draft, fraction) -> draft.targetFraction = fraction);
        form.flag(
                "Strong branching",
                "Estimate both children of a few candidates before choosing. Without it, the fraction nearest the target is taken.",
                each -> each.strongBranching,
                (draft, on) -> draft.strongBranching = on);
        form.whole(
                "Candidates",
                "How many strong branching tries. Leave it blank for all.",
                Settings.ALL_CANDIDATES,
                each -> each.candidates,
                (draft, count) -> draft.candidates = count);
        form.flag(
                "Solve children to optimality",
                "In place of estimates. With all candidates, this is full strong branching.",
                each -> each.fullStrongBranching,
                (draft, on) -> draft.fullStrongBranching = on);
        form.choice(
                "Criterion",
                "The largest σ of (VI.4) wins, or the simple way: the largest min of the two children, and in a tie the largest max.",
                List.of(Settings.Criterion.values()),
                criterion -> criterion == Settings.Criterion.SIGMA ? "largest σ" : "largest min",
                each -> each.criterion,
                (draft, criterion) -> draft.criterion = criterion);
        form.number(
                "Weight α",
                "The score σ is α·min + (1 − α)·max of the two estimates.",
                REQUIRED,
                each -> each.alpha,
                (draft, alpha) -> draft.alpha = alpha);
        form.flag(
                "Reduced cost fixing",
                "Bound each zₑ whose reduced cost shows that moving it would pass the cutoff.",
                each -> each.fixing,
                (draft, on) -> draft.fixing = on);
    }

    private void cuts() {
        form.section("CUTS");
        for (Family family : Family.SWITCHED) {
            form.flag(
                    Notation.capitalised(CutWords.family(family)) + " cuts",
                    CutWords.help(family),
                    each -> each.cutFamilies.contains(family),
                    (draft, on) -> draft.set(family, on));
        }
        form.choice(
                "Exact capacity separation",
                "Where an integer program looks for the capacity cuts that the heuristics missed. It is slow.",
                List.of(Settings.ExactSeparation.values()),
                Departures::words,
                each -> each.exactSeparation,
                (draft, where) -> draft.exactSeparation = where);
        form.flag(
                "Cut first",
                "Before any route is generated, find cuts on the cheap LP over z alone.",
                each -> each.cutFirst,
                (draft, on) -> draft.cutFirst = on);
    }

    private void routes() {
        form.section("ROUTES");
        form.choice(
                "First upper bound",
                "The effort spent on routes before the search. With less, the tree has to find them.",
                List.of(Settings.Heuristic.values()),
                Departures::words,
                each -> each.heuristic,
                (draft, effort) -> draft.heuristic = effort);
        form.flag(
                "Routes from columns",
                "During the search, build solutions out of the master's fractional routes.",
                each -> each.routesFromColumns,
                (draft, on) -> draft.routesFromColumns = on);
        form.flag(
                "Diving",
                "After the root, fix the route of largest λ and price again, until the routes are a solution.",
                each -> each.diving,
                (draft, on) -> draft.diving = on);
        form.number(
                "Given upper bound",
                "Prune here, as if routes of this cost were known.",
                Double.POSITIVE_INFINITY,
                each -> new Notation(model.session().instance()).inUnits(each.upperBound),
                (draft, bound) -> draft.upperBound = Double.isInfinite(bound)
                        ? bound
                        : model.session().instance().units().internalCost(bound));
        form.whole(
                "Fewest vehicles",
                "Each of them must serve at least one edge.",
                0,
                each -> each.fleet.min(),
                (draft, count) -> draft.fleet = new Fleet(count, draft.fleet.max()));
        form.whole(
                "Most vehicles",
                "With too few, the run proves that there is no solution.",
                Fleet.UNLIMITED,
                each -> each.fleet.max(),
                (draft, count) -> draft.fleet = new Fleet(draft.fleet.min(), count));
        form.whole(
                "Seed",
                "For the heuristics. The same seed always gives the same run.",
                REQUIRED,
                each -> (int) each.seed,
                (draft, seed) -> draft.seed = seed == (int) draft.seed ? draft.seed : seed);
    }

    private void limits() {
        form.section("LIMITS");
        form.number(
                "Seconds",
                "Of solving; pauses do not count.",
                Double.POSITIVE_INFINITY,
                each -> each.timeLimit,
                (draft, seconds) -> draft.timeLimit = seconds);
        form.whole(
                "Nodes",
                "Stop after solving this many.",
                Settings.NO_NODE_LIMIT,
                each -> each.nodeLimit,
                (draft, nodes) -> draft.nodeLimit = nodes);
        form.whole(
                "Megabytes",
                "For labels, or for open nodes. Never more than a third of Java's heap.",
                0,
                each -> each.memoryLimit,
                (draft, megabytes) -> draft.memoryLimit = megabytes);
        form.whole(
                "Threads",
                "Changes the time taken, never the tree.",
                REQUIRED,
                each -> each.threads,
                (draft, threads) -> draft.threads = threads);
    }
}
