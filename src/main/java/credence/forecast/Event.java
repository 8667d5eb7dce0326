package credence.forecast;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One event: what each source forecast for each region and, once it is known, the real demand. Immutable.
 */
public final class Event {
    private final String name;
    private final int sources;
    private final @Nullable Forecast[] forecasts;
    private final double[] actual;

    /** Gives the forecast of a source for a region, or null where there is none. */
    @FunctionalInterface
    public interface Forecasts {
        @Nullable
        Forecast get(int region, int source);
    }

    /** @param actual the real demand of each region, NaN where it is not known yet */
    public Event(String name, double[] actual, int sources, Forecasts given) {
        this.name = name;
        this.sources = sources;
        this.actual = checked(actual.clone());

        this.forecasts = new Forecast[actual.length * sources];
        for (int region = 0; region < actual.length; region++) {

            for (int source = 0; source < sources; source++) {
                forecasts[region * sources + source] = given.get(region, source);
            }
        }
    }

    private Event(Event observed, String name, double[] actual) {
        this.name = name;
        this.sources = observed.sources;
        this.actual = actual;
        this.forecasts = observed.forecasts;
    }

    public String name() {
        return name;
    }

    public int regions() {
        return actual.length;
    }

    public int sources() {
        return sources;
    }

    public @Nullable Forecast forecast(int region, int source) {
        return forecasts[region * sources + source];
    }

    /** A copy of a region's forecasts, one a source. */
    public @Nullable Forecast[] forecasts(int region) {
        return Arrays.copyOfRange(forecasts, region * sources, (region + 1) * sources);
    }

    public boolean hasForecast(int region) {
        for (int source = 0; source < sources; source++) {
            if (forecast(region, source) != null) {
                return true;
            }
        }
        return false;
    }

    /** Whether any region has a forecast. */
    public boolean hasForecast() {
        return Arrays.stream(forecasts).anyMatch(Objects::nonNull);
    }

    /** The real demand, or NaN while it is not known. */
    public double actual(int region) {
        return actual[region];
    }

    /** A copy of every region's real demand. */
    public double[] actuals() {
        return actual.clone();
    }

    /** Whether the region has both a forecast and an outcome, so that a plan for it can be judged. */
    public boolean isScored(int region) {
        return !Double.isNaN(actual[region]) && hasForecast(region);
    }

    /** Whether any region's real demand is known. */
    public boolean hasOutcome() {
        return Arrays.stream(actual).anyMatch(value -> !Double.isNaN(value));
    }

    public Event withName(String newName) {
        return new Event(this, newName, actual);
    }

    /** @param demand gives each region's real demand, or NaN */
    public Event withActuals(IntToDoubleFunction demand) {
        double[] known = IntStream.range(0, regions()).mapToDouble(demand).toArray();
        return new Event(this, name, checked(known));
    }

    public Event withForecasts(Forecasts given) {
        return new Event(name, actual, sources, given);
    }

    /** This event with one forecast replaced or, with null, removed. */
    public Event withForecast(int region, int source, @Nullable Forecast forecast) {
        return withForecasts((row, column) -> row == region && column == source ? forecast : forecast(row, column));
    }

    /** This event with the given regions and sources, by their present positions; -1 makes an empty one. */
    public Event select(int[] keptRegions, int[] keptSources) {
        double[] kept = Arrays.stream(keptRegions)
                .mapToDouble(region -> region < 0 ? Double.NaN : actual[region])
                .toArray();
        return new Event(
                name,
                kept,
                keptSources.length,
                (region, source) -> keptRegions[region] < 0 || keptSources[source] < 0
                        ? null
                        : forecast(keptRegions[region], keptSources[source]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Event that
                        && name.equals(that.name)
                        && Arrays.equals(actual, that.actual)
                        && Arrays.equals(forecasts, that.forecasts));
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + Arrays.hashCode(actual);
    }

    @Override
    public String toString() {
        return "Event " + name + ": " + Arrays.toString(forecasts) + ", actual " + Arrays.toString(actual);
    }

    private static double[] checked(double[] demands) {
        for (double demand : demands) {
            if (demand < 0 || Double.isInfinite(demand)) {
                throw new IllegalArgumentException("Demand must be 0 or more, not " + demand);
            }
        }
        return demands;
    }
}
