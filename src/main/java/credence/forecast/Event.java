package credence.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One event: what each source forecast for each region and, once it is known, the real demand. Immutable. */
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
        this.actual = actual.clone();
        this.forecasts = new Forecast[actual.length * sources];
        for (int region = 0; region < actual.length; region++) {
            if (actual[region] < 0 || Double.isInfinite(actual[region])) {
                throw new IllegalArgumentException("Demand must be 0 or more, not " + actual[region]);
            }
            for (int source = 0; source < sources; source++) {
                forecasts[region * sources + source] = given.get(region, source);
            }
        }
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
}
