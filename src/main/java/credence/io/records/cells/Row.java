package credence.io.records.cells;

import java.util.BitSet;
import java.util.List;

/**
 * One row of tidied cells. Internal.
 *
 * @param number the line of a text file or the row of a sheet, from 1
 * @param typed the cells that a workbook holds as numbers, whose point is therefore a decimal point
 */
public record Row(int number, List<String> cells, BitSet typed) {
    /** The cell, or nothing past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }
}
