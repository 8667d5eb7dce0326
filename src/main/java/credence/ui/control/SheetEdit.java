package credence.ui.control;

import credence.io.Csv;
import credence.scenario.BadInputException;
import credence.ui.control.Sheet.Cell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * What came of writing several cells at once.
 *
 * @param refused the reason for each cell that was not taken
 */
record SheetEdit<T>(T value, Map<Cell, String> refused) {
    /** Writes all that can be written. Refused cells are tried again while others succeed, since one may need another, as a range's ends do. */
    static <T> SheetEdit<T> of(Sheet<T> sheet, T start, Map<Cell, String> typed) {
        T value = start;
        Map<Cell, String> accepted = new LinkedHashMap<>();
        Map<Cell, String> refused = new LinkedHashMap<>();
        for (int before = -1; before < accepted.size(); ) {
            before = accepted.size();
            refused.clear();
            for (Map.Entry<Cell, String> cell : typed.entrySet()) {
                try {
                    if (!accepted.containsKey(cell.getKey())) {
                        value = sheet.write(value, cell.getKey(), cell.getValue());
                        accepted.put(cell.getKey(), cell.getValue());
                    }
                } catch (BadInputException bad) {
                    refused.put(cell.getKey(), bad.getMessage());
                }
            }
        }
        return new SheetEdit<>(sheet.reconcile(value, accepted), refused);
    }

    /** The cells of text copied from a spreadsheet, placed from a corner. */
    static Map<Cell, String> block(String copied, Cell corner) {
        Map<Cell, String> cells = new LinkedHashMap<>();
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter('\t')
                .setIgnoreEmptyLines(false)
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
        try (CSVParser lines = CSVParser.parse(copied, format)) {
            int row = corner.row();
            for (CSVRecord line : lines) {
                for (int column = 0; column < line.size(); column++) {
                    cells.put(
                            new Cell(row, corner.column() + column),
                            Csv.unguard(line.get(column).strip()));
                }
                row++;
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return cells;
    }
}
