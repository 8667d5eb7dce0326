package credence.supply.mip;

import java.util.Arrays;

/** The basic columns, one a row, and their inverse in product form: a list of elementary matrices, one for each pivot. */
final class Basis {
    private static final int MOST_UPDATES = 40;
    private static final double NEGLIGIBLE = 1e-13;
    private static final double SINGULAR = 1e-10;

    /** A smaller entry of a scaled row is a pivot only when its column has no larger one left. */
    private static final double SAFE_PIVOT = 1e-4;

    /** By row: its basic column. */
    final int[] columns;

    final boolean[] isBasic;

    private final Matrix matrix;
    private int[] pivotRows = new int[64];
    private double[] pivots = new double[64];
    private int[] starts = new int[65];
    private int[] rows = new int[1024];
    private double[] entries = new double[1024];
    private int size;
    private int updates;

    /** The starting basis, which has yet to be inverted. */
    Basis(Matrix matrix) {
        this.matrix = matrix;
        columns = matrix.start.clone();
        isBasic = new boolean[matrix.columns];
        for (int column : columns) {
            isBasic[column] = true;
        }
    }

    /** Multiplies a column by the inverse, in place. */
    void solve(double[] vector) {
        for (int step = 0; step < size; step++) {
            double value = vector[pivotRows[step]];
            if (value != 0) {
                value /= pivots[step];
                vector[pivotRows[step]] = value;
                for (int each = starts[step], end = starts[step + 1]; each < end; each++) {
                    vector[rows[each]] -= value * entries[each];
                }
            }
        }
    }

    /** Multiplies a row by the inverse, in place. */
    void solveTransposed(double[] vector) {
        for (int step = size - 1; step >= 0; step--) {
            double value = vector[pivotRows[step]];
            for (int each = starts[step], end = starts[step + 1]; each < end; each++) {
                value -= vector[rows[each]] * entries[each];
            }
            vector[pivotRows[step]] = value == 0 ? 0 : value / pivots[step];
        }
    }

    /** @param solved the entering column after {@link #solve}; it is left as zeros */
    void replace(int row, int column, double[] solved) {
        isBasic[columns[row]] = false;
        pivot(row, column, solved);
        updates++;
    }

    boolean isStale() {
        return updates >= MOST_UPDATES;
    }

    /**
     * Inverts afresh. A column that is the last one left in some row is pivoted there, which adds no entries; where there
     * is none, a column is put off until the end. Columns that prove dependent give way to slacks.
     */
    void invert() {
        int[] counts = new int[matrix.rows];
        boolean[] waiting = new boolean[matrix.columns];
        int[] wanted =
                Arrays.stream(columns).filter(each -> each < matrix.firstSlack).toArray();
        Arrays.setAll(columns, row -> isBasic[matrix.firstSlack + row] ? matrix.firstSlack + row : -1);
        for (int column : wanted) {
            waiting[column] = true;
            isBasic[column] = false;
            for (int row : matrix.rowsOf[column]) {
                counts[row]++;
            }
        }
        size = 0;
        updates = 0;
        pivotTriangle(counts, waiting);
        double[] vector = new double[matrix.rows];
        for (int column : wanted) {
            if (!isBasic[column]) {
                pivotOnLargest(column, vector);
            }
        }
        for (int row = 0; row < matrix.rows; row++) {
            if (columns[row] < 0) {
                columns[row] = matrix.firstSlack + row;
                isBasic[columns[row]] = true;
            }
        }
    }

    private void pivotTriangle(int[] counts, boolean[] waiting) {
        int[] singles = new int[matrix.rows];
        int found = 0;
        for (int row = 0; row < matrix.rows; row++) {
            if (counts[row] == 1) {
                singles[found++] = row;
            }
        }
        while (true) {
            int row = found > 0 ? singles[--found] : sparsestRow(counts);
            if (row < 0) {
                return;
            }
            if (columns[row] >= 0 || counts[row] == 0) {
                continue;
            }
            int place = 0;
            while (!waiting[matrix.columnsOf[row][place]]) {
                place++;
            }
            int column = matrix.columnsOf[row][place];
            if (counts[row] == 1 && Math.abs(matrix.rowEntries[row][place]) >= SAFE_PIVOT) {
                open(row, column, matrix.rowEntries[row][place]);
                for (int each = 0; each < matrix.rowsOf[column].length; each++) {
                    append(matrix.rowsOf[column][each], matrix.columnEntries[column][each]);
                }
            }
            waiting[column] = false;
            for (int other : matrix.rowsOf[column]) {
                if (--counts[other] == 1) {
                    singles[found++] = other;
                }
            }
        }
    }

    private int sparsestRow(int[] counts) {
        int best = -1;
        for (int row = 0; row < matrix.rows; row++) {
            if (columns[row] < 0 && counts[row] > 0 && (best < 0 || counts[row] < counts[best])) {
                best = row;
            }
        }
        return best;
    }

    private void pivotOnLargest(int column, double[] vector) {
        matrix.addColumn(column, 1, vector);
        solve(vector);
        int best = -1;
        double largest = SINGULAR;
        for (int row = 0; row < vector.length; row++) {
            if (columns[row] < 0 && Math.abs(vector[row]) > largest) {
                largest = Math.abs(vector[row]);
                best = row;
            }
        }
        if (best < 0) {
            Arrays.fill(vector, 0);
        } else {
            pivot(best, column, vector);
        }
    }

    private void pivot(int row, int column, double[] solved) {
        open(row, column, solved[row]);
        for (int other = 0; other < solved.length; other++) {
            if (solved[other] != 0) {
                append(other, solved[other]);
                solved[other] = 0;
            }
        }
    }

    private void open(int row, int column, double pivot) {
        if (size == pivots.length) {
            pivots = Arrays.copyOf(pivots, 2 * size);
            pivotRows = Arrays.copyOf(pivotRows, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size + 1);
        }
        columns[row] = column;
        isBasic[column] = true;
        pivotRows[size] = row;
        pivots[size] = pivot;
        starts[size + 1] = starts[size];
        size++;
    }

    private void append(int row, double entry) {
        if (row == pivotRows[size - 1] || Math.abs(entry) < NEGLIGIBLE) {
            return;
        }
        int end = starts[size]++;
        if (end == rows.length) {
            rows = Arrays.copyOf(rows, 2 * end);
            entries = Arrays.copyOf(entries, 2 * end);
        }
        rows[end] = row;
        entries[end] = entry;
    }
}
