package deadhead.ui.controller;

import deadhead.explain.Notation;
import deadhead.model.Edits;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.TownGenerator;
import deadhead.model.Units;
import deadhead.trace.Run;
import deadhead.trace.Subject;
import deadhead.ui.model.Blueprint;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Notice;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Changes the instance on the map. The open run stays as it is until the edited instance is solved. */
public final class Editor {
    private final Workbench model;
    private final Blueprint blueprint;
    private final Documents documents;

    /** What was unsaved before editing began, and is again if the edits are discarded. */
    private Optional<Instance> unsavedBefore = Optional.empty();

    Editor(Workbench model, Documents documents) {
        this.model = model;
        this.documents = documents;
        blueprint = model.blueprint;
        blueprint.instanceProperty().addListener((property, old, edited) -> {
            if (model.mode.get() == Mode.EDIT) {
                model.unsaved.set(Optional.of(edited));
            }
        });
    }

    public void begin() {
        if (model.mode.get() != Mode.EDIT) {
            model.playing.set(false);
            model.session().pause();
            unsavedBefore = model.unsaved.get();
            blueprint.reset(model.session().instance().placedAt(model.positions()));
            model.mode.set(Mode.EDIT);
        }
    }

    /** Opens the edited instance, unless some edge cannot be served. */
    public void solve() {
        Instance edited = blueprint.instance();
        edited.unservable()
                .ifPresentOrElse(
                        fault -> {
                            blueprint.selected.set(Optional.of(new Subject.OfEdge(fault.edge())));
                            model.notice.set(new Notice(Notation.capitalised(fault.reason()) + ".", true));
                        },
                        () -> {
                            model.notice.set(Notice.NONE);
                            documents.replaceRun(
                                    new Session(Run.fresh(edited, documents.carriedSettings()), 0),
                                    blueprint.positions());
                        });
    }

    /** Goes back to the open run, after asking about any edits. */
    public void leave() {
        Runnable back = () -> {
            model.mode.set(Mode.WATCH);
            model.unsaved.set(unsavedBefore);
        };
        if (blueprint.canUndo()) {
            documents.afterSecuringEdits(back);
        } else {
            back.run();
        }
    }

    public void click(@Nullable Subject subject, Point position) {
        Subject selected = blueprint.selected.get().orElse(null);
        Blueprint.Tool tool = blueprint.tool.get();
        if (tool == Blueprint.Tool.ADD_VERTEX && !(subject instanceof Subject.OfVertex)) {
            apply(edits -> edits.addVertex(position));
            select(new Subject.OfVertex(blueprint.instance().vertices().size() - 1));
        } else if (tool == Blueprint.Tool.ADD_EDGE
                && selected instanceof Subject.OfVertex from
                && subject instanceof Subject.OfVertex to) {
            apply(edits -> edits.addEdge(from.id(), to.id()));
            select(new Subject.OfEdge(blueprint.instance().edges().size() - 1));
        } else {
            select(subject);
            if (tool == Blueprint.Tool.DELETE) {
                deleteSelected();
            }
        }
    }

    public void deleteSelected() {
        blueprint.selected.get().ifPresent(subject -> {
            select(null);
            apply(edits -> subject instanceof Subject.OfEdge edge
                    ? edits.removeEdge(edge.id())
                    : edits.removeVertex(((Subject.OfVertex) subject).id()));
        });
    }

    /** A whole drag is one step to undo. */
    public void drag(int vertex, Point to, boolean begins) {
        Instance moved = new Edits(blueprint.instance()).moveVertex(vertex, to);
        if (begins) {
            blueprint.change(moved);
        } else {
            blueprint.amend(moved);
        }
    }

    public void setEdge(int id, String cost, String demand, boolean required) {
        Units units = blueprint.instance().units();
        apply(edits -> edits.setEdge(
                id,
                amount(cost, "cost", units.costDecimals(), Instance.MAX_COST),
                required ? amount(demand, "demand", units.demandDecimals(), Instance.MAX_DEMAND) : 0,
                required));
    }

    public void setCapacity(String capacity) {
        apply(edits -> edits.setCapacity(
                amount(capacity, "capacity", edits.instance().units().demandDecimals(), Instance.MAX_DEMAND)));
    }

    public void setName(String name) {
        apply(edits -> edits.describe(
                name.isBlank() ? "unnamed" : name.strip(), edits.instance().comment()));
    }

    public void setDepot(int vertex) {
        apply(edits -> edits.setDepot(vertex));
    }

    /** It replaces the blueprint as one more step, which can be undone. */
    public void generate(int columns, int rows, int vehicles, long seed) {
        select(null);
        apply(edits -> TownGenerator.generate(columns, rows, vehicles, seed));
    }

    private void select(@Nullable Subject subject) {
        blueprint.selected.set(Optional.ofNullable(subject));
    }

    private void apply(Function<Edits, Instance> edit) {
        try {
            blueprint.change(edit.apply(new Edits(blueprint.instance())));
            model.notice.set(Notice.NONE);
        } catch (IllegalArgumentException e) {
            model.notice.set(new Notice(Notation.capitalised(e.getMessage() + "."), true));
        }
    }

    private static long amount(String text, String what, int decimals, long limit) {
        String number = text.strip().replace(',', '.');
        BigDecimal value =
                number.matches("\\d{1,18}(\\.\\d*)?") ? new BigDecimal(number).movePointRight(decimals) : null;
        if (value == null || value.stripTrailingZeros().scale() > 0 || value.compareTo(BigDecimal.valueOf(limit)) > 0) {
            throw new IllegalArgumentException("the %s must be a %s from 0 to %s"
                    .formatted(
                            what,
                            decimals == 0
                                    ? "whole number"
                                    : "number with at most " + Notation.count(decimals, "decimal") + ",",
                            BigDecimal.valueOf(limit, decimals).toBigInteger()));
        }
        return value.longValueExact();
    }
}
