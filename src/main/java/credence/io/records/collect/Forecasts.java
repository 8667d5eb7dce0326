package credence.io.records.collect;

import credence.forecast.Forecast;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** Makes forecasts from the numbers given for them. Those with the same levels share one {@link Levels}. Internal. */
public final class Forecasts {
    /** The 23 levels that most hubs ask for. */
    private static final double[] SAMPLE_LEVELS = {
        0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9,
        0.95, 0.975, 0.99
    };

    private final Map<List<Double>, Levels> shared = new HashMap<>();
    private double[] lastGiven = {};
    private @Nullable Levels last;

    /** @param sd NaN if none is given */
    public Forecast normal(double mean, double sd) {
        return Double.isNaN(sd) ? Normal.point(mean) : new Normal(mean, sd);
    }

    /**
     * The forecast that some numbers make, or null if they make none. Any of them may be NaN.
     *
     * @param levels rising
     * @param meanIsMiddle whether the mean stands for the median where quantiles lack one, and is not replaced by them
     * @throws BadInputException as {@link #quantiles} does, or for a lone quantile other than the median
     */
    public @Nullable Forecast of(double mean, double sd, double[] levels, double[] values, boolean meanIsMiddle) {
        if (values.length == 0) {
            return Double.isNaN(mean) ? null : normal(mean, sd);
        }
        double[] keptLevels = new double[levels.length + 1];
        double[] kept = new double[levels.length + 1];
        int given = 0;
        for (int place = 0; place < levels.length; place++) {
            if (!Double.isNaN(values[place])) {
                boolean middle = given > 0 && keptLevels[given - 1] < 0.5 && levels[place] > 0.5;
                if (meanIsMiddle && middle && mean >= kept[given - 1] && mean <= values[place]) {
                    keptLevels[given] = 0.5;
                    kept[given++] = mean;
                }
                keptLevels[given] = levels[place];
                kept[given++] = values[place];
            }
        }
        if (given > 1) {
            return quantiles(Arrays.copyOf(keptLevels, given), Arrays.copyOf(kept, given));
        }
        if (given == 1 && Double.isNaN(mean)) {
            if (keptLevels[0] != 0.5) {
                throw new BadInputException("only q" + Numbers.exact(keptLevels[0])
                        + " is given. Give two quantiles or more, or the median.");
            }
            return normal(kept[0], sd);
        }
        return Double.isNaN(mean) ? null : normal(mean, sd);
    }

    /** The quantiles of a forecast's samples. One sample is a point. */
    public Forecast samples(double[] samples) {
        if (samples.length == 1) {
            return normal(samples[0], Double.NaN);
        }
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(samples);
        return quantiles(
                SAMPLE_LEVELS,
                Arrays.stream(SAMPLE_LEVELS)
                        .map(level -> rounded(percentile.evaluate(100 * level)))
                        .toArray());
    }

    /**
     * @param levels two or more, rising
     * @throws BadInputException if the values go down by more than rounding; the message leaves out the place
     */
    public Forecast quantiles(double[] levels, double[] values) {
        double size = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
        double rounding = Math.max(1e-4 * size, Math.min(0.0101, 0.01 * size));
        for (int i = 1; i < values.length; i++) {
            if (values[i] < values[i - 1] - rounding) {
                throw new BadInputException("the quantiles go down, from " + Numbers.exact(values[i - 1]) + " at q"
                        + Numbers.exact(levels[i - 1]) + " to " + Numbers.exact(values[i]) + " at q"
                        + Numbers.exact(levels[i]) + ". Correct them, or remove the forecast.");
            }
            values[i] = Math.max(values[i], values[i - 1]);
        }
        if (last == null || !Arrays.equals(levels, lastGiven)) {
            lastGiven = levels.clone();
            last = shared.computeIfAbsent(Arrays.stream(levels).boxed().toList(), same -> Levels.of(levels));
        }
        return Quantiles.of(last, values);
    }

    /** @param withoutSpread how many forecasts came as a point */
    public static void warnOfPoints(long withoutSpread, Consumer<String> warnings) {
        if (withoutSpread > 0) {
            warnings.accept("No spread is given for " + Numbers.count(withoutSpread, "forecast") + ", so each gets "
                    + Numbers.percent(Normal.point(1).sd()) + " of its value.");
        }
    }

    public static String describe(Forecast forecast) {
        if (forecast instanceof Quantiles quantiles) {
            return "quantiles "
                    + Words.clip(
                            IntStream.range(0, quantiles.levels().size())
                                    .mapToObj(level -> Numbers.exact(quantiles.value(level)))
                                    .collect(Collectors.joining(", ")),
                            60);
        }
        return Numbers.exact(forecast.median()) + " with sd " + Numbers.amount(forecast.spread());
    }

    /** So that a table shows 8.04, and not 8.040000000000001. */
    private static double rounded(double value) {
        return new BigDecimal(value, new MathContext(12)).doubleValue();
    }
}
