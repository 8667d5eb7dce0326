package credence.io.records.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One row of tidied cells. Internal.
 *
 * @param number the line of a text file or the row of a sheet, from 1
 * @param typed the cells that a workbook holds as numbers, whose point is therefore a decimal point
 * @param formulas the cells that a workbook holds as formulas
 */
public record Row(int number, List<String> cells, BitSet typed, BitSet formulas) {
    private static final BitSet NONE = new BitSet();

    public Row(int number, List<String> cells, BitSet typed) {
        this(number, cells, typed, NONE);
    }

    /** The cell, or nothing past the end of the row or for column -1. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The row with these of its cells, in this order; -1 makes an empty one. */
    public Row select(int[] columns) {
        return new Row(
                number,
                Arrays.stream(columns).mapToObj(this::cell).toList(),
                select(typed, columns),
                select(formulas, columns));
    }

    public int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    private static BitSet select(BitSet marks, int[] columns) {
        BitSet selected = new BitSet();
        for (int place = 0; place < columns.length; place++) {
            selected.set(place, columns[place] >= 0 && marks.get(columns[place]));
        }
        return selected;
    }
}
