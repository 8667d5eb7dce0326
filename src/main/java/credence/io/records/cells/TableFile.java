package credence.io.records.cells;

import credence.io.TextFile;
import credence.io.records.TableChoices;
import credence.scenario.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;

/** A file's cells, which can be gone through any number of times. Internal. */
public interface TableFile {
    /** How many rows are looked at to find the header and tell what the columns hold. */
    int HEAD_ROWS = 200;

    static TableFile of(Path file, TableChoices choices, Consumer<String> warnings) throws IOException {
        long size = TextFile.checkSize(file);
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = HexFormat.of().formatHex(in.readNBytes(4));
        }
        return switch (start) {
            case "504b0304" -> SheetTable.of(file, choices);
            case "d0cf11e0" ->
                throw new BadInputException(
                        "This is an old Excel file, or one with a password. Save it as XLSX or CSV, with no password.");
            case "50415231" -> new ParquetTable(file);
            case "25504446", "1f8b0800", "1f8b0808" ->
                throw new BadInputException("This is a PDF or a compressed file. Save the table as CSV or XLSX.");
            default -> TextTable.of(file, size, choices, warnings);
        };
    }

    Rows open() throws IOException;

    /** Names a row as the user's editor does: "line 7" or "row 7". */
    String place(int row);

    /** What stands between cells, or 0 in a workbook. */
    char separator();

    default List<Row> head() throws IOException {
        try (Rows rows = open()) {
            return rows.take(HEAD_ROWS);
        }
    }
}
