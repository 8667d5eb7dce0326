package credence.trust.calibrated;

import credence.forecast.Forecast;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The 23 levels at which forecasts of any shape are compared: 0.01, 0.025, 0.05, 0.1 … 0.95, 0.975, 0.99. */
final class CommonLevels {
    static final int COUNT = 23;
    static final int LOWER_QUARTILE = 6;
    static final int MEDIAN = 11;
    static final int UPPER_QUARTILE = 16;

    private static final double QUARTILES_APART = 1.349;
    private static final Levels LEVELS = Levels.of(DoubleStream.concat(
                    DoubleStream.of(0.01, 0.025, 0.975, 0.99),
                    IntStream.range(1, 20).mapToDouble(twentieth -> twentieth / 20.0))
            .sorted()
            .toArray());
    private static final double[] SCORES = IntStream.range(0, COUNT)
            .mapToDouble(level -> Normal.score(LEVELS.get(level)))
            .toArray();

    private CommonLevels() {}

    static double score(int level) {
        return SCORES[level];
    }

    static void tabulate(Forecast forecast, double[] values) {
        for (int level = 0; level < COUNT; level++) {
            values[level] = forecast.at(SCORES[level]);
        }
    }

    /** The interquartile range in standard deviations of a Normal forecast. */
    static double spread(double lowerQuartile, double upperQuartile) {
        return (upperQuartile - lowerQuartile) / QUARTILES_APART;
    }

    static double spread(double[] values) {
        return spread(values[LOWER_QUARTILE], values[UPPER_QUARTILE]);
    }

    /** Evens out, in place, the dips that rounding leaves between equal values. */
    static Quantiles forecast(double[] values) {
        for (int level = 1; level < COUNT; level++) {
            values[level] = Math.max(values[level], values[level - 1]);
        }
        return Quantiles.of(LEVELS, values);
    }
}
