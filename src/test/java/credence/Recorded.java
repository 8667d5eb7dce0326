package credence;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.PlaceUnits;
import credence.scenario.ledger.Supply;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/** Builds an event's record, one decision at a time. */
public record Recorded(EventRecord record) {
    public static Recorded of(Event event) {
        return new Recorded(EventRecord.of(event));
    }

    public static Recorded in(Scenario scenario, int place) {
        return new Recorded(scenario.ledger().records().get(place));
    }

    public static List<Recorded> all(Scenario scenario) {
        return scenario.ledger().records().stream().map(Recorded::new).toList();
    }

    public static Ledger ledger(Recorded... events) {
        return Ledger.of(Arrays.stream(events).map(Recorded::record).toList(), renamed -> {});
    }

    /** @param budget NaN for none of its own */
    public Recorded withBudget(double budget) {
        return with(item -> item.withSupply(Double.isNaN(budget) ? null : Supply.budget(budget)));
    }

    public Recorded withOnHand(List<String> places, double... units) {
        return with(item -> item.withSupply(new Supply.Stock(PlaceUnits.of(places, units))));
    }

    public Recorded withSent(IntToDoubleFunction amount) {
        return with(item -> item.withEntered(Amounts.of(record.event().regions(), amount)));
    }

    public Recorded withFixed(IntToDoubleFunction amount) {
        return with(item -> item.withFixed(Amounts.of(record.event().regions(), amount)));
    }

    public Recorded withActuals(IntToDoubleFunction demand) {
        return new Recorded(record.withEvent(record.event().withActuals(demand)));
    }

    public Recorded withForecast(int region, int source, Forecast forecast) {
        return new Recorded(record.withEvent(record.event().withForecast(region, source, forecast)));
    }

    /** NaN where it has none of its own. */
    public double budget() {
        Supply own = record.item().supplyUsed();
        return own == null ? Double.NaN : own.budget();
    }

    /** The stock that it has of its own at each of the scenario's places. */
    public double[] onHand(Scenario scenario) {
        Map<String, Double> units = ((Supply.Stock) record.item().supplyUsed()).onHand();
        return scenario.placeNames().stream()
                .mapToDouble(place -> units.getOrDefault(place, Double.NaN))
                .toArray();
    }

    /** The scenario with this in place of the event of its name. */
    public Scenario into(Scenario scenario) {
        return Journal.put(scenario, record.name(), record);
    }

    private Recorded with(UnaryOperator<ItemRecord> change) {
        return new Recorded(record.withItem(change));
    }
}
