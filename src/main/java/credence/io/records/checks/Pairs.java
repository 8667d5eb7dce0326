package credence.io.records.checks;

import credence.forecast.Event;
import credence.io.records.collect.Axis;
import credence.scenario.Records;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A source's forecasts beside what they should follow: the outcome or, in records with none, the other sources' middle.
 * Large records are thinned evenly.
 */
final class Pairs {
    private static final int MOST = 2_000;

    final double[] forecasts;
    final double[] references;

    Pairs(Records records, int source) {
        boolean anyOutcome = records.events().stream().anyMatch(Event::hasOutcome);
        int regions = records.regions().size();
        long cells = (long) regions * records.events().size();
        DoubleStream.Builder own = DoubleStream.builder();
        DoubleStream.Builder others = DoubleStream.builder();
        for (int step = 0; step < Math.min(cells, MOST); step++) {
            // The golden ratio's multiples keep in step with no number of regions.
            long cell = cells <= MOST ? step : (long) (step * 0.6180339887498949 % 1 * (double) cells);
            Event event = records.events().get((int) (cell / regions));
            int region = (int) (cell % regions);
            double forecast = Medians.of(event, region, source);
            double reference = anyOutcome ? event.actual(region) : middleOfAll(event, region);
            if (!Double.isNaN(forecast)
                    && !Double.isNaN(reference)
                    && !OddValues.isSentinel(forecast)
                    && !OddValues.isSentinel(reference)) {
                own.add(forecast);
                others.add(reference);
            }
        }
        forecasts = own.build().toArray();
        references = others.build().toArray();
    }

    int size() {
        return forecasts.length;
    }

    /** How many times the reference a forecast usually is, or NaN if they are seldom both above 0. */
    double ratio() {
        double[] ratios = IntStream.range(0, size())
                .filter(pair -> forecasts[pair] > 0 && references[pair] > 0)
                .mapToDouble(pair -> forecasts[pair] / references[pair])
                .toArray();
        return 4 * ratios.length < size() ? Double.NaN : Medians.of(Arrays.stream(ratios));
    }

    /** Whether most forecasts are within a factor of 1.5 of the usual ratio. */
    boolean isProportional() {
        double usual = ratio();
        return Medians.of(IntStream.range(0, size())
                        .filter(pair -> forecasts[pair] > 0 && references[pair] > 0)
                        .mapToDouble(pair -> Math.abs(Math.log(forecasts[pair] / references[pair] / usual))))
                < Math.log(1.5);
    }

    /** The errors as a share of the references, on average. No error counts for more than twice the usual reference. */
    double miss() {
        double usual = Arrays.stream(references).average().orElse(0);
        return IntStream.range(0, size())
                        .mapToDouble(pair -> Math.min(2 * usual, Math.abs(forecasts[pair] - references[pair])))
                        .average()
                        .orElse(0)
                / usual;
    }

    /** With fewer than three sources, there is no telling which is the odd one. */
    private static double middleOfAll(Event event, int region) {
        return Axis.REGION.count(event, region) < 3
                ? Double.NaN
                : Medians.of(
                        IntStream.range(0, event.sources()).mapToDouble(source -> Medians.of(event, region, source)));
    }
}
