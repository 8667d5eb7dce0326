package credence.io;

import credence.scenario.Words;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as one workbook. Names are text cells, so none can become a formula. */
public final class Xlsx {
    private static final int LONGEST_TEXT = 32_000;
    private static final int ROWS_IN_MEMORY = 1000;

    private Xlsx() {}

    public static void write(List<Table> tables, Path file, Progress progress) {
        WholeFile.write(file, content(tables, progress));
    }

    /** A table with more rows than Excel takes goes on in "Name 2", "Name 3" and so on. */
    public static WholeFile.Content content(List<Table> tables, Progress progress) {
        return content(tables, progress, Worksheet.MAX_ROWS - 1);
    }

    static WholeFile.Content content(List<Table> tables, Progress progress, int rowsASheet) {
        return out -> {
            Workbook book = new Workbook(out, "Credence", null);
            for (Table table : tables) {
                int size = table.rows().size();
                for (int first = 0; first < Math.max(1, size); first += rowsASheet) {
                    fill(
                            book.newWorksheet(table.name() + (first == 0 ? "" : " " + (first / rowsASheet + 1))),
                            table.columns(),
                            table.rows().subList(first, Math.min(size, first + rowsASheet)),
                            progress);
                }
            }
            book.finish();
        };
    }

    private static void fill(Worksheet sheet, List<String> columns, List<List<Object>> rows, Progress progress)
            throws IOException {
        sheet.freezePane(0, 1);
        List<List<Object>> sample = List.copyOf(rows.subList(0, Math.min(rows.size(), ROWS_IN_MEMORY)));
        for (int column = 0; column < columns.size(); column++) {
            put(sheet, 0, column, columns.get(column));
            sheet.style(0, column).bold().fillColor("ECE8FA").set();
            int longest = Math.max(10, columns.get(column).length());
            for (List<Object> row : sample) {
                longest = Math.max(longest, row.get(column) instanceof String text ? text.length() : 0);
            }
            sheet.width(column, Math.min(48, longest + 3));
        }
        for (int row = 0; row < rows.size(); row++) {
            List<Object> cells = rows.get(row);
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, row + 1, column, cells.get(column));
            }
            if ((row + 1) % ROWS_IN_MEMORY == 0) {
                progress.checkCancelled();
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void put(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof Number number) {
            if (Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, number);
            }
        } else if (!cell.toString().isEmpty()) {
            sheet.value(row, column, Words.clip(cell.toString(), LONGEST_TEXT));
        }
    }
}
