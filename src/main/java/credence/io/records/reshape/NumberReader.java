package credence.io.records.reshape;

import credence.io.records.Doubt;
import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.Question;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.cells.Amounts;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Numeral;
import credence.io.records.cells.Row;
import credence.io.records.cells.TableFile;
import credence.io.records.cells.Tally;
import credence.io.records.header.ColumnName;
import credence.io.records.roles.Columns;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.study.Progress;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers. Only one like 1,234 needs the decimal mark, which the table's other numbers may show. */
final class NumberReader {
    private static final Set<String> UNLIMITED = Set.of("no limit", "unlimited", "inf", "infinity", "∞");
    private static final int EXACT_DIGITS = 15;
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> 10 * ten).limit(EXACT_DIGITS + 1).toArray();

    private final TableFile table;
    private final Columns columns;
    private final Map<String, String> replacements;
    private final UnknownValues unknown = new UnknownValues();
    private final Tally marked = new Tally();
    private final Progress progress;
    private final boolean chosen;
    private @Nullable Boolean commaIsDecimal;
    private @Nullable String shownByPoint;
    private @Nullable String shownByComma;
    private @Nullable BadInputException firstDoubt;
    private @Nullable Notice settledBySize;

    NumberReader(TableFile table, Columns columns, TableChoices choices, Progress progress) {
        this.table = table;
        this.columns = columns;
        this.replacements = choices.values();
        this.progress = progress;
        this.commaIsDecimal =
                choices.answer(Question.DECIMAL_MARK).map("comma"::equals).orElse(null);
        this.chosen = commaIsDecimal != null;
    }

    /** The cell's number, or NaN if it is missing or withheld, or the column is -1. */
    double read(Row row, int column) throws IOException {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        if (!replacements.isEmpty() && replacements.containsKey(cell)) {
            return part(replacements.getOrDefault(cell, ""), row, column);
        }
        double value =
                row.typed().get(column) ? checked(Double.parseDouble(cell), row, column) : part(cell, row, column);
        if (row.formulas().get(column) && !Double.isNaN(value)) {
            unknown.addFormula(value, () -> place(row, column));
        }
        return replacements.isEmpty() || Double.isNaN(value) || !replacements.containsKey(Numbers.exact(value))
                ? value
                : part(replacements.getOrDefault(Numbers.exact(value), ""), row, column);
    }

    /** A number that is all or part of a cell's text. */
    double part(String text, Row row, int column) throws IOException {
        double value = text.isEmpty() ? Double.NaN : plain(text, row);
        return checked(Double.isNaN(value) ? spelled(text, row, column) : value, row, column);
    }

    /**
     * The number in a cell of plain digits that holds nothing new: NaN if it is empty or NA, and -1 if it must be read in full.
     */
    double routine(char[] letters, int start, int end) {
        int length = end - start;
        if (length == 0 || (length == 2 && letters[start] == 'N' && letters[start + 1] == 'A')) {
            return Double.NaN;
        }
        long digits = 0;
        int mark = -1;
        for (int at = start; at < end; at++) {
            char letter = letters[at];
            if (letter >= '0' && letter <= '9') {
                digits = 10 * digits + (letter - '0');
            } else if ((letter == '.' || letter == ',') && mark < 0 && length > 1) {
                mark = at - start;
            } else {
                return -1;
            }
        }
        if (mark < 0) {
            return length > EXACT_DIGITS ? -1 : (double) digits;
        }
        boolean comma = letters[start + mark] == ',';
        if (couldBeThousands(length, mark, letters[start])
                ? !isSettled(comma)
                : (comma ? shownByComma : shownByPoint) == null) {
            return -1;
        }
        if (length <= EXACT_DIGITS) {
            return (double) digits / TENS[length - mark - 1];
        }
        return mark > EXACT_DIGITS ? -1 : Double.parseDouble(new String(letters, start, length).replace(',', '.'));
    }

    private static boolean couldBeThousands(int length, int mark, char first) {
        return length - mark == 4 && mark > 0 && mark <= 3 && first != '0';
    }

    /** Whether this mark has been found to be the decimal one, for a number that could be read in two ways. */
    private boolean isSettled(boolean comma) {
        return firstDoubt != null && commaIsDecimal != null && commaIsDecimal == comma;
    }

    /** A count below zero corrects earlier ones, and one such as 1-4 is withheld. Neither is the event's demand. */
    double outcome(Row row, int column) throws IOException {
        double value = ranged(row, column) == null ? read(row, column) : -1;
        if (value < 0) {
            unknown.add(row.cell(column), () -> place(row, column));
            return Double.NaN;
        }
        return value;
    }

    double spread(Row row, int column) throws IOException {
        return atLeastZero(row, column, "a spread");
    }

    /** What was sent, stock, or a budget, which may have no limit. */
    double decision(Row row, int column, Kind kind) throws IOException {
        return kind == Kind.BUDGET && UNLIMITED.contains(ColumnName.fold(row.cell(column)))
                ? Double.POSITIVE_INFINITY
                : atLeastZero(
                        row, column, kind == Kind.BUDGET ? "a budget" : kind.isStock() ? "stock" : "what was sent");
    }

    /** The parts of a cell such as 120 ± 15, or null for any other. */
    Amounts.@Nullable Ranged ranged(Row row, int column) {
        String cell = row.cell(column);
        for (int i = 1; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if ((letter < '0' || letter > '9') && letter != '.' && letter != ',') {
                return replacements.containsKey(cell)
                        ? null
                        : Amounts.ranged(cell).orElse(null);
            }
        }
        return null;
    }

    Optional<String> uncalculated() {
        return unknown.uncalculated();
    }

    /** Reports what only the whole table shows. */
    void finish(Notices warnings) {
        if (shownByPoint != null && shownByComma != null) {
            if (firstDoubt != null && !chosen) {
                throw firstDoubt;
            }
            warnings.accept("The table has both a decimal point (" + shownByPoint + ") and a decimal comma ("
                    + shownByComma + "). Check that both are meant.");
        }
        if (settledBySize != null) {
            warnings.add(settledBySize);
        }
        unknown.finish(warnings);
        marked.warn("A number was read without its footnote's mark", "cell", warnings);
    }

    private double atLeastZero(Row row, int column, String what) throws IOException {
        double value = read(row, column);
        if (value < 0) {
            throw error(row, column, "is negative, and " + what + " cannot be. Use 0 or more.");
        }
        return value;
    }

    private double checked(double value, Row row, int column) {
        if (Math.abs(value) > Limits.MAGNITUDE) {
            throw error(row, column, "is past the limit of 1e15. Use a larger unit.");
        }
        return value + 0.0;
    }

    private BadInputException error(Row row, int column, String fault) {
        return new BadInputException(place(row, column) + ": " + Cells.quote(row.cell(column)) + " " + fault);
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
            if (!couldBeThousands(length, mark, cell.charAt(0))) {
                note(comma, cell, row);
            } else if (!isSettled(comma)) {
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
        Optional<Numeral> written = Numeral.of(cell);
        if (written.isEmpty() && Amounts.isWithheld(cell)) {
            unknown.add(cell, () -> place(row, column));
            return Double.NaN;
        }
        if (written.isEmpty() && cell.startsWith("=")) {
            unknown.addUncalculated(() -> place(row, column));
            return Double.NaN;
        }
        Numeral numeral = written.or(() -> Numeral.of(Amounts.unmarked(cell)))
                .orElseThrow(() -> error(
                        row,
                        column,
                        "is not a number. Write a plain number, or leave the cell empty if it is not known."));
        if (written.isEmpty()) {
            marked.add(() -> Cells.quote(cell) + " in " + table.place(row.number()));
        }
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
            DecimalMark.Finding finding =
                    DecimalMark.find(table, columns, progress).orElseThrow(() -> doubt);
            commaIsDecimal = finding.commaIsDecimal();
            settledBySize = finding.bySize() ? bySize(numeral, finding.commaIsDecimal(), row, column) : null;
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

    private Notice bySize(Numeral numeral, boolean comma, Row row, int column) {
        String other = comma ? "point" : "comma";
        String fraction = Numbers.exact(comma ? numeral.withPoint() : numeral.withComma());
        return Notice.of(Cells.quote(row.cell(column)) + " in " + table.place(row.number()) + " was read as "
                        + Numbers.exact(comma ? numeral.withComma() : numeral.withPoint())
                        + ", which fits the size of the other numbers.")
                .withOption("If it is " + fraction + ", use --decimal-mark " + other + ".")
                .withAction("Read as " + fraction, choices -> choices.with(Question.DECIMAL_MARK, other));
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
        return table.place(row.number()) + ", column " + columns.header().quoted(column);
    }
}
