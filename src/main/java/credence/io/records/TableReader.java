package credence.io.records;

import credence.forecast.Forecast;
import credence.io.Csv;
import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Dates;
import credence.io.records.cells.Row;
import credence.io.records.cells.Rows;
import credence.io.records.cells.TableFile;
import credence.io.records.cells.Tally;
import credence.io.records.collect.Forecasts;
import credence.io.records.collect.RecordsBuilder;
import credence.io.records.header.Headers;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Words;
import credence.study.Progress;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the rows below a header into records. */
final class TableReader {
    private static final int ROWS_BETWEEN_CHECKS = 1024;

    private final TableFile table;
    private final Layout layout;
    private final TableChoices choices;
    private final Progress progress;
    private final NumberReader numbers;
    private final RecordsBuilder builder;
    private final Forecasts forecasts = new Forecasts();
    private final int[] eventColumns;
    private final int regionColumn;
    private final int sourceColumn;
    private final int actualColumn;
    private final int[] meanColumns;
    private final int[] sdColumns;
    private final int[] wideSources;
    private final int[] quantileColumns;
    private final int[] unusedColumns;
    private final int lastUsedColumn;
    private final int usualWidth;
    private final boolean dated;
    private final BitSet unusedButFilled = new BitSet();
    private final Tally notes = new Tally();
    private final Tally shortRows = new Tally();
    private final Tally longRows = new Tally();
    private final Tally negatives = new Tally();
    private final Tally serialDates = new Tally();

    TableReader(TableFile table, Layout layout, TableChoices choices, Progress progress) {
        this.table = table;
        this.layout = layout;
        this.choices = choices;
        this.progress = progress;
        numbers = new NumberReader(table, layout, choices, progress);
        builder = new RecordsBuilder(table::place);
        eventColumns = sorted(
                Kind.EVENT,
                Comparator.comparing(
                        column -> !Headers.key(layout.headers().get(column)).equals("year")));
        regionColumn = layout.column(Kind.REGION);
        sourceColumn = layout.column(Kind.SOURCE);
        actualColumn = layout.column(Kind.ACTUAL);
        quantileColumns = sorted(
                Kind.QUANTILE,
                Comparator.comparing(column -> layout.roles().get(column).level()));
        meanColumns = layout.isLong() ? new int[] {layout.column(Kind.FORECAST)} : layout.columns(Kind.FORECAST);
        sdColumns = layout.isLong()
                ? new int[] {layout.column(Kind.SD)}
                : Arrays.stream(meanColumns).map(layout::spreadColumn).toArray();
        wideSources = layout.isLong()
                ? new int[0]
                : Arrays.stream(meanColumns)
                        .map(column -> builder.source(
                                layout.source(column).isEmpty() ? "Column " + (column + 1) : layout.source(column)))
                        .toArray();
        unusedColumns = Arrays.stream(layout.columns(Kind.IGNORE))
                .filter(column ->
                        choices.role(column, layout.headers().get(column)).isEmpty())
                .toArray();
        lastUsedColumn = IntStream.range(0, layout.roles().size())
                .filter(column -> layout.roles().get(column).kind() != Kind.IGNORE)
                .max()
                .orElseThrow();
        usualWidth = Math.max(layout.headers().size(), layout.usualWidth());
        dated = eventColumns.length == 1
                && Headers.key(layout.headers().get(eventColumns[0]))
                        .matches(".*(date|datum|weekending|weekstarting).*");
    }

    Records read(Consumer<String> warnings) throws IOException {
        try (Rows rows = table.open()) {
            long count = 0;
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (count++ % ROWS_BETWEEN_CHECKS == 0) {
                    progress.checkCancelled();
                    progress.report(Math.round(1000 * rows.share()), 1000);
                    builder.checkSize(rows.share());
                }
                if (row.number() > layout.header().number() && isData(row)) {
                    add(row);
                }
            }
        }
        numbers.finish(warnings);
        Records records = builder.finish(choices, warnings);
        forecasts.finish(warnings);
        if (!unusedButFilled.isEmpty()) {
            warnings.accept("Not used: " + (unusedButFilled.cardinality() == 1 ? "column " : "columns ")
                    + Words.list(unusedButFilled.stream().mapToObj(layout::name).toList())
                    + ". To use a column, give it a role (--column NAME=ROLE).");
        }
        notes.warn("Skipped as a note", "row", warnings);
        shortRows.warn("Fewer cells than the header, with the last ones taken as empty", "row", warnings);
        longRows.warn("More cells than the other rows, so a separator may have split a value", "row", warnings);
        serialDates.warn("A number was read as a spreadsheet's date", "row", warnings);
        negatives.warn("Below zero, though demand never is", "forecast", warnings);
        return records;
    }

    private boolean isData(Row row) {
        // Tables that were pasted together repeat their header.
        if (row.cell(actualColumn).equals(layout.header().cell(actualColumn))
                && row.cell(regionColumn).equals(layout.header().cell(regionColumn))
                && IntStream.rangeClosed(0, lastUsedColumn)
                        .allMatch(column ->
                                row.cell(column).equals(layout.header().cell(column)))) {
            return false;
        }
        if (row.filled() == 1
                || (row.cell(0).startsWith("#") && row.cells().size() <= lastUsedColumn && table.separator() != 0)) {
            String text = String.join("", row.cells());
            if (text.chars().filter(letter -> ",;\t".indexOf(letter) >= 0).count() >= lastUsedColumn
                    && !text.startsWith("#")) {
                throw new BadInputException(table.place(row.number()) + ": " + Cells.quote(text)
                        + " is all in one cell. Separate its cells as the header does.");
            }
            notes.add(() -> table.place(row.number()) + ", " + Cells.quote(text));
            return false;
        }
        for (int column = layout.headers().size(); column < row.cells().size() && table.separator() != 0; column++) {
            if (!row.cell(column).isEmpty()) {
                throw new BadInputException(
                        table.place(row.number()) + ": " + Cells.quote(row.cell(column)) + " is in cell "
                                + (column + 1) + ", and the header has only "
                                + layout.headers().size()
                                + ". Put quotes around any name or number that contains the separator.");
            }
        }
        if (row.cells().size() <= lastUsedColumn && table.separator() != 0) {
            shortRows.add(() -> table.place(row.number()));
        }
        // An unquoted 1,200 before an empty last cell shifts the row, and leaves no other trace.
        if (row.cells().size() > usualWidth && table.separator() != 0) {
            longRows.add(() -> table.place(row.number()));
        }
        return true;
    }

    private void add(Row row) throws IOException {
        String written = name(row, eventColumns[0]);
        Optional<String> day = dated ? Dates.ofSerial(written) : Optional.empty();
        day.ifPresent(date -> serialDates.add(() -> table.place(row.number()) + ", " + written + " as " + date));
        String name = day.orElse(written);
        for (int part = 1; part < eventColumns.length; part++) {
            name += "-" + name(row, eventColumns[part]);
        }
        int event = builder.event(name, row.number());
        int region = builder.region(name(row, regionColumn));
        double actual = numbers.read(row, actualColumn);
        if (actual < 0) {
            throw numbers.error(
                    row,
                    actualColumn,
                    "is negative, and demand cannot be. Correct it, or leave it empty if it is not known.");
        }
        for (int place = 0; place < meanColumns.length; place++) {
            Forecast forecast = forecast(row, meanColumns[place], sdColumns[place]);
            if (forecast != null) {
                int source = sourceColumn < 0 ? wideSources[place] : builder.source(name(row, sourceColumn));
                builder.putForecast(event, region, source, forecast, row.number());
                if (forecast.median() < 0) {
                    negatives.add(() -> table.place(row.number()));
                }
            }
        }
        if (!Double.isNaN(actual)) {
            builder.putActual(event, region, actual, row.number());
        }
        for (int column : unusedColumns) {
            unusedButFilled.set(
                    column, unusedButFilled.get(column) || !row.cell(column).isEmpty());
        }
    }

    private @Nullable Forecast forecast(Row row, int meanColumn, int sdColumn) throws IOException {
        double mean = numbers.read(row, meanColumn);
        double sd = numbers.read(row, sdColumn);
        if (sd < 0) {
            throw numbers.error(row, sdColumn, "is negative, and a spread cannot be. Use 0 or more.");
        }
        if (quantileColumns.length > 0) {
            double[] levels = new double[quantileColumns.length];
            double[] values = new double[quantileColumns.length];
            int given = 0;
            for (int column : quantileColumns) {
                double value = numbers.read(row, column);
                if (!Double.isNaN(value)) {
                    levels[given] = layout.roles().get(column).level();
                    values[given++] = value;
                }
            }
            try {
                if (given > 1) {
                    return forecasts.quantiles(Arrays.copyOf(levels, given), Arrays.copyOf(values, given));
                }
                if (given == 1 && Double.isNaN(mean) && levels[0] != 0.5) {
                    throw new BadInputException("only q" + Numbers.exact(levels[0])
                            + " is given. Give two quantiles or more, or the median.");
                }
            } catch (BadInputException bad) {
                throw bad.within(table.place(row.number()));
            }
            mean = given == 1 && Double.isNaN(mean) ? values[0] : mean;
        }
        return Double.isNaN(mean) ? null : forecasts.normal(mean, sd);
    }

    private String name(Row row, int column) {
        String name = Csv.unguard(row.cell(column));
        if (name.isEmpty()) {
            throw new BadInputException(
                    table.place(row.number()) + ", column " + layout.name(column)
                            + ": the cell is empty. Fill it in on every row, with no merged cells, or remove the row if it is a total.");
        }
        return name;
    }

    private int[] sorted(Kind kind, Comparator<Integer> order) {
        return Arrays.stream(layout.columns(kind))
                .boxed()
                .sorted(order)
                .mapToInt(column -> column)
                .toArray();
    }
}
