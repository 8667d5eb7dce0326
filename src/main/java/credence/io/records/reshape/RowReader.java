package credence.io.records.reshape;

import credence.forecast.Forecast;
import credence.io.records.Notices;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Row;
import credence.io.records.cells.Rows;
import credence.io.records.cells.Tally;
import credence.io.records.collect.Forecasts;
import credence.io.records.collect.RecordsBuilder;
import credence.io.records.roles.Columns;
import credence.study.Progress;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Streams a table's rows into a builder, one forecast or outcome at a time. Internal. */
public final class RowReader {

    private static final int ROWS_BETWEEN_CHECKS = 1024;

    private final Shape shape;
    private final TableChoices choices;
    private final RecordsBuilder builder;
    private final Progress progress;
    private final int rowOffset;
    private final ColumnGroup[] groups;
    private final KeyCells keys;
    private final ItemCells items;
    private final TotalRows totals;
    private final NumberReader numbers;
    private final ForecastCells forecasts;
    private final RowMeanings meanings;
    private final ForecastParts parts;
    private final int sampleColumn;
    private final int dateColumn;
    private final Tally repeatedDeliveries = new Tally();
    private final @Nullable RoutineRows routine;
    private int[] emptySoFar;
    private final BitSet unusedButFilled = new BitSet();

    /** @param rowOffset what the builder adds to a row's number to tell this sheet's from another's */
    public RowReader(Shape shape, TableChoices choices, RecordsBuilder builder, int rowOffset, Progress progress) {
        this.shape = shape;
        this.choices = choices;
        this.builder = builder;
        this.rowOffset = rowOffset;
        this.progress = progress;
        Columns columns = shape.columns;
        groups = shape.groups.toArray(ColumnGroup[]::new);
        keys = new KeyCells(shape, choices);
        items = new ItemCells(columns, builder);
        totals = new TotalRows(shape, choices);
        numbers = new NumberReader(shape.table, columns, choices, progress);
        Forecasts made = new Forecasts();
        forecasts = new ForecastCells(shape.table, numbers, made);
        meanings = new RowMeanings(shape);
        parts = new ForecastParts(builder, made);
        sampleColumn = columns.first(Kind.SAMPLE);
        dateColumn = columns.first(Kind.AS_OF);
        Set<Integer> filters =
                choices.where().keySet().stream().map(columns.header()::find).collect(Collectors.toSet());
        boolean plain = RoutineRows.fits(shape)
                && !keys.hasMergedCells()
                && !meanings.inParts()
                && choices.values().isEmpty();
        routine = plain ? new RoutineRows(shape, builder, numbers, forecasts, rowOffset) : null;
        emptySoFar = Arrays.stream(columns.all(Kind.IGNORE))
                .filter(column ->
                        choices.role(column, columns.header().name(column)).isEmpty())
                .filter(column ->
                        !filters.contains(column) && !columns.notSources().contains(column))
                .toArray();
    }

    public void read(Notices notices) throws IOException {
        try (DataRows rows = new DataRows(shape, choices)) {
            long count = 0;
            long due = 0;
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (count++ >= due) {
                    due = count + ROWS_BETWEEN_CHECKS;
                    progress.checkCancelled();
                    progress.report(Math.round(1000 * rows.share()), 1000);
                    builder.checkSize(rows.share(), parts.bytes());
                }
                String total = totals.mark(row);
                if (total.isEmpty()) {
                    add(row);
                    count += skim(rows);
                } else {
                    keys.passOver(row, total);
                }
            }
            rows.finish(notices);
        }
        items.finish();
        parts.finish(progress);
        numbers.finish(notices);
        keys.finish(notices);
        totals.finish(notices);
        repeatedDeliveries.warn(
                "The same delivery comes again, and was counted once. If there were two, add them up in one row",
                "row",
                notices);
        ShapeNotices.add(shape, choices, meanings, forecasts.anyRange(), unusedButFilled, notices);
    }

    /** The shape in which to read the table again, if rows such as "Drone sd" came only after the first ones. */
    public Optional<Shape> corrected() {
        return meanings.correctedSources().map(shape::withRowSources);
    }

    /** Whether any column or row was one of outcomes, known or not. */
    public boolean metOutcomes() {
        return shape.showsOutcomes() || !meanings.outcomeNames().isEmpty();
    }

    /** Why forecasts that the sheet seems to have were not read, if a reason is known. */
    public Optional<String> uncalculated() {
        return numbers.uncalculated();
    }

    private int skim(Rows rows) {
        if (routine == null) {
            return 0;
        }
        routine.prepare(emptySoFar);
        return rows.skim(shape.columns.header().width(), routine);
    }

    private void add(Row row) throws IOException {
        int number = rowOffset + row.number();
        String rowEvent = keys.event(row);
        String rowRegion = keys.region(row);
        int event = rowEvent.isEmpty() ? -1 : builder.event(rowEvent, number);
        int region = rowRegion.isEmpty() ? -1 : builder.region(rowRegion);
        if (routine != null) {
            routine.events.learn(row, rowEvent, event);
            routine.regions.learn(row, rowRegion, region);
        }
        for (ColumnGroup group : groups) {
            Place place = group.place();
            if (event < 0 && group.isEmptyIn(row)) {
                continue;
            }
            add(
                    row,
                    group,
                    event < 0 ? builder.event(place.event(), number) : event,
                    region < 0 ? region(group) : region);
        }
        for (int column : emptySoFar) {
            if (!row.cell(column).isEmpty()) {
                unusedButFilled.set(column);
                emptySoFar = ArrayUtils.removeElement(emptySoFar, column);
            }
        }
    }

    /** The region of a group in a table whose rows name none, or -1 for a budget, which has none. */
    private int region(ColumnGroup group) {
        if (!group.place().region().isEmpty()) {
            return builder.region(group.place().region());
        }
        return group.needsRegion() ? builder.region(shape.wholeRegion) : -1;
    }

    private void add(Row row, ColumnGroup group, int event, int region) throws IOException {
        int number = rowOffset + row.number();
        put(Kind.ACTUAL, row, group.actual(), event, region);
        for (ColumnGroup.SupplyColumn supply : group.supplies()) {
            put(supply.kind(), row, supply.column(), event, region);
        }
        // A row of a report or of stock names no source, and is not merged with the one above.
        if (!group.hasForecast() || (group.place().source().isEmpty() && !shape.namesSource(row))) {
            return;
        }
        String named = group.place().source().isEmpty()
                ? keys.source(row)
                : group.place().source();
        RowMeanings.Meaning meaning = meanings.of(row, named);
        Kind kind = meaning.role().kind();
        if (kind == Kind.ACTUAL || kind.isSupply()) {
            put(kind, row, group.middle(), event, region);
            return;
        }
        if (named.isEmpty()) {
            if (group.hasForecastIn(row)) {
                throw keys.empty(row, shape.columns.first(Kind.SOURCE));
            }
            return;
        }
        int source = builder.source(meaning.source());
        if (routine != null) {
            routine.sources.learn(row, named, source);
        }
        if (items.isNamedIn(row) && group.hasForecastIn(row)) {
            items.noteNeed(row, event, region, source);
        }
        if (meanings.inParts()) {
            double value = kind == Kind.SD ? numbers.spread(row, group.middle()) : numbers.read(row, group.middle());
            if (!Double.isNaN(value)) {
                boolean sample = !Cells.isMissing(row.cell(sampleColumn));
                double part = sample ? ForecastParts.kind(row.cell(sampleColumn)) : ForecastParts.kind(meaning.role());
                parts.add(event, region, source, part, value, number);
            }
        } else {
            Forecast forecast = forecasts.read(row, group);
            if (forecast != null) {
                builder.putForecast(event, region, source, forecast, number);
            }
        }
    }

    private void put(Kind kind, Row row, int column, int event, int region) throws IOException {
        if (column < 0) {
            return;
        }
        int number = rowOffset + row.number();
        double value = kind == Kind.ACTUAL ? numbers.outcome(row, column) : numbers.decision(row, column, kind);
        if (Double.isNaN(value)) {
            return;
        }
        if (kind != Kind.ACTUAL) {
            boolean isNew = builder.put(kind, event, region, items.of(row), value, number);
            if (!isNew && kind == Kind.RECEIVED && value > 0 && !shape.hasForecastIn(row)) {
                repeatedDeliveries.add(() -> shape.table.place(row.number()));
            }
            return;
        }
        items.noteNeed(row, event, region, -1);
        if (Cells.isMissing(row.cell(dateColumn))) {
            builder.putActual(event, region, value, number);
        } else {
            builder.put(Kind.AS_OF, event, region, row.cell(dateColumn), value, number);
        }
    }
}
