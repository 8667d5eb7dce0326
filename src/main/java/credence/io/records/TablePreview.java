package credence.io.records;

import credence.io.records.cells.SheetTable;
import credence.io.records.cells.TableFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The top of a table, and what the reader takes each column for.
 *
 * @param sheets a workbook's sheets; none for text
 * @param sheet the one shown, or nothing for text
 */
public record TablePreview(
        List<String> sheets, String sheet, List<String> headers, List<Role> roles, List<List<String>> rows) {
    public TablePreview {
        sheets = List.copyOf(sheets);
        headers = List.copyOf(headers);
        roles = List.copyOf(roles);
        rows = List.copyOf(rows);
    }

    /** Unlike reading, this works while the roles are incomplete or the values wrong. */
    public static TablePreview of(Path file, TableChoices choices) {
        return RecordsFile.reading(file, () -> {
            TableFile table = TableFile.of(file, choices, warning -> {});
            Layout layout = Layout.of(table, choices);
            List<List<String>> rows = layout.sample().stream()
                    .map(row -> IntStream.range(0, layout.headers().size())
                            .mapToObj(row::cell)
                            .toList())
                    .toList();
            return table instanceof SheetTable workbook
                    ? new TablePreview(workbook.sheets(), workbook.sheet(), layout.headers(), layout.roles(), rows)
                    : new TablePreview(List.of(), "", layout.headers(), layout.roles(), rows);
        });
    }
}
