package credence.io.records.reshape;

import credence.forecast.Forecast;
import credence.io.records.Role.Kind;
import credence.io.records.cells.RawRow;
import credence.io.records.collect.RecordsBuilder;
import credence.io.records.header.Headers;
import credence.io.records.roles.Columns;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The fast way through a large text table. It takes a row whose names have all been read before and whose numbers are plain
 * digits. Any other row is left to {@link RowReader}, so this makes no decision of its own.
 */
final class RoutineRows implements RawRow.Taker {
    final KnownNames events;
    final KnownNames regions;
    final KnownNames sources;

    private final RecordsBuilder builder;
    private final NumberReader numbers;
    private final ForecastCells forecasts;
    private final int rowOffset;
    private final ColumnGroup[] groups;
    private final int[] amounts;
    private final boolean sourceInRows;
    /** Each group's source, where the headers name them. */
    private final int[] groupSources;
    /** By column, from 1: the first place is for a column that a group lacks, and stays NaN. */
    private final double[] values;

    /** A row with anything in these columns is left to the usual way. */
    private final int[] unusual;

    private int[] mustBeEmpty = {};

    RoutineRows(Shape shape, RecordsBuilder builder, NumberReader numbers, ForecastCells forecasts, int rowOffset) {
        Columns columns = shape.columns;
        this.builder = builder;
        this.numbers = numbers;
        this.forecasts = forecasts;
        this.rowOffset = rowOffset;
        events = new KnownNames(columns.first(Kind.EVENT));
        regions = new KnownNames(columns.first(Kind.REGION));
        sources = new KnownNames(columns.first(Kind.SOURCE));
        groups = shape.groups.toArray(ColumnGroup[]::new);
        amounts = columns.amounts();
        unusual = Stream.of(Kind.AS_OF, Kind.RECEIVED, Kind.ITEM)
                .map(columns::all)
                .flatMapToInt(Arrays::stream)
                .toArray();
        sourceInRows = columns.has(Kind.SOURCE);
        groupSources = new int[groups.length];
        values = new double[columns.header().width() + 1];
        values[0] = Double.NaN;
    }

    /** Whether the table is long or wide, with each name in a cell of its own. */
    static boolean fits(Shape shape) {
        return shape.table.separator() != 0
                && shape.columns.all(Kind.EVENT).length == 1
                && shape.columns.all(Kind.REGION).length == 1
                && shape.groups.stream()
                        .map(group -> group.place().source())
                        .noneMatch(source -> shape.isOutcomes(source)
                                || Headers.is(source, Kind.SENT)
                                || Headers.is(source, Kind.BUDGET));
    }

    /**
     * Comes after a row has been read in the usual way, which numbers the sources in the headers.
     *
     * @param empty the columns that are not used and have been empty so far; the user must hear if one is not
     */
    void prepare(int[] empty) {
        mustBeEmpty = ArrayUtils.addAll(empty, unusual);
        for (int place = 0; place < groups.length && !sourceInRows; place++) {
            groupSources[place] = groups[place].hasForecast()
                    ? builder.source(groups[place].place().source())
                    : -1;
        }
    }

    @Override
    public boolean take(RawRow row) {
        int event = events.find(row);
        int region = regions.find(row);
        int source = sourceInRows ? sources.find(row) : 0;
        if (event < 0 || region < 0 || source < 0 || !readNumbers(row)) {
            return false;
        }
        for (int place = 0; place < groups.length; place++) {
            put(groups[place], event, region, sourceInRows ? source : groupSources[place], row.number());
        }
        return true;
    }

    private boolean readNumbers(RawRow row) {
        for (int column : mustBeEmpty) {
            if (row.start(column) < row.end(column)) {
                return false;
            }
        }
        for (int column : amounts) {
            values[column + 1] = numbers.routine(row.letters(), row.start(column), row.end(column));
            if (values[column + 1] < 0) {
                return false;
            }
        }
        return true;
    }

    private void put(ColumnGroup group, int event, int region, int source, int line) {
        int number = rowOffset + line;
        if (!Double.isNaN(value(group.actual()))) {
            builder.putActual(event, region, value(group.actual()), number);
        }
        for (ColumnGroup.SupplyColumn supply : group.supplies()) {
            if (!Double.isNaN(value(supply.column()))) {
                builder.put(supply.kind(), event, region, "", value(supply.column()), number);
            }
        }
        double[] quantiles = group.quantiles().length == 0 ? group.levels() : new double[group.quantiles().length];
        for (int place = 0; place < quantiles.length; place++) {
            quantiles[place] = value(group.quantiles()[place]);
        }
        Forecast forecast = forecasts.made(
                line, value(group.mean()), value(group.sd()), group.levels(), quantiles, group.pointIsMiddle());
        if (forecast != null) {
            builder.putForecast(event, region, source, forecast, number);
        }
    }

    private double value(int column) {
        return values[column + 1];
    }
}
