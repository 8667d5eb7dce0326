package credence.io.records.reshape;

import credence.forecast.Forecast;
import credence.io.records.cells.Amounts;
import credence.io.records.cells.Row;
import credence.io.records.cells.TableFile;
import credence.io.records.collect.Forecasts;
import credence.io.records.header.Statistic;
import credence.scenario.BadInputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Makes a forecast of the cells that one row has for it. */
final class ForecastCells {
    private static final double[] RANGE = {
        Statistic.end(Statistic.USUAL_RANGE, true).level(),
        Statistic.end(Statistic.USUAL_RANGE, false).level()
    };
    private static final double[] NONE = {};

    private final TableFile table;
    private final NumberReader numbers;
    private final Forecasts forecasts;
    private boolean anyRange;

    ForecastCells(TableFile table, NumberReader numbers, Forecasts forecasts) {
        this.table = table;
        this.numbers = numbers;
        this.forecasts = forecasts;
    }

    /** Null if the cells hold none. */
    @Nullable
    Forecast read(Row row, ColumnGroup group) throws IOException {
        Amounts.Ranged ranged = numbers.ranged(row, group.mean());
        if (ranged != null) {
            return ranged(row, group.mean(), ranged);
        }
        double mean = numbers.read(row, group.mean());
        double sd = numbers.spread(row, group.sd());
        double[] values = group.quantiles().length == 0 ? NONE : new double[group.quantiles().length];
        for (int place = 0; place < values.length; place++) {
            values[place] = numbers.read(row, group.quantiles()[place]);
        }
        return made(row.number(), mean, sd, group.levels(), values, group.pointIsMiddle());
    }

    /** Whether a cell held a range, whose width it cannot state. */
    boolean anyRange() {
        return anyRange;
    }

    private @Nullable Forecast ranged(Row row, int column, Amounts.Ranged cell) throws IOException {
        anyRange |= !cell.low().isEmpty();
        double[] ends = {numbers.part(cell.low(), row, column), numbers.part(cell.high(), row, column)};
        return made(
                row.number(),
                numbers.part(cell.point(), row, column),
                numbers.part(cell.sd(), row, column),
                RANGE,
                ends,
                true);
    }

    @Nullable
    Forecast made(int row, double mean, double sd, double[] levels, double[] values, boolean middle) {
        try {
            return forecasts.of(mean, sd, levels, values, middle);
        } catch (BadInputException bad) {
            throw bad.within(table.place(row));
        }
    }
}
