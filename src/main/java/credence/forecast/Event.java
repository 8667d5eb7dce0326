package credence.forecast;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One event: what each source forecast for each region and, once it is known, the real demand. An event that was
 * planned for real also has the planner's decisions: its budget, the amounts fixed by hand, and what was sent. Immutable.
 */
public final class Event {
    private final String name;
    private final int sources;
    private final @Nullable Forecast[] forecasts;
    private final double[] actual;
    private final double budget;
    private final Amounts sent;
    private final Amounts fixed;
    private final double[] onHand;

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
        this.budget = Double.NaN;
        this.sent = Amounts.NONE;
        this.fixed = Amounts.NONE;
        this.onHand = new double[0];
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

    private Event(Event observed, String name, double budget, Amounts sent, Amounts fixed, double[] onHand) {
        this.name = name;
        this.sources = observed.sources;
        this.actual = observed.actual;
        this.forecasts = observed.forecasts;
        this.budget = budget;
        this.sent = sent;
        this.fixed = fixed;
        this.onHand = onHand;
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

    /** The event's own budget: infinite for no limit, and NaN where it has none and the scenario's applies. */
    public double budget() {
        return budget;
    }

    /** What the region really got, or NaN where that is not recorded. */
    public double sent(int region) {
        return sent.in(region);
    }

    public boolean hasSent() {
        return !sent.isEmpty();
    }

    /** Whether what was sent is known wherever a plan can be judged. */
    public boolean isAllSent() {
        return hasSent()
                && IntStream.range(0, regions()).noneMatch(region -> isScored(region) && Double.isNaN(sent(region)));
    }

    /** Whether something was sent or is known to have been needed, so that it is no longer only planned. Internal. */
    public boolean isUnderWay() {
        return hasOutcome() || hasSent();
    }

    /** The regions that have a forecast, and no record of what they got. Internal. */
    public int[] unsentRegions() {
        return IntStream.range(0, regions())
                .filter(region -> hasForecast(region) && Double.isNaN(sent(region)))
                .toArray();
    }

    public double totalSent() {
        return sent.total();
    }

    /** The amount that the planner fixed by hand, or NaN where it is left to the method. */
    public double fixed(int region) {
        return fixed.in(region);
    }

    public boolean hasFixed() {
        return !fixed.isEmpty();
    }

    public double totalFixed() {
        return fixed.total();
    }

    /** Whether the event starts from a stock of its own, and not from the scenario's. */
    public boolean hasOnHand() {
        return onHand.length > 0;
    }

    /** A copy of its own stock: the regions', then the depots'. The scenario's applies past the end, and for NaN. */
    public double[] onHand() {
        return onHand.clone();
    }

    /** Whether it holds nothing but its name. */
    public boolean isBlank() {
        return Double.isNaN(budget) && !hasOutcome() && !hasSent() && !hasFixed() && !hasOnHand() && !hasForecast();
    }

    public Event withName(String newName) {
        return new Event(this, newName, budget, sent, fixed, onHand);
    }

    /** @param newBudget as {@link #budget} gives it */
    public Event withBudget(double newBudget) {
        if (newBudget < 0) {
            throw new IllegalArgumentException("A budget must be 0 or more, not " + newBudget);
        }
        return new Event(this, name, newBudget, sent, fixed, onHand);
    }

    /** @param amount gives what each region got, or NaN */
    public Event withSent(IntToDoubleFunction amount) {
        return new Event(this, name, budget, Amounts.of(regions(), amount), fixed, onHand);
    }

    /** @param amount gives each region's fixed amount, or NaN */
    public Event withFixed(IntToDoubleFunction amount) {
        return new Event(this, name, budget, sent, Amounts.of(regions(), amount), onHand);
    }

    /** @param units as {@link #onHand} gives them; none for the scenario's stock */
    public Event withOnHand(double... units) {
        if (Arrays.stream(units).anyMatch(value -> value < 0 || Double.isInfinite(value))) {
            throw new IllegalArgumentException("Stock on hand must be 0 or more");
        }
        return new Event(this, name, budget, sent, fixed, units.clone());
    }

    /** @param demand gives each region's real demand, or NaN */
    public Event withActuals(IntToDoubleFunction demand) {
        double[] known = IntStream.range(0, regions()).mapToDouble(demand).toArray();
        return new Event(new Event(name, known, sources, this::forecast), name, budget, sent, fixed, onHand);
    }

    public Event withForecasts(Forecasts given) {
        return new Event(new Event(name, actual, sources, given), name, budget, sent, fixed, onHand);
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
        Event observed = new Event(
                name,
                kept,
                keptSources.length,
                (region, source) -> keptRegions[region] < 0 || keptSources[source] < 0
                        ? null
                        : forecast(keptRegions[region], keptSources[source]));
        double[] stock = !hasOnHand()
                ? onHand
                : IntStream.concat(Arrays.stream(keptRegions), IntStream.range(regions(), onHand.length))
                        .mapToDouble(place -> place < 0 ? 0 : place < onHand.length ? onHand[place] : Double.NaN)
                        .toArray();
        return new Event(observed, name, budget, sent.select(keptRegions), fixed.select(keptRegions), stock);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Event that
                        && name.equals(that.name)
                        && Arrays.equals(actual, that.actual)
                        && Double.compare(budget, that.budget) == 0
                        && sent.equals(that.sent)
                        && fixed.equals(that.fixed)
                        && Arrays.equals(onHand, that.onHand)
                        && Arrays.equals(forecasts, that.forecasts));
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + Arrays.hashCode(actual);
    }

    @Override
    public String toString() {
        return "Event " + name + ": " + Arrays.toString(forecasts) + ", actual " + Arrays.toString(actual) + ", budget "
                + budget + ", sent " + sent + ", fixed " + fixed;
    }
}
