package credence.io.records;

import credence.io.records.cells.Cells;
import credence.io.records.cells.Numeral;
import credence.io.records.cells.Row;
import credence.io.records.cells.Rows;
import credence.io.records.cells.TableFile;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.study.Progress;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers. Only one like 1,234 needs the decimal mark, which the table's other numbers may show. */
final class NumberReader {
    private static final int EXACT_DIGITS = 15;
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> 10 * ten).limit(EXACT_DIGITS + 1).toArray();

    private final TableFile table;
    private final Layout layout;
    private final Progress progress;
    private final boolean chosen;
    private @Nullable Boolean commaIsDecimal;
    private @Nullable String shownByPoint;
    private @Nullable String shownByComma;
    private @Nullable BadInputException firstDoubt;
    private int firstDash;

    NumberReader(TableFile table, Layout layout, TableChoices choices, Progress progress) {
        this.table = table;
        this.layout = layout;
        this.progress = progress;
        this.commaIsDecimal =
                choices.answer(Question.DECIMAL_MARK).map("comma"::equals).orElse(null);
        this.chosen = commaIsDecimal != null;
    }

    /** The cell's number, or NaN if it is marked as missing or the column is -1. */
    double read(Row row, int column) throws IOException {
        String cell = column < 0 ? "" : row.cell(column);
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        double value = row.typed().get(column) ? Double.parseDouble(cell) : plain(cell, row);
        if (Double.isNaN(value)) {
            value = spelled(cell, row, column);
        }
        if (Math.abs(value) > Limits.MAGNITUDE) {
            throw error(row, column, "is past the limit of 1e15. Use a larger unit.");
        }
        return value + 0.0;
    }

    BadInputException error(Row row, int column, String fault) {
        return new BadInputException(place(row, column) + ": " + Cells.quote(row.cell(column)) + " " + fault);
    }

    /** Reports what only the whole table shows. */
    void finish(Consumer<String> warnings) {
        if (shownByPoint != null && shownByComma != null) {
            if (firstDoubt != null && !chosen) {
                throw firstDoubt;
            }
            warnings.accept("The table has both a decimal point (" + shownByPoint + ") and a decimal comma ("
                    + shownByComma + "). Check that both are meant.");
        }
        if (firstDash > 0) {
            warnings.accept(
                    "A dash, as in " + table.place(firstDash) + ", was read as missing. If it means zero, write 0.");
        }
    }

    /** The fast way for digits with at most one mark that is surely decimal; NaN for all else. */
    private double plain(String cell, Row row) {
        int length = cell.length();
        long digits = 0;
        int mark = -1;
        for (int i = 0; i < length; i++) {
            char letter = cell.charAt(i);
            if (letter >= '0' && letter <= '9') {
                digits = 10 * digits + (letter - '0');
            } else if ((letter == '.' || letter == ',') && mark < 0 && length > 1) {
                mark = i;
            } else {
                return Double.NaN;
            }
        }
        if (mark >= 0) {
            boolean comma = cell.charAt(mark) == ',';
            if (length - mark != 4 || mark == 0 || mark > 3 || cell.charAt(0) == '0') {
                note(comma, cell, row);
            } else if (firstDoubt == null || !Objects.equals(commaIsDecimal, comma)) {
                return Double.NaN;
            }
        }
        // Both operands are exact, so the quotient is the correctly rounded value.
        return length > EXACT_DIGITS
                ? Double.parseDouble(cell.replace(',', '.'))
                : (double) digits / TENS[mark < 0 ? 0 : length - mark - 1];
    }

    private double spelled(String cell, Row row, int column) throws IOException {
        if (Cells.isMissing(cell)) {
            return Double.NaN;
        }
        if (cell.matches("\\p{Pd}{1,2}")) {
            firstDash = firstDash == 0 ? row.number() : firstDash;
            return Double.NaN;
        }
        Numeral numeral = Numeral.of(cell)
                .orElseThrow(
                        () -> error(
                                row,
                                column,
                                cell.startsWith("=")
                                        ? "is a formula with no stored value. Open the file in a spreadsheet and save it again."
                                        : "is not a number. Write a plain number, or leave the cell empty if it is not known."));
        if (!numeral.isAmbiguous()) {
            boolean comma = Double.isNaN(numeral.withPoint());
            if (comma || Double.isNaN(numeral.withComma())) {
                note(comma, cell, row);
            }
            return comma ? numeral.withComma() : numeral.withPoint();
        }
        BadInputException doubt = firstDoubt == null ? doubt(numeral, row, column) : firstDoubt;
        firstDoubt = doubt;
        if (commaIsDecimal == null) {
            commaIsDecimal = survey().orElseThrow(() -> doubt);
        }
        return commaIsDecimal ? numeral.withComma() : numeral.withPoint();
    }

    private void note(boolean comma, String cell, Row row) {
        if (comma && shownByComma == null) {
            shownByComma = Cells.quote(cell) + " in " + table.place(row.number());
        } else if (!comma && shownByPoint == null) {
            shownByPoint = Cells.quote(cell) + " in " + table.place(row.number());
        }
    }

    /** Looks through the table for a number that shows whether the comma is decimal. */
    private Optional<Boolean> survey() throws IOException {
        int[] columns = IntStream.range(0, layout.roles().size())
                .filter(column -> layout.roles().get(column).isNumeric())
                .toArray();
        BitSet whole = new BitSet();
        BitSet padded = new BitSet();
        BitSet hundreds = new BitSet();
        BitSet units = new BitSet();
        boolean anyComma = false;
        try (Rows rows = table.open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                progress.checkCancelled();
                for (int column : columns) {
                    String cell = row.number() <= layout.header().number()
                                    || row.typed().get(column)
                            ? ""
                            : row.cell(column);
                    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
                        whole.set(
                                column,
                                whole.get(column)
                                        || (!cell.isEmpty() && cell.charAt(0) > '0' && cell.charAt(0) <= '9'));
                        hundreds.set(
                                column, hundreds.get(column) || (cell.length() == 3 && cell.matches("[1-9]\\d\\d")));
                        continue;
                    }
                    Optional<Numeral> numeral = Numeral.of(cell);
                    if (numeral.isPresent() && !numeral.get().isAmbiguous()) {
                        return Optional.of(Double.isNaN(numeral.get().withPoint()));
                    }
                    anyComma |= cell.indexOf(',') >= 0;
                    padded.set(column, padded.get(column) || cell.endsWith("0"));
                    units.set(column, units.get(column) || cell.indexOf('.') == 1);
                }
            }
        }
        // Between commas 1.234 is a fraction, unless its column has 95 beside 1.200, which no format of fractions
        // gives, or 950 beside 1.234, which would be a leap.
        return table.separator() == ',' && !anyComma && !whole.intersects(padded) && !hundreds.intersects(units)
                ? Optional.of(false)
                : Optional.empty();
    }

    private BadInputException doubt(Numeral numeral, Row row, int column) {
        String point = Numbers.exact(numeral.withPoint());
        String comma = Numbers.exact(numeral.withComma());
        return Doubt.raise(
                Question.DECIMAL_MARK,
                place(row, column) + ": " + Cells.quote(row.cell(column)) + " could be " + point + " or " + comma
                        + ", and the other numbers do not show which.",
                List.of(new Question.Answer("point", point), new Question.Answer("comma", comma)));
    }

    private String place(Row row, int column) {
        return table.place(row.number()) + ", column " + layout.name(column);
    }
}
