package deadhead.ui.controller;

import deadhead.explain.Notation;
import deadhead.model.Edits;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.TownGenerator;
import deadhead.model.Units;
import deadhead.trace.state.Run;
import deadhead.trace.state.Selection;
import deadhead.ui.model.EditedInstance;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Changes the instance on the map. The open run stays as it is until the edited instance is solved. */
public final class Editor {
    private final Workbench model;
    private final EditedInstance editing;
    private final Documents documents;

    /** What was unsaved before editing began, and is again if the edits are discarded. */
    private Optional<Instance> unsavedBefore = Optional.empty();

    Editor(Workbench model, Documents documents) {
        this.model = model;
        this.documents = documents;
        editing = model.editing;
        editing.instanceProperty().addListener((property, old, edited) -> {
            if (model.mode.get() == Mode.EDIT) {
                model.editing.unsaved.set(Optional.of(edited));
            }
        });
    }

    public void begin() {
        if (model.mode.get() != Mode.EDIT) {
            model.pace.playing.set(false);
            model.session().pause();
            unsavedBefore = model.editing.unsaved.get();
            editing.reset(model.instanceAsDrawn());
            model.mode.set(Mode.EDIT);
        }
    }

    /** Opens the edited instance, unless some edge cannot be served. */
    public void solve() {
        Instance edited = editing.instance();
        edited.unservable()
                .ifPresentOrElse(
                        fault -> {
                            editing.selected.set(Optional.of(new Selection.OfEdge(fault.edge())));
                            model.messages.error(Notation.capitalised(fault.reason()) + ".");
                        },
                        () -> documents.afterSecuringRun(() -> {
                            model.messages.clear();
                            documents.replaceRun(
                                    model.begin(Run.fresh(edited, documents.carriedSettings())), editing.positions());
                        }));
    }

    /** Goes back to the open run, after asking about any edits. */
    public void leave() {
        Runnable back = () -> {
            model.mode.set(Mode.WATCH);
            model.editing.unsaved.set(unsavedBefore);
        };
        if (editing.canUndo()) {
            documents.afterSecuringInstance(back);
        } else {
            back.run();
        }
    }

    public void click(@Nullable Selection selection, Point position) {
        Selection selected = editing.selected.get().orElse(null);
        EditedInstance.Tool tool = editing.tool.get();
        if (tool == EditedInstance.Tool.ADD_VERTEX && !(selection instanceof Selection.OfVertex)) {
            apply(edits -> edits.addVertex(position));
            select(new Selection.OfVertex(editing.instance().vertices().size() - 1));
        } else if (tool == EditedInstance.Tool.ADD_EDGE
                && selected instanceof Selection.OfVertex from
                && selection instanceof Selection.OfVertex to) {
            apply(edits -> edits.addEdge(from.id(), to.id()));
            select(new Selection.OfEdge(editing.instance().edges().size() - 1));
        } else {
            select(selection);
            if (tool == EditedInstance.Tool.DELETE) {
                deleteSelected();
            }
        }
    }

    public void deleteSelected() {
        editing.selected.get().ifPresent(selection -> {
            select(null);
            apply(edits -> selection instanceof Selection.OfEdge edge
                    ? edits.removeEdge(edge.id())
                    : edits.removeVertex(((Selection.OfVertex) selection).id()));
        });
    }

    /** A whole drag is one step to undo. */
    public void drag(int vertex, Point to, boolean begins) {
        Instance moved = new Edits(editing.instance()).moveVertex(vertex, to);
        if (begins) {
            editing.change(moved);
        } else {
            editing.amend(moved);
        }
    }

    public void setEdge(int id, String cost, String demand, boolean required) {
        Units units = editing.instance().units();
        apply(edits -> edits.setEdge(
                id,
                amount(cost, "cost", units.costDecimals(), Instance.MAX_COST),
                required ? load(demand, "demand", units) : 0,
                required));
    }

    public void setCapacity(String capacity) {
        apply(edits ->
                edits.setCapacity(load(capacity, "capacity", edits.instance().units())));
    }

    public void setName(String name) {
        apply(edits -> edits.describe(
                name.isBlank() ? "unnamed" : name.strip(), edits.instance().comment()));
    }

    public void setDepot(int vertex) {
        apply(edits -> edits.setDepot(vertex));
    }

    /** It replaces the editing as one more step, which can be undone. */
    public void generate(int columns, int rows, int vehicles, long seed) {
        select(null);
        apply(edits -> TownGenerator.generate(columns, rows, vehicles, seed));
    }

    /** Begins a town of one's own, as one more step that can be undone. */
    public void blank() {
        begin();
        select(null);
        apply(edits -> Edits.blank());
        editing.tool.set(EditedInstance.Tool.ADD_VERTEX);
    }

    private void select(@Nullable Selection selection) {
        editing.selected.set(Optional.ofNullable(selection));
    }

    private void apply(Function<Edits, Instance> edit) {
        try {
            editing.change(edit.apply(new Edits(editing.instance())));
            model.messages.clear();
        } catch (IllegalArgumentException e) {
            model.messages.error(Notation.capitalised(e.getMessage() + "."));
        }
    }

    private static long load(String text, String what, Units units) {
        int decimals = units.demandDecimals();
        BigDecimal limit = BigDecimal.valueOf(Instance.MAX_DEMAND).movePointRight(decimals);
        return amount(
                text,
                what,
                decimals,
                limit.min(BigDecimal.valueOf(Instance.MAX_LOAD)).longValueExact());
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
