package credence.io.records.reshape;

import credence.io.records.cells.Numeral;
import credence.io.records.cells.Row;
import credence.io.records.cells.Rows;
import credence.io.records.cells.TableFile;
import credence.io.records.roles.Columns;
import credence.study.Progress;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;

/** Looks through a table for what shows whether 1,234 is a fraction. */
final class DecimalMark {
    /**
     * @param bySize whether only the size of the other numbers showed it, and no number's own form
     */
    record Finding(boolean commaIsDecimal, boolean bySize) {}

    private static final int FEWEST_NEIGHBOURS = 3;

    private final BitSet whole = new BitSet();
    private final BitSet padded = new BitSet();
    private final BitSet hundreds = new BitSet();
    private final BitSet units = new BitSet();
    private final BitSet doubtful = new BitSet();
    private final int[] counts;
    private final double[] largest;
    private double leastFraction = Double.POSITIVE_INFINITY;
    private boolean anyComma;
    private boolean anyPoint;

    private DecimalMark(int width) {
        counts = new int[width];
        largest = new double[width];
    }

    static Optional<Finding> find(TableFile table, Columns columns, Progress progress) throws IOException {
        DecimalMark survey = new DecimalMark(columns.roles().size());
        int[] amounts = columns.amounts();
        try (Rows rows = table.open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                progress.checkCancelled();
                for (int column : amounts) {
                    String cell = row.number() <= columns.header().end() ? "" : row.cell(column);
                    if (row.typed().get(column) || (cell.indexOf('.') < 0 && cell.indexOf(',') < 0)) {
                        survey.notePlain(cell, column);
                        continue;
                    }
                    Optional<Numeral> numeral = Numeral.of(cell);
                    if (numeral.isPresent() && !numeral.get().isAmbiguous()) {
                        return Optional.of(
                                new Finding(Double.isNaN(numeral.get().withPoint()), false));
                    }
                    numeral.ifPresent(doubt -> survey.noteDoubt(doubt, cell, column));
                }
            }
        }
        return survey.conclude(table.separator());
    }

    private void notePlain(String cell, int column) {
        if (!cell.isEmpty() && cell.charAt(0) > '0' && cell.charAt(0) <= '9') {
            whole.set(column);
            double value = NumberUtils.toDouble(cell);
            hundreds.set(column, hundreds.get(column) || (cell.length() == 3 && value >= 100));
            counts[column]++;
            largest[column] = Math.max(largest[column], value);
        }
    }

    private void noteDoubt(Numeral numeral, String cell, int column) {
        doubtful.set(column);
        leastFraction = Math.min(leastFraction, Math.min(Math.abs(numeral.withPoint()), Math.abs(numeral.withComma())));
        anyComma |= cell.indexOf(',') >= 0;
        anyPoint |= cell.indexOf('.') >= 0;
        padded.set(column, padded.get(column) || cell.endsWith("0"));
        units.set(column, units.get(column) || cell.indexOf('.') == 1);
    }

    private Optional<Finding> conclude(char separator) {
        if (separator == ',' && !anyComma) {
            // Between commas 1.234 is a fraction, unless its column has 95 beside 1.200, which no format of fractions
            // gives, or 950 beside 1.234, which would be a leap.
            return whole.intersects(padded) || hundreds.intersects(units)
                    ? Optional.empty()
                    : Optional.of(new Finding(false, false));
        }
        // A table of one event has few values in a column, and then those beside them count too.
        boolean enough = doubtful.stream().map(column -> counts[column]).sum() >= FEWEST_NEIGHBOURS;
        double neighbour = (enough ? doubtful : whole)
                .stream().mapToDouble(column -> largest[column]).max().orElse(0);
        // Whole numbers within a factor of 10 of the reading as thousands are 100 times the other reading.
        return anyComma != anyPoint
                        && Arrays.stream(counts).sum() >= FEWEST_NEIGHBOURS
                        && neighbour >= 100 * leastFraction
                ? Optional.of(new Finding(anyPoint, true))
                : Optional.empty();
    }
}
