package credence.io.records.reshape;

import credence.io.records.Notices;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.io.records.cells.RawRow;
import credence.io.records.cells.Row;
import credence.io.records.cells.Rows;
import credence.io.records.cells.TableFile;
import credence.io.records.cells.Tally;
import credence.io.records.header.ColumnName;
import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import credence.scenario.BadInputException;
import credence.scenario.Words;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows below the header that hold records: no note, no repeated header, and none that the user filters out. */
final class DataRows implements Rows {
    private static final int MOST_CHOICES = 8;

    private final Shape shape;
    private final TableFile table;
    private final Header header;
    private final Rows rows;
    private final int lastUsedColumn;
    private final int usualWidth;
    private final int keyColumn;
    private final Map<String, Integer> named = new HashMap<>();
    private final int[] filterColumns;
    private final List<String> wanted;
    private final Set<String> passedOver = new TreeSet<>(Cells.NATURAL_ORDER);
    private final Tally notes = new Tally();
    private final Tally shortRows = new Tally();
    private final Tally longRows = new Tally();
    private final Tally reorderings = new Tally();
    private int @Nullable [] order;
    private boolean anyPassed;

    DataRows(Shape shape, TableChoices choices) throws IOException {
        this.shape = shape;
        table = shape.table;
        header = shape.columns.header();
        lastUsedColumn = IntStream.range(0, header.width())
                .filter(column -> shape.columns.roles().get(column).kind() != Kind.IGNORE)
                .max()
                .orElseThrow();
        usualWidth = Math.max(
                header.width(),
                header.sample().stream()
                        .mapToInt(row -> row.cells().size())
                        .sorted()
                        .skip(Math.max(0, header.sample().size() - 1) / 2)
                        .findFirst()
                        .orElse(0));
        keyColumn = Math.max(0, shape.columns.first(Kind.EVENT));
        for (int column = 0; column < header.width(); column++) {
            named.putIfAbsent(ColumnName.fold(header.name(column)), column);
        }
        List<String> filters = choices.where().keySet().stream()
                .filter(name -> header.find(name) >= 0)
                .sorted()
                .toList();
        filterColumns = filters.stream().mapToInt(header::find).toArray();
        wanted = filters.stream()
                .map(name -> choices.where().getOrDefault(name, ""))
                .toList();
        rows = table.open();
    }

    @Override
    public @Nullable Row next() throws IOException {
        for (Row written = rows.next(); written != null; written = rows.next()) {
            if (written.number() > header.end() && !isHeader(written) && !isNote(written)) {
                checkWidth(written);
                Row row = order == null ? written : written.select(order);
                if (passes(row)) {
                    return row;
                }
            }
        }
        return null;
    }

    @Override
    public int skim(int width, RawRow.Taker taker) {
        return order == null && filterColumns.length == 0 ? rows.skim(width, taker) : 0;
    }

    @Override
    public double share() {
        return rows.share();
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }

    void finish(Notices notices) {
        if (!anyPassed && !passedOver.isEmpty()) {
            throw new BadInputException("No row has "
                    + Words.list(IntStream.range(0, filterColumns.length)
                            .mapToObj(place -> Cells.quote(wanted.get(place)) + " in column "
                                    + header.quoted(filterColumns[place]))
                            .toList())
                    + ". The rows have " + Cells.quoteAll(passedOver) + ".");
        }
        notes.warn("Skipped as a note", "row", notices);
        reorderings.warn(
                "The header comes again in another order, and the rows below it were read in that order",
                "time",
                notices);
        shortRows.warn("Fewer cells than the header, with the last ones taken as empty", "row", notices);
        longRows.warn("More cells than the other rows, so a separator may have split a value", "row", notices);
    }

    /** Tables that were pasted together repeat their header, and not always in the same order. */
    private boolean isHeader(Row row) {
        for (Row top : header.rows()) {
            if (row.cell(lastUsedColumn).equals(top.cell(lastUsedColumn))
                    && IntStream.range(0, lastUsedColumn)
                            .allMatch(column -> row.cell(column).equals(top.cell(column)))) {
                order = null;
                return true;
            }
        }
        String key = row.cell(keyColumn);
        if (key.isEmpty() || key.charAt(0) <= '9' || !named.containsKey(ColumnName.fold(key))) {
            return false;
        }
        List<String> cells = row.cells().stream().map(ColumnName::fold).toList();
        if (cells.stream()
                        .filter(cell -> !cell.isEmpty() && named.containsKey(cell))
                        .distinct()
                        .count()
                < 3) {
            return false;
        }
        if (!cells.stream().allMatch(cell -> cell.isEmpty() || named.containsKey(cell))) {
            throw new BadInputException(table.place(row.number()) + ": the header comes again with other columns, "
                    + Cells.quoteAll(row.cells().stream()
                            .filter(cell -> !named.containsKey(ColumnName.fold(cell)))
                            .toList())
                    + ". Add them to the first header too, or save each part as a table of its own.");
        }
        int[] places = header.names().stream()
                .map(ColumnName::fold)
                .mapToInt(cells::indexOf)
                .toArray();
        if (IntStream.range(0, places.length).anyMatch(column -> places[column] != column)) {
            reorderings.add(() -> table.place(row.number()));
        }
        order = places;
        return true;
    }

    private boolean isNote(Row row) {
        if (row.filled() > 1
                && !(row.cell(0).startsWith("#") && row.cells().size() <= lastUsedColumn && table.separator() != 0)) {
            return false;
        }
        String text = String.join("", row.cells());
        if (text.chars().filter(letter -> ",;\t".indexOf(letter) >= 0).count() >= lastUsedColumn
                && !text.startsWith("#")) {
            throw new BadInputException(table.place(row.number()) + ": " + Cells.quote(text)
                    + " is all in one cell. Separate its cells as the header does.");
        }
        // Under a merged event, a region with nothing known yet is all that its row holds.
        if (shape.columns.roles().size() <= row.cells().indexOf(text)
                || !row.cell(keyColumn).isEmpty()
                || shape.columns.roles().get(row.cells().indexOf(text)).kind() != Kind.REGION) {
            notes.add(() -> table.place(row.number()) + ", " + Cells.quote(text));
        }
        return true;
    }

    private void checkWidth(Row row) {
        int width = row.cells().size();
        if (table.separator() == 0) {
            return;
        }
        for (int column = header.width(); column < width; column++) {
            if (!row.cell(column).isEmpty()) {
                throw new BadInputException(table.place(row.number()) + ": " + Cells.quote(row.cell(column))
                        + " is in cell " + (column + 1) + ", and the header has only " + header.width()
                        + ". Put quotes around any name or number that contains the separator.");
            }
        }
        if (width <= lastUsedColumn && order == null) {
            shortRows.add(() -> table.place(row.number()));
        }
        // An unquoted 1,200 before an empty last cell shifts the row, and leaves no other trace.
        if (width > usualWidth) {
            longRows.add(() -> table.place(row.number()));
        }
    }

    private boolean passes(Row row) {
        boolean matchesAll = true;
        for (int place = 0; place < filterColumns.length; place++) {
            String cell = row.cell(filterColumns[place]);
            if (matches(cell, wanted.get(place))) {
                continue;
            }
            if (!Cells.isMissing(cell) || !mayLack(row, filterColumns[place])) {
                if (passedOver.size() < MOST_CHOICES && !anyPassed) {
                    passedOver.add(cell);
                }
                return false;
            }
            matchesAll = false;
        }
        anyPassed |= matchesAll;
        return true;
    }

    /** A row of an outcome or of stock has no horizon, and a row of the need no item. */
    private boolean mayLack(Row row, int column) {
        return column == shape.columns.first(Kind.ITEM)
                || shape.isOutcomes(row.cell(shape.columns.first(Kind.SOURCE)))
                || (Headers.key(header.name(column)).equals("horizon") && !shape.hasForecastIn(row));
    }

    private static boolean matches(String cell, String wanted) {
        return cell.equalsIgnoreCase(wanted) || (cell.endsWith(".0") && cell.equals(wanted + ".0"));
    }
}
