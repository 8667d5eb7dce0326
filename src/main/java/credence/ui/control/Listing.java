package credence.ui.control;

import atlantafx.base.theme.Styles;
import credence.chart.Typeface;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** A read-only table of values, which sorts numbers as numbers. */
public final class Listing<T> {
    private static final double HEADER_SIZE = 12;
    private static final double HEADER_PADDING = 16;
    private static final double SCROLL_BAR_WIDTH = 12;

    private final TableView<T> table = Ui.styled(new TableView<>(), Styles.DENSE, "listing");
    private final ObservableList<T> rows = FXCollections.observableArrayList();

    /** @param name what a screen reader calls it */
    public Listing(String id, String name) {
        javafx.collections.transformation.SortedList<T> sorted =
                new javafx.collections.transformation.SortedList<>(rows);
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setItems(sorted);
        table.setId(id);
        table.setAccessibleText(name);
        table.setPlaceholder(Ui.paragraph("Nothing to show yet.", "muted"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.widthProperty().addListener(width -> scrollIfNarrow());
        table.getVisibleLeafColumns().addListener((InvalidationListener) columns -> scrollIfNarrow());
        table.setMinHeight(90);
        table.setPrefSize(400, 240);
    }

    public TableView<T> view() {
        return table;
    }

    /** Replaces the rows, keeping the user's sort. */
    public void show(List<T> newRows) {
        rows.setAll(newRows);
    }

    /** @param width the column's share of the table, in pixels at its narrowest comfortable size */
    public TableColumn<T, String> text(String title, double width, Function<T, String> value) {
        return column(title, width, value, text -> text, Pos.CENTER_LEFT);
    }

    public TableColumn<T, Double> number(
            String title, double width, ToDoubleFunction<T> value, DoubleFunction<String> format) {
        TableColumn<T, Double> column = column(title, width, value::applyAsDouble, format::apply, Pos.CENTER_RIGHT);
        return Ui.styled(column, "numeric");
    }

    /** Gives a column's header a tooltip. */
    public static <C extends TableColumn<?, ?>> C explained(C column, String help) {
        column.setGraphic(Ui.explained(new Label(column.getText()), help));
        column.getStyleClass().add("explained");
        column.setMinWidth(
                Math.max(column.getMinWidth(), HEADER_PADDING + Typeface.width(column.getText(), HEADER_SIZE)));
        return column;
    }

    /** Columns that are fitted to the width would be cut off, with no way to reach them. */
    private void scrollIfNarrow() {
        double least = table.getVisibleLeafColumns().stream()
                .mapToDouble(TableColumn::getMinWidth)
                .sum();
        table.setColumnResizePolicy(
                table.getWidth() > 0 && table.getWidth() < least + SCROLL_BAR_WIDTH
                        ? TableView.UNCONSTRAINED_RESIZE_POLICY
                        : TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    }

    private <V> TableColumn<T, V> column(
            String title, double width, Function<T, V> value, Function<V, String> format, Pos alignment) {
        TableColumn<T, V> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        // Without a floor, a column that is hidden and shown again loses width each time.
        column.setMinWidth(Math.min(width, Math.max(64, 0.75 * width)));
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setCellFactory(ignored -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable V item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty || item == null ? null : format.apply(item));
                setAlignment(alignment);
            }

            /** The same number may now read differently, as in another currency. */
            @Override
            protected boolean isItemChanged(@Nullable V oldItem, @Nullable V newItem) {
                return true;
            }
        });
        table.getColumns().add(column);
        return column;
    }
}
