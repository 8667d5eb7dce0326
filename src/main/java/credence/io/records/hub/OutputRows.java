package credence.io.records.hub;

import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.io.records.collect.Forecasts;
import credence.scenario.BadInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The rows that one model gives for one location and date, and the forecast that they make. */
final class OutputRows {
    /** What a forecast was made from, the fullest first. */
    enum Basis {
        QUANTILES,
        QUANTILES_AND_MEDIAN,
        SAMPLES,
        POINT
    }

    /** A forecast, or why there is none. */
    sealed interface Verdict {}

    record Made(Forecast forecast, Basis basis) implements Verdict {}

    /** Why rows make no forecast. */
    enum Flaw implements Verdict {
        ONE_QUANTILE("there is only one quantile"),
        ROWS_DISAGREE("two rows disagree"),
        QUANTILES_FALL("the quantiles go down");

        final String words;

        Flaw(String words) {
            this.words = words;
        }
    }

    private static final double MIDDLE = 0.5;

    // A value that is given twice, differently, is NaN.
    private final SortedMap<Double, Double> quantiles = new TreeMap<>();
    private final Map<OutputType, Double> points = new EnumMap<>(OutputType.class);
    private final List<Double> samples = new ArrayList<>();

    /** @param level read for a quantile only */
    void add(OutputType type, double level, double value) {
        switch (type) {
            case QUANTILE -> quantiles.merge(level, value, OutputRows::agreed);
            case SAMPLE -> samples.add(value);
            default -> points.merge(type, value, OutputRows::agreed);
        }
    }

    /** @param withMedian whether a median may stand for a missing 0.5 quantile */
    Verdict judge(Forecasts forecasts, boolean withMedian) {
        Double median = points.get(OutputType.MEDIAN);
        if (withMedian && median != null && !quantiles.isEmpty() && !quantiles.containsKey(MIDDLE)) {
            SortedMap<Double, Double> joined = new TreeMap<>(quantiles);
            joined.put(MIDDLE, median);
            if (ofQuantiles(joined, forecasts, Basis.QUANTILES_AND_MEDIAN) instanceof Made made) {
                return made;
            }
        }
        if (quantiles.size() > 1) {
            return ofQuantiles(quantiles, forecasts, Basis.QUANTILES);
        }
        if (samples.size() > 1) {
            return new Made(forecasts.samples(unboxed(samples)), Basis.SAMPLES);
        }
        return Stream.of(
                        median,
                        quantiles.get(MIDDLE),
                        points.get(OutputType.MEAN),
                        samples.isEmpty() ? null : samples.get(0))
                .filter(Objects::nonNull)
                .findFirst()
                .<Verdict>map(point -> point.isNaN() ? Flaw.ROWS_DISAGREE : new Made(Normal.point(point), Basis.POINT))
                .orElse(Flaw.ONE_QUANTILE);
    }

    private static Verdict ofQuantiles(SortedMap<Double, Double> values, Forecasts forecasts, Basis basis) {
        if (values.containsValue(Double.NaN)) {
            return Flaw.ROWS_DISAGREE;
        }
        try {
            return new Made(forecasts.quantiles(unboxed(values.keySet()), unboxed(values.values())), basis);
        } catch (BadInputException falling) {
            return Flaw.QUANTILES_FALL;
        }
    }

    private static Double agreed(Double first, Double second) {
        return first.equals(second) ? first : Double.NaN;
    }

    private static double[] unboxed(Collection<Double> values) {
        return values.stream().mapToDouble(value -> value).toArray();
    }
}
