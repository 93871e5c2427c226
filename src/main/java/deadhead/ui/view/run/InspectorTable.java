package deadhead.ui.view.run;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import deadhead.explain.Table;
import deadhead.io.text.TableText;
import deadhead.trace.state.Selection;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Action;
import deadhead.ui.view.common.Controls;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** A sortable, copyable table whose selected row is the window's one selection. */
public final class InspectorTable extends TableView<Table.Row> {
    private static final PseudoClass ACCENT = PseudoClass.getPseudoClass("accent");
    private static final PseudoClass MUTED = PseudoClass.getPseudoClass("muted");
    private static final int ROWS_MEASURED = 300;

    private final Workbench model;
    private Table table = new Table(List.of(), List.of(), "");

    /** The same rows with all their columns, where the screen shows fewer. */
    private @Nullable Table whole;

    private boolean updating;

    InspectorTable(String id, Workbench model) {
        this.model = model;
        setId(id);
        getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        setMinSize(0, 0);
        fixedCellSizeProperty().bind(model.appearance.textSize.multiply(1.75));
        setRowFactory(table -> new TableRow<>() {
            @Override
            protected void updateItem(Table.@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                pseudoClassStateChanged(ACCENT, row != null && row.has(Table.Style.ACCENT));
                pseudoClassStateChanged(MUTED, row != null && row.has(Table.Style.MUTED));
            }
        });
        getSelectionModel().selectedItemProperty().addListener((property, old, row) -> {
            if (!updating && row != null) {
                updating = true;
                model.select(row.selection());
                updating = false;
            }
        });
        Action copy = Action.of("copy", "Copy the table", "Copy all rows, for a spreadsheet", this::copy)
                .key(KeyCode.C, KeyCombination.SHORTCUT_DOWN);
        setContextMenu(new ContextMenu(
                Action.of("copy", copy.text(), copy.help(), this::copy).menuItem()));
        setOnKeyPressed(event -> {
            if (requireNonNull(copy.key()).match(event)) {
                copy.fire();
            }
        });
        model.appearance.textSize.addListener((property, old, size) -> fitColumns());
    }

    /** The rows as the user has sorted them. */
    public Table table() {
        if (whole == null) {
            return new Table(table.headings(), List.copyOf(getItems()), "");
        }
        Map<@Nullable Selection, Table.Row> rows = new HashMap<>();
        whole.rows().forEach(row -> rows.put(row.selection(), row));
        return new Table(
                whole.headings(),
                getItems().stream()
                        .map(row -> rows.getOrDefault(row.selection(), row))
                        .toList(),
                "");
    }

    /** Shows the brief table, and copies and exports the whole one. */
    void show(Table brief, Table all) {
        whole = all;
        show(brief);
    }

    void show(Table next) {
        if (updating) {
            return;
        }
        updating = true;
        if (!next.equals(table)) {
            boolean sameColumns = next.headings().equals(table.headings());
            table = next;
            if (!sameColumns) {
                getColumns()
                        .setAll(IntStream.range(0, next.headings().size())
                                .mapToObj(this::column)
                                .toList());
            }
            setPlaceholder(Controls.paragraph(next.whenEmpty(), Styles.TEXT_MUTED));
            getItems().setAll(next.rows());
            sort();
            fitColumns();
            scrollTo(0);
        }
        Selection selection = model.focus().selection();
        int row = IntStream.range(0, getItems().size())
                .filter(i ->
                        selection != null && selection.equals(getItems().get(i).selection()))
                .findFirst()
                .orElse(-1);
        if (row < 0) {
            getSelectionModel().clearSelection();
        } else if (row != getSelectionModel().getSelectedIndex()) {
            getSelectionModel().select(row);
            scrollTo(Math.max(0, row - 1));
        }
        updating = false;
    }

    private TableColumn<Table.Row, Table.Cell> column(int index) {
        Table.Heading heading = table.headings().get(index);
        TableColumn<Table.Row, Table.Cell> column = new TableColumn<>();
        column.setGraphic(Controls.explained(new Label(heading.title()), heading.help()));
        column.setReorderable(false);
        column.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().cells().get(index)));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(Table.@Nullable Cell cell, boolean empty) {
                super.updateItem(cell, empty);
                setText(cell == null ? "" : cell.text());
                setTooltip(cell == null || cell.text().length() < 14 ? null : Controls.tooltip(cell.text()));
            }
        });
        return column;
    }

    /** Only the last column may be as wide as it likes; a long set S must not push the numbers out of sight. */
    private void fitColumns() {
        for (int i = 0; i < getColumns().size(); i++) {
            int index = i;
            String longest = table.rows().stream()
                    .limit(ROWS_MEASURED)
                    .map(row -> row.cells().get(index).text())
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            double em = model.appearance.textSize.get();
            double content = Math.min(
                    width(longest, FontWeight.NORMAL, em), i == getColumns().size() - 1 || i == 0 ? 200 * em : 10 * em);
            getColumns()
                    .get(i)
                    .setPrefWidth(
                            Math.max(content, width(table.headings().get(i).title(), FontWeight.BOLD, 0.9 * em))
                                    + 0.95 * em);
        }
    }

    private static double width(String text, FontWeight weight, double size) {
        Text sample = new Text(text);
        sample.setFont(Font.font(Font.getDefault().getFamily(), weight, size));
        return sample.getLayoutBounds().getWidth();
    }

    private void copy() {
        ClipboardContent content = new ClipboardContent();
        content.putString(TableText.tabSeparated(table()));
        Clipboard.getSystemClipboard().setContent(content);
    }
}
