package credence.ui.control;

import credence.ui.control.Sheet.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/**
 * An editable grid with a fixed first column. Only the cells in view exist, so any size is quick. Arrow keys, Tab and
 * Enter move; a block pasted from a spreadsheet is one edit. A cell's user data is {@code <id>-<row>-<column>}.
 *
 * <p>ControlsFX's SpreadsheetView ignores the dark theme, and TableView drops an edit when the focus leaves.
 */
public final class Grid<T> extends VBox {
    private static final PseudoClass CAUTION = PseudoClass.getPseudoClass("caution");

    private static final int NEW_CELLS_A_FRAME = 8;

    private final PauseTransition nextFrame = new PauseTransition(Duration.millis(20));
    private final GridModel<T> model;
    private final int mostRows;
    private final GridPane table = Ui.growing(Ui.styled(new GridPane(), "grid-cells"));
    private final ScrollBar down = new ScrollBar();
    private final ScrollBar across = new ScrollBar();
    private final Label problem = Ui.remark("problem");
    private final List<Label> headers = new ArrayList<>();
    private final Map<Cell, Entry> slots = new HashMap<>();
    private final ReadOnlyObjectWrapper<Cell> chosen = new ReadOnlyObjectWrapper<>(new Cell(0, 1));
    private Cell size = new Cell(0, 0);
    private Cell offset = new Cell(0, 0);

    /** @param sink takes each edited value, after which {@code source} should give it */
    public Grid(String id, Sheet<T> sheet, Supplier<T> source, Consumer<T> sink, int mostRows) {
        this.model = new GridModel<>(sheet, source, sink);
        this.mostRows = mostRows;
        setId(id);
        setSpacing(3);
        table.setMinWidth(0);
        table.setPrefWidth(100);
        down.setOrientation(Orientation.VERTICAL);
        down.setPrefHeight(0);
        down.setAccessibleText("Rows");
        across.setAccessibleText("Columns");
        for (ScrollBar bar : List.of(down, across)) {
            bar.valueProperty()
                    .addListener((property, old, value) ->
                            scrollTo(new Cell((int) Math.round(down.getValue()), (int) Math.round(across.getValue()))));
        }
        table.setOnScroll(wheel -> {
            double before = down.getValue();
            down.setValue(Math.max(0, Math.min(down.getMax(), before - Math.signum(wheel.getDeltaY()))));
            if (down.getValue() != before) {
                wheel.consume();
            }
        });
        nextFrame.setOnFinished(event -> Platform.runLater(this::refresh));
        // Later, because cells made in the middle of a layout pass would not be laid out.
        widthProperty().addListener((property, old, width) -> Platform.runLater(this::refresh));
        getChildren().addAll(new HBox(2, table, down), across, problem);
        refresh();
    }

    /** The cell that last had the focus. */
    public ReadOnlyObjectProperty<Cell> chosenProperty() {
        return chosen.getReadOnlyProperty();
    }

    /** Whether any cell holds text that was refused. */
    public boolean hasRefusals() {
        return model.hasRefusals();
    }

    /** Shows the value as it is now. */
    public void refresh() {
        List<Sheet.Column> columns = model.columns();
        int rows = model.rows();
        Cell fitting = forThisFrame(new Cell(Math.min(mostRows, rows), fittingColumns(columns)));
        if (chosen.get().row() >= rows || chosen.get().column() >= columns.size()) {
            chosen.set(new Cell(
                    Math.max(0, Math.min(chosen.get().row(), rows - 1)),
                    Math.min(chosen.get().column(), columns.size() - 1)));
        }
        if (!fitting.equals(size)) {
            build(fitting);
        }
        offset = new Cell(
                Math.min(offset.row(), rows - size.row()), Math.min(offset.column(), columns.size() - size.column()));
        Cell wanted = offset;
        fit(down, rows - size.row(), size.row(), wanted.row());
        fit(across, columns.size() - size.column(), size.column() - 1, wanted.column());
        offset = wanted;
        fill(columns);
    }

    /** Drops what was refused or is half typed, as after an undo or when rows have moved. */
    public void revert() {
        forgetTyping();
        refresh();
    }

    /** The same for a grid that is out of sight, and will be refreshed before it is seen. */
    public void forgetTyping() {
        model.revertAll();
        slots.values().forEach(Entry::forgetTyping);
    }

    /** Brings a cell into view and gives it the focus. */
    public void focus(Cell cell) {
        slots.values().stream().filter(Entry::isTyping).toList().forEach(Entry::commit);
        down.setValue(Math.max(cell.row() - size.row() + 1, Math.min(cell.row(), offset.row())));
        if (cell.column() > 0) {
            across.setValue(Math.max(cell.column() - size.column() + 1, Math.min(cell.column() - 1, offset.column())));
        }
        Entry entry = slots.get(
                new Cell(cell.row() - offset.row(), cell.column() == 0 ? 0 : cell.column() - offset.column()));
        if (entry != null) {
            chosen.set(cell);
            entry.requestFocus();
            entry.selectAll();
        }
    }

    /** Styling a new text field is slow, so a grid on screen that needs many more gets a few rows in each frame. */
    private Cell forThisFrame(Cell wanted) {
        if (getScene() == null || wanted.row() <= size.row()) {
            return wanted;
        }
        int rows = nextFrame.getStatus() == Animation.Status.RUNNING
                ? Math.max(1, size.row())
                : Math.min(wanted.row(), size.row() + Math.max(1, NEW_CELLS_A_FRAME / wanted.column()));
        if (rows < wanted.row()) {
            nextFrame.play();
        }
        return new Cell(rows, wanted.column());
    }

    private int fittingColumns(List<Sheet.Column> columns) {
        double room = (getWidth() > 0 ? getWidth() : 320) - 12;
        int count = 0;
        while (count < columns.size()
                && (count < 2 || room >= columns.get(count).width())) {
            room -= columns.get(count++).width();
        }
        return count;
    }

    private void build(Cell newSize) {
        size = newSize;
        // Cells that stay keep their focus and their typing.
        slots.entrySet()
                .removeIf(slot ->
                        slot.getKey().row() >= size.row() || slot.getKey().column() >= size.column());
        table.getChildren().retainAll(slots.values());
        table.getColumnConstraints().clear();
        headers.clear();
        for (int column = 0; column < size.column(); column++) {
            Label header = Ui.explained(Ui.styled(new Label(), "grid-header", column == 0 ? "name" : "value"), "");
            header.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
            headers.add(header);
            table.add(header, column, 0);
            table.getColumnConstraints()
                    .add(new ColumnConstraints(0, 60, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true));
        }
        for (int row = 0; row < size.row(); row++) {
            for (int column = 0; column < size.column(); column++) {
                slots.computeIfAbsent(new Cell(row, column), this::entry);
            }
        }
    }

    private Entry entry(Cell slot) {
        Entry entry = new Entry(
                typed -> change(() -> model.type(cellAt(slot), typed)), () -> change(() -> model.revert(cellAt(slot))));
        Ui.explained(Ui.styled(entry, "grid-cell", slot.column() == 0 ? "name" : "value"), "");
        entry.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                chosen.set(cellAt(slot));
            }
        });
        entry.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (handle(key, cellAt(slot), entry)) {
                key.consume();
            }
        });
        entry.onBlockPasted(copied -> change(() -> model.paste(copied, cellAt(slot))));
        table.add(entry, slot.column(), slot.row() + 1);
        return entry;
    }

    private boolean handle(KeyEvent key, Cell at, Entry entry) {
        // A read-only field ignores the paste key, but a block with names starts in one.
        if (!entry.isEditable() && key.isShortcutDown() && key.getCode() == KeyCode.V) {
            entry.paste();
            return true;
        }
        List<Sheet.Column> columns = model.columns();
        int first = columns.get(0).editable() ? 0 : 1;
        int width = columns.size() - first;
        int place = at.row() * width + at.column() - first + (key.isShiftDown() ? -1 : 1);
        Cell target = switch (key.getCode()) {
            case UP -> new Cell(Math.max(0, at.row() - 1), at.column());
            case DOWN, ENTER -> new Cell(Math.min(model.rows() - 1, at.row() + 1), at.column());
            case TAB ->
                key.isControlDown() || place < 0 || place >= model.rows() * width
                        ? null
                        : new Cell(place / width, first + place % width);
            default -> null;
        };
        if (target != null) {
            entry.commit();
            focus(target);
        }
        return target != null;
    }

    private void change(Runnable edit) {
        edit.run();
        refresh();
    }

    private void scrollTo(Cell newOffset) {
        // What is being typed belongs to the cell that is about to leave.
        slots.values().stream().filter(Entry::isTyping).toList().forEach(Entry::commit);
        List<Sheet.Column> columns = model.columns();
        offset = new Cell(
                Math.min(newOffset.row(), model.rows() - size.row()),
                Math.min(newOffset.column(), columns.size() - size.column()));
        fill(columns);
    }

    private void fill(List<Sheet.Column> columns) {
        for (int place = 0; place < size.column(); place++) {
            Sheet.Column column = columns.get(cellAt(new Cell(0, place)).column());
            headers.get(place).setText(column.title() + (column.detail().isEmpty() ? "" : "\n" + column.detail()));
            headers.get(place).setAccessibleHelp(column.help());
            table.getColumnConstraints().get(place).setPrefWidth(column.width());
        }
        slots.forEach((slot, entry) -> {
            Cell cell = cellAt(slot);
            Sheet.Column column = columns.get(cell.column());
            String row = model.text(new Cell(cell.row(), 0));
            // Not its id, because a new id makes JavaFX style the cell afresh at every step of scrolling.
            entry.setUserData(getId() + "-" + cell.row() + "-" + cell.column());
            entry.setEditable(column.editable());
            entry.setFocusTraversable(column.editable());
            entry.setAccessibleText(column.title() + " of " + row);
            Optional<String> caution = model.caution(cell);
            entry.setAccessibleHelp(caution.orElse(row + ": " + column.help()));
            entry.pseudoClassStateChanged(CAUTION, caution.isPresent());
            entry.display(
                    model.text(cell), (caution.isPresent() ? "! " : "") + model.reading(cell), model.isRefused(cell));
        });
        problem.setText(model.problem());
    }

    private Cell cellAt(Cell slot) {
        return new Cell(slot.row() + offset.row(), slot.column() == 0 ? 0 : slot.column() + offset.column());
    }

    private static void fit(ScrollBar bar, int hidden, int shown, int value) {
        Ui.reveal(bar, hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount((double) hidden * shown / Math.max(1, hidden + shown));
        bar.setBlockIncrement(shown);
        if (Math.round(bar.getValue()) != value) {
            bar.setValue(value);
        }
    }
}
