package credence.io.records.collect;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.io.records.Role.Kind;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.Reports;
import credence.scenario.ledger.Supply;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One event's values while a table is read, each with the row that gave it. It grows as names turn up. */
final class EventDraft {
    /**
     * Names a report, an amount sent, a stocktake, a delivery or a budget.
     *
     * @param region -1 for a budget
     * @param detail a report's date, or a supply's item
     */
    record Key(Kind kind, int region, String detail) {}

    record Entry(double amount, int row) {}

    final int firstRow;
    int regions;
    int sources;
    double[] actuals = {};
    int[] actualRows = {};

    @Nullable
    Forecast[] forecasts = {};

    int[] forecastRows = {};

    /** Few tables have these. */
    final Map<Key, Entry> entries = new LinkedHashMap<>();

    EventDraft(int firstRow) {
        this.firstRow = firstRow;
    }

    void makeRoom(int neededRegions, int neededSources) {
        if (neededRegions <= regions && neededSources <= sources) {
            return;
        }
        int newRegions = neededRegions <= regions ? regions : Math.max(neededRegions, regions + regions / 2);
        int newSources = neededSources <= sources ? sources : Math.max(neededSources, sources + sources / 2);
        @Nullable Forecast[] movedForecasts = new Forecast[newRegions * newSources];
        int[] movedRows = new int[movedForecasts.length];
        for (int region = 0; region < regions; region++) {
            System.arraycopy(forecasts, region * sources, movedForecasts, region * newSources, sources);
            System.arraycopy(forecastRows, region * sources, movedRows, region * newSources, sources);
        }
        forecasts = movedForecasts;
        forecastRows = movedRows;
        actuals = Arrays.copyOf(actuals, newRegions);
        Arrays.fill(actuals, regions, newRegions, Double.NaN);
        actualRows = Arrays.copyOf(actualRows, newRegions);
        regions = newRegions;
        sources = newSources;
    }

    /** @param regions those to keep, in their order */
    EventRecord record(
            String name, int[] regions, int[] sources, List<String> regionNames, Map<String, LocalDateTime> dates) {
        Reports reports = new Reports(entries.keySet().stream()
                .filter(key -> key.kind == Kind.AS_OF)
                .map(Key::detail)
                .distinct()
                .map(date -> new Reports.Version(
                        Objects.requireNonNull(dates.get(date)), amounts(Kind.AS_OF, date, regions)))
                .toList());
        // An outcome with no date corrects its reports.
        double[] outcomes = IntStream.range(0, regions.length)
                .mapToDouble(
                        place -> Double.isNaN(actual(regions[place])) ? reports.latest(place) : actual(regions[place]))
                .toArray();
        Event event = new Event(
                name, outcomes, sources.length, (region, source) -> forecast(regions[region], sources[source]));
        Map<String, ItemRecord> items = new HashMap<>();
        entries.keySet().stream()
                .filter(key -> key.kind.isSupply())
                .forEach(key -> items.computeIfAbsent(key.detail, item -> item(item, regions, regionNames)));
        return new EventRecord(name, event, reports, items);
    }

    private ItemRecord item(String name, int[] regions, List<String> regionNames) {
        double budget = amount(new Key(Kind.BUDGET, -1, name));
        return ItemRecord.NONE
                .withSupply(Double.isNaN(budget) ? null : Supply.budget(budget))
                .withEntered(amounts(Kind.SENT, name, regions))
                .withStockChanges(byPlace(Kind.ON_HAND, name, regionNames), byPlace(Kind.RECEIVED, name, regionNames));
    }

    private Amounts amounts(Kind kind, String detail, int[] regions) {
        return Amounts.of(regions.length, place -> amount(new Key(kind, regions[place], detail)));
    }

    private Map<String, Double> byPlace(Kind kind, String item, List<String> regionNames) {
        return entries.keySet().stream()
                .filter(key -> key.kind == kind && key.detail.equals(item))
                .collect(Collectors.toMap(key -> regionNames.get(key.region), this::amount));
    }

    private double amount(Key key) {
        Entry entry = entries.get(key);
        return entry == null ? Double.NaN : entry.amount;
    }

    double actual(int region) {
        return region < regions ? actuals[region] : Double.NaN;
    }

    @Nullable
    Forecast forecast(int region, int source) {
        return region < regions && source < sources ? forecasts[region * sources + source] : null;
    }
}
