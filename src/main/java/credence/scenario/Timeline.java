package credence.scenario;

import credence.allocation.Inventory;
import credence.forecast.Chance;
import credence.forecast.Draws;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.forecast.Sampling;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.Supply;
import credence.trust.Planner;
import credence.trust.Round;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's events, by position from 0. A simulated event depends only on the seed, its position and the world, so
 * events can be made in any order, on any thread, and as far past the learning events as is wanted.
 */
public final class Timeline {
    private final Scenario scenario;
    private final Planner planner;
    private final @Nullable Draws stratified;
    private final boolean wholeDemand;

    public Timeline(Scenario scenario) {
        this(scenario, scenario.planner());
    }

    public Timeline(Scenario scenario, Planner planner) {
        this.scenario = scenario;
        this.planner = planner;
        this.stratified = scenario.method().sampling() == Sampling.STRATIFIED
                ? Draws.stratified(scenario.method().samples())
                : null;
        // Only whole plans read it, so the others are spared the pass over the records.
        this.wholeDemand = planner.wholeUnits() && hasWholeDemand(scenario);
    }

    /** Simulated demand is always whole, and recorded demand counts as whole until an outcome is not. */
    private static boolean hasWholeDemand(Scenario scenario) {
        return scenario.records().stream()
                .flatMapToDouble(event -> Arrays.stream(event.actuals()))
                .allMatch(demand -> Double.isNaN(demand) || demand == Math.rint(demand));
    }

    /** The rules on today's supply. Internal. */
    public Planner planner() {
        return planner;
    }

    public Event event(int index) {
        return scenario.isRecorded()
                ? scenario.records().get(index)
                : simulate(index, scenario.world().seed());
    }

    /** The event at a position, on its own supply. Stock is as it would be with no stocktake, delivery or rolling on. */
    public Round round(int index) {
        return round(event(index), index, plannerOf(scenario.supplyAt(index)));
    }

    /** Any event, on today's supply and with the draws that the event at this position has. */
    public Round round(Event event, int index) {
        return round(event, index, planner);
    }

    private Round round(Event event, int index, Planner rules) {
        int samples = scenario.method().samples();
        return new Round(
                rules,
                event,
                region -> stratified != null
                        ? stratified
                        : Draws.random(
                                samples, Chance.SAMPLES.stream(scenario.world().seed(), index, region)),
                wholeDemand);
    }

    /** The rules for planning from this stock, one number for each place. Internal. */
    public Planner plannerOf(double[] onHand) {
        // The planner's has the distances that were worked out for other events.
        Inventory usual = planner.inventory() != null ? planner.inventory() : scenario.inventory();
        // A sum of whole units may fall a hair short of one.
        double[] usable = Arrays.stream(onHand)
                .map(units -> planner.wholeUnits() ? Math.floor(units + 1e-9) : units)
                .toArray();
        List<String> places = usual.network().names();
        return planner.inventory() != null
                        && IntStream.range(0, usable.length)
                                .allMatch(place -> usual.onHand(places.get(place)) == usable[place])
                ? planner
                : planner.withInventory(usual.withOnHand(usable));
    }

    private Planner plannerOf(Supply supply) {
        if (supply instanceof Supply.Stock stock) {
            return stock.onHand().isEmpty() && scenario.hasStock()
                    ? planner
                    : plannerOf(StockBook.opening(scenario).onHand(stock, ItemRecord.NONE));
        }
        return supply.equals(scenario.settings().supply()) ? planner : planner.withBudget(supply.budget());
    }

    /** The event at this position in the world of another seed. */
    public Event simulate(int index, long seed) {
        double severity = meanOneFactor(scenario.world().severity(), Chance.SEVERITY.stream(seed, index, 0));
        int sources = scenario.sources().size();
        double[] demand = new double[scenario.regions().size()];
        List<SplittableRandom> noise = new ArrayList<>(demand.length);
        for (int region = 0; region < demand.length; region++) {
            Region place = scenario.regions().get(region);
            double width = place.demandTo() - place.demandFrom() + 1;
            demand[region] = Math.rint(severity
                    * (place.demandFrom()
                            + Math.floor(width
                                    * Chance.DEMAND.stream(seed, index, region).nextDouble())));
            noise.add(Chance.NOISE.stream(seed, index, region));
        }
        return new Event(Integer.toString(index + 1), demand, sources, (region, place) -> {
            Source source = scenario.sources().get(place);
            double mean = demand[region]
                    * source.relativeErrorAt(index + 1, region)
                    * meanOneFactor(source.noise(), noise.get(region));
            return new Normal(mean, source.spread() * mean);
        });
    }

    /** Always draws, so that one source's noise does not shift another's stream. */
    private static double meanOneFactor(double sigma, SplittableRandom random) {
        double score = random.nextGaussian();
        return sigma == 0 ? 1 : StrictMath.exp(sigma * score - sigma * sigma / 2);
    }
}
