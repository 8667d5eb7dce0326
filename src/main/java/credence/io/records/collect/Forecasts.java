package credence.io.records.collect;

import credence.forecast.Forecast;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes forecasts from the numbers given for them. Those with the same levels share one {@link Levels}. Internal. */
public final class Forecasts {
    private final Map<List<Double>, Levels> shared = new HashMap<>();
    private double[] lastGiven = {};
    private @Nullable Levels last;
    private long withoutSpread;

    /** @param sd NaN if none is given */
    public Forecast normal(double mean, double sd) {
        withoutSpread += Double.isNaN(sd) ? 1 : 0;
        return Double.isNaN(sd) ? Normal.point(mean) : new Normal(mean, sd);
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

    public void finish(Consumer<String> warnings) {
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
}
