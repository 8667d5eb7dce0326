package credence.io.records.reshape;

import credence.io.Csv;
import credence.io.records.Notices;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;
import credence.io.records.cells.Row;
import credence.io.records.cells.TableFile;
import credence.io.records.cells.Tally;
import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import credence.scenario.BadInputException;
import credence.scenario.Words;
import credence.time.Dates;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the event, region and source that a row names, from one column or from several. */
final class KeyCells {
    private static final Pattern SEASON = Pattern.compile("\\d{2,4}[-/–]\\d{2,4}");

    private final TableFile table;
    private final Header header;
    private final int[] eventColumns;
    private final int[] regionColumns;
    private final int sourceColumn;
    private final int[] keys;
    private final boolean dated;
    private final BitSet merged = new BitSet();
    private final BitSet filled = new BitSet();
    private final BitSet timeColumns = new BitSet();
    private final BitSet weekColumns = new BitSet();
    private final String[] above;
    private final Tally fills = new Tally();
    private final Tally serialDates = new Tally();

    KeyCells(Shape shape, TableChoices choices) {
        table = shape.table;
        header = shape.columns.header();
        eventColumns = Arrays.stream(shape.columns.all(Kind.EVENT))
                .boxed()
                .sorted(Comparator.comparing(this::span))
                .mapToInt(column -> column)
                .toArray();
        for (int column : eventColumns) {
            timeColumns.set(column, isTime(column));
            weekColumns.set(column, Headers.isWeek(header.name(column)));
        }
        regionColumns = shape.columns.all(Kind.REGION);
        sourceColumn = shape.columns.first(Kind.SOURCE);
        keys = Stream.of(Kind.EVENT, Kind.REGION, Kind.SOURCE, Kind.STATISTIC, Kind.SAMPLE)
                .flatMapToInt(kind -> Arrays.stream(shape.columns.all(kind)))
                .toArray();
        dated = eventColumns.length > 0
                && Headers.key(header.name(eventColumns[0]))
                        .matches(".*(date|datum|week(ending|starting|commencing)).*");
        above = new String[header.width()];
        Arrays.fill(above, "");
        // A cell that was merged is empty in many rows. A stray empty one is a mistake.
        for (int column : keys) {
            long empty = header.sample().stream()
                    .filter(row -> row.cell(column).isEmpty() && row.filled() > 1)
                    .filter(row -> column != sourceColumn || shape.namesSource(row))
                    .count();
            merged.set(
                    column,
                    choices.allows(Tidying.BLANKS)
                            && 4 * empty >= header.sample().size());
        }
    }

    /** Nothing if the headers name the events. */
    String event(Row row) {
        if (eventColumns.length == 0) {
            return "";
        }
        String written = name(row, eventColumns[0]);
        Optional<String> day = dated ? Dates.ofSerial(written) : Optional.empty();
        day.ifPresent(date -> serialDates.add(() -> table.place(row.number()) + ", " + written + " as " + date));
        String name = day.orElse(eventColumns.length > 1 ? whole(written) : written);
        for (int part = 1; part < eventColumns.length; part++) {
            name = joined(name, whole(name(row, eventColumns[part])), eventColumns[part]);
        }
        return name;
    }

    /** Nothing if no column names the regions. */
    String region(Row row) {
        String name = regionColumns.length == 0 ? "" : name(row, regionColumns[0]);
        for (int part = 1; part < regionColumns.length; part++) {
            // With no county, the row is its state's.
            int column = regionColumns[part];
            boolean merged = isUnderMerged(row, column)
                    && row.cell(regionColumns[part - 1]).isEmpty();
            name += row.cell(column).isEmpty() && !merged ? "" : " " + name(row, column);
        }
        return name;
    }

    /** Nothing if no column names the sources, or if this row does not. */
    String source(Row row) {
        return sourceColumn < 0 || (row.cell(sourceColumn).isEmpty() && !isUnderMerged(row, sourceColumn))
                ? ""
                : name(row, sourceColumn);
    }

    /** Whether a row's names may depend on the row above. */
    boolean hasMergedCells() {
        return !merged.isEmpty();
    }

    BadInputException empty(Row row, int column) {
        return new BadInputException(table.place(row.number()) + ", column " + header.quoted(column)
                + ": the cell is empty. Fill it in, or remove the row if it is a total.");
    }

    /** Notes the names of a row that is passed over, since the next may be merged with it. */
    void passOver(Row row, String total) {
        for (int column : keys) {
            above[column] =
                    row.cell(column).isEmpty() || row.cell(column).equals(total) ? above[column] : row.cell(column);
        }
    }

    void finish(Notices notices) {
        if (!fills.isEmpty()) {
            notices.add(Tidying.BLANKS.notice("An empty cell under "
                    + Words.list(filled.stream().mapToObj(header::quoted).toList())
                    + " was read as the one above it, as in merged cells: " + fills.describe("cell") + "."));
        }
        serialDates.warn("A number was read as a spreadsheet's date", "row", notices);
    }

    private String name(Row row, int column) {
        String name = row.cell(column);
        if (name.isEmpty()) {
            if (!isUnderMerged(row, column)) {
                throw empty(row, column);
            }
            filled.set(column);
            fills.add(() -> table.place(row.number()));
            name = above[column];
        }
        above[column] = name;
        return Csv.unguard(name);
    }

    /** A row that names nothing at all is an unlabelled total. */
    private boolean isUnderMerged(Row row, int column) {
        return merged.get(column)
                && !above[column].isEmpty()
                && Arrays.stream(keys).anyMatch(key -> !row.cell(key).isEmpty());
    }

    /** Lower for the longer period, which comes first in an event's name. */
    private int span(int column) {
        String key = Headers.key(header.name(column));
        if (Headers.isYear(header.name(column))) {
            return 0;
        }
        return key.contains("season") || key.equals("month") ? 1 : isTime(column) ? 3 : 2;
    }

    /** A column of whole numbers with a gap in it is often saved as fractions. */
    private static String whole(String part) {
        return part.endsWith(".0") ? part.substring(0, part.length() - 2) : part;
    }

    private boolean isTime(int column) {
        return Headers.isTimeOfDay(header.name(column));
    }

    private String joined(String longer, String part, int column) {
        if (timeColumns.get(column)) {
            return longer + " " + part + (part.indexOf(':') < 0 && part.length() <= 2 ? ":00" : "");
        }
        // 2025/26-40 would pass for a date.
        boolean season = longer.length() > 4
                && weekColumns.get(column)
                && SEASON.matcher(longer).matches();
        return season ? longer + (Character.isDigit(part.charAt(0)) ? " W" : " ") + part : longer + "-" + part;
    }
}
