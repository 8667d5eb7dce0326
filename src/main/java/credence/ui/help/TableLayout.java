package credence.ui.help;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;

/** Lays out a Markdown table at the page's width, with cells that wrap. */
final class TableLayout {
    /** In letters: a cell's padding, and the widest that a column asks to be for one word, or for all of them. */
    private static final int PADDING = 4;

    private static final int LONGEST_WORD = 24;
    private static final int LONGEST_LINE = 60;

    private TableLayout() {}

    /** @param onRow is told where each row is drawn */
    static Region of(TableBlock table, InlineText words, BiConsumer<Node, Region> onRow) {
        List<TableRow> rows = Markdown.all(table, TableRow.class).toList();
        List<ColumnConstraints> columns = columns(rows);
        VBox drawn = new VBox();
        for (TableRow row : rows) {
            GridPane line = new GridPane();
            line.getStyleClass().add(drawn.getChildren().isEmpty() ? "table-head" : "table-line");
            line.getColumnConstraints().setAll(columns);
            Markdown.all(row, TableCell.class).forEach(cell -> {
                TextFlow flow = words.flow(cell, "table-words");
                if (cell.getAlignment() == TableCell.Alignment.RIGHT) {
                    flow.setTextAlignment(TextAlignment.RIGHT);
                }
                line.addRow(0, flow);
            });
            drawn.getChildren().add(line);
            onRow.accept(row, line);
        }
        return drawn;
    }

    private static List<ColumnConstraints> columns(List<TableRow> rows) {
        List<List<String>> cells = rows.stream()
                .map(row -> Markdown.children(row).map(Markdown::text).toList())
                .toList();
        double[] widths = IntStream.range(0, cells.get(0).size())
                .mapToDouble(column ->
                        width(cells.stream().map(row -> row.get(column)).toList()))
                .toArray();
        double total = Arrays.stream(widths).sum();
        return Arrays.stream(widths)
                .mapToObj(width -> {
                    ColumnConstraints column = new ColumnConstraints();
                    column.setPercentWidth(100 * width / total);
                    return column;
                })
                .toList();
    }

    /** Room for the longest word, or for a usual cell if that is more. */
    private static double width(List<String> column) {
        int word = column.stream()
                .flatMap(cell -> Arrays.stream(cell.split(" ", -1)))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        double usual = column.stream().mapToInt(String::length).average().orElse(0);
        return PADDING + Math.max(1.3 * Math.min(LONGEST_WORD, word), Math.min(LONGEST_LINE, usual));
    }
}
