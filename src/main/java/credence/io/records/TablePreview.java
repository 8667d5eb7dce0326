package credence.io.records;

import credence.io.records.cells.SheetTable;
import credence.io.records.header.Header;
import credence.scenario.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The top of a table, and what the reader takes each column for.
 *
 * @param sheets a workbook's sheets; none for text
 * @param sheet the one shown, or nothing for text
 * @param layout a sentence on what its rows and columns stand for, or nothing while the roles make no table
 */
public record TablePreview(
        List<String> sheets,
        String sheet,
        List<String> headers,
        List<Role> roles,
        List<List<String>> rows,
        String layout) {
    public TablePreview {
        sheets = List.copyOf(sheets);
        headers = List.copyOf(headers);
        roles = List.copyOf(roles);
        rows = List.copyOf(rows);
    }

    public TablePreview(
            List<String> sheets, String sheet, List<String> headers, List<Role> roles, List<List<String>> rows) {
        this(sheets, sheet, headers, roles, rows, "");
    }

    /** Unlike reading, this works while the roles are incomplete or the values wrong. */
    public static TablePreview of(Path file, TableChoices choices) {
        return RecordsFile.reading(file, () -> {
            Sheets sheets = Sheets.of(file, choices, notice -> {});
            Header header = sheets.columns().header();
            List<List<String>> rows = header.sample().stream()
                    .map(row -> IntStream.range(0, header.width())
                            .mapToObj(row::cell)
                            .toList())
                    .toList();
            SheetTable workbook = sheets.table() instanceof SheetTable table ? table : null;
            return new TablePreview(
                    workbook == null ? List.of() : workbook.sheets(),
                    workbook == null ? "" : workbook.sheet(),
                    header.names(),
                    sheets.columns().roles(),
                    rows,
                    layout(sheets));
        });
    }

    private static String layout(Sheets sheets) {
        try {
            return sheets.shape().description();
        } catch (BadInputException noTable) {
            return "";
        }
    }
}
