package credence.io.records.cells;

import credence.scenario.Numbers;
import credence.time.Dates;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** A sheet's cells as text: numbers with every digit, dates in ISO form, and codes with the zeros that they show. */
final class SheetRows implements Rows {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dy]|mmm");
    /** Those from 27 on are East Asian and Thai, and a workbook does not spell them out. */
    private static final Set<Integer> BUILT_IN_DATES = Set.of(
            14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 77,
            81);

    private static final int LAST_DATE = 2_958_465;

    private final ReadableWorkbook workbook;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    private SheetRows(ReadableWorkbook workbook, String sheet) throws IOException {
        this.workbook = workbook;
        this.rows = workbook.findSheet(sheet).orElseThrow().openStream().iterator();
    }

    static Rows open(Path file, byte @Nullable [] copy, String sheet) throws IOException {
        ReadableWorkbook workbook = null;
        try {
            ReadingOptions options = new ReadingOptions(hasStyles(file), true);
            workbook = copy == null
                    ? new ReadableWorkbook(file.toFile(), options)
                    : new ReadableWorkbook(new ByteArrayInputStream(copy), options);
            return new SheetRows(workbook, sheet);
        } catch (IOException | RuntimeException broken) {
            if (workbook != null) {
                workbook.close();
            }
            throw SheetTable.damaged(broken);
        }
    }

    @Override
    public @Nullable Row next() {
        try {
            while (rows.hasNext()) {
                org.dhatim.fastexcel.reader.Row stored = rows.next();
                List<String> cells = new ArrayList<>();
                BitSet typed = new BitSet();
                BitSet formulas = new BitSet();
                for (Cell cell : stored) {
                    typed.set(
                            cells.size(),
                            cell != null
                                    && cell.getValue() instanceof BigDecimal number
                                    && !isDate(cell)
                                    && !isTimeOfDay(number.doubleValue(), cell));
                    formulas.set(cells.size(), cell != null && cell.getFormula() != null);
                    cells.add(cell == null ? "" : Cells.tidy(text(cell)));
                }
                Row row = new Row(stored.getRowNum(), cells, typed, formulas);
                if (row.filled() > 0) {
                    return row;
                }
            }
            return null;
        } catch (RuntimeException broken) {
            throw SheetTable.damaged(broken);
        }
    }

    @Override
    public double share() {
        return 0;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    /** Scripts may write a workbook with no styles, and the library fails if it is asked for the formats of one. */
    private static boolean hasStyles(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.stream()
                    .anyMatch(part -> part.getName().toLowerCase(Locale.ROOT).contains("style"));
        }
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (isTimeOfDay(number.doubleValue(), cell)) {
                return LocalTime.MIDNIGHT
                        .plusSeconds(Math.round(number.doubleValue() * 86_400))
                        .toString();
            }
            return isDate(cell) ? date(number.doubleValue()) : number(number.doubleValue(), cell.getDataFormatString());
        }
        if (cell.getValue() != null) {
            return cell.getValue().toString();
        }
        if (cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        // A formula that no spreadsheet has worked out yet must not pass for an empty cell. The library does not tell
        // it from one whose result is empty, as IF(A1="","",A1) can give.
        return cell.getFormula() == null || cell.getFormula().contains("\"\"") ? "" : "=" + cell.getFormula();
    }

    private static String number(double value, @Nullable String format) {
        String text = value == (long) value ? Long.toString((long) value) : Numbers.exact(value);
        boolean code =
                format != null && format.length() > text.length() && format.matches("0+") && text.matches("\\d+");
        return code ? Objects.requireNonNull(format).substring(text.length()) + text : text;
    }

    private static boolean isTimeOfDay(double value, Cell cell) {
        return value >= 0
                && value < 1
                && Objects.requireNonNullElse(cell.getDataFormatString(), "").contains("h:mm");
    }

    private boolean isDate(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal serial)
                || serial.signum() < 0
                || serial.doubleValue() > LAST_DATE) {
            return false;
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = cell.getDataFormatString();
        return BUILT_IN_DATES.contains(id)
                || (format != null
                        && dateFormats.computeIfAbsent(
                                format,
                                same -> DATE_LETTERS
                                        .matcher(LITERALS.matcher(same).replaceAll(""))
                                        .find()));
    }

    private String date(double serial) {
        LocalDate origin = workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : Dates.SERIAL_ORIGIN;
        return Dates.name(origin.atStartOfDay().plusSeconds(Math.round(serial * 86_400)));
    }
}
