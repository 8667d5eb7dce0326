package credence.io.records;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import credence.io.Table;
import credence.io.records.collect.ReportDates;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.PlaceUnits;
import credence.scenario.ledger.Reports;
import credence.time.Dates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Records as long tables, which {@link RecordsFile} reads back. */
public final class RecordsTables {
    private static final List<String> KEYS = List.of("event", "region", "source", "actual");
    private static final List<String> NORMAL = List.of("mean", "sd");

    private RecordsTables() {}

    /**
     * A row for each forecast, and one for each outcome that has none. What was sent and budgets follow, if there are any.
     * Reports, stock and named items have rows of their own, at the end.
     */
    public static Table of(Records records) {
        int sources = records.sources().size();
        int regions = records.regions().size();
        Set<Levels> sets = new HashSet<>();
        boolean anyNormal = false;
        IntStream.Builder present = IntStream.builder();
        int cell = 0;
        List<EventRecord> all = records.ledger().records();
        for (EventRecord record : all) {
            Event event = record.event();
            for (int region = 0; region < regions; region++) {
                for (int source = 0; source < sources; source++, cell++) {
                    Forecast forecast = event.forecast(region, source);
                    anyNormal |= forecast instanceof Normal;
                    if (forecast instanceof Quantiles quantiles) {
                        sets.add(quantiles.levels());
                    }
                    // An event with only stock still needs a row here, to keep its place in the order.
                    if (forecast != null
                            || (source == 0
                                    && !event.hasForecast(region)
                                    && (event.actual(region) >= 0
                                            || record.item().sent(region) >= 0
                                            || (region == 0 && hasOwnRowsOfSupplies(record))))) {
                        present.add(cell);
                    }
                }
            }
        }
        double[] levels = sets.stream()
                .flatMapToDouble(set -> IntStream.range(0, set.size()).mapToDouble(set::get))
                .distinct()
                .sorted()
                .toArray();
        List<String> columns = new ArrayList<>(KEYS);
        columns.addAll(anyNormal ? NORMAL : List.of());
        Arrays.stream(levels).forEach(level -> columns.add("q" + Numbers.exact(level)));
        int[] cells = present.build().toArray();
        int width = columns.size();
        List<String> further = furtherColumns(all);
        columns.addAll(further);
        List<Map<String, Object>> own = all.stream()
                .flatMap(record -> ownRows(record, records.regions()))
                .toList();
        return Table.of("Records", columns, cells.length + own.size(), place -> {
            if (place >= cells.length) {
                return cells(own.get(place - cells.length), columns);
            }
            List<Object> row = row(records, cells[place], levels, width);
            ItemRecord item = all.get(cells[place] / sources / regions).item();

            row.addAll(cells(
                    Map.of("sent", item.sent(cells[place] / sources % regions), "budget", budget(item)), further));
            return row;
        });
    }

    private static List<String> furtherColumns(List<EventRecord> records) {
        List<String> columns = new ArrayList<>();
        BiConsumer<Predicate<EventRecord>, List<String>> add =
                (needs, names) -> columns.addAll(records.stream().anyMatch(needs) ? names : List.of());
        add.accept(anyItem(ItemRecord::hasSent), List.of("sent"));
        add.accept(anyItem(item -> item.supply() != null), List.of("budget"));
        add.accept(record -> !record.reports().isEmpty(), List.of("as_of"));
        // "received" by itself would not be taken for stock.
        add.accept(anyItem(ItemRecord::changesStock), List.of("on hand", "received"));
        add.accept(RecordsTables::namesItems, List.of("item"));
        return columns;
    }

    private static Predicate<EventRecord> anyItem(Predicate<ItemRecord> test) {
        return record -> record.items().values().stream().anyMatch(test);
    }

    private static boolean namesItems(EventRecord record) {
        return record.items().keySet().stream().anyMatch(name -> !name.isEmpty());
    }

    private static boolean hasOwnRowsOfSupplies(EventRecord record) {
        return record.item().changesStock() || namesItems(record);
    }

    private static Object budget(ItemRecord item) {
        double budget = item.supply() == null ? Double.NaN : item.supply().budget();
        return Double.isInfinite(budget) ? "no limit" : budget;
    }

    /** An event's reports, stock and named items, each as its cells by header. */
    private static Stream<Map<String, Object>> ownRows(EventRecord record, List<String> regions) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Reports.Version version : record.reports().versions()) {
            String date = version.asOf().equals(Reports.ALL_ALONG) ? ReportDates.ALL_ALONG : Dates.name(version.asOf());
            IntStream.range(0, regions.size())
                    .filter(region -> version.demand().in(region) >= 0)
                    .forEach(region -> rows.add(Map.of(
                            "event",
                            record.name(),
                            "region",
                            regions.get(region),
                            "as_of",
                            date,
                            "actual",
                            version.demand().in(region))));
        }
        new TreeMap<>(record.items()).forEach((name, item) -> {
            BiConsumer<String, Map<String, ?>> add = (column, byPlace) -> new TreeMap<>(byPlace)
                    .forEach((place, value) ->
                            rows.add(Map.of("event", record.name(), "region", place, "item", name, column, value)));
            add.accept("on hand", item.counted());
            add.accept("received", item.delivered());
            if (!name.isEmpty()) {
                add.accept(
                        "sent",
                        PlaceUnits.of(
                                regions,
                                IntStream.range(0, regions.size())
                                        .mapToDouble(item::sent)
                                        .toArray()));
                add.accept(
                        "budget",
                        item.supply() == null || item.supply().isStock()
                                ? Map.of()
                                : Map.of(regions.get(0), budget(item)));
            }
        });
        return rows.stream();
    }

    private static List<Object> cells(Map<String, Object> byHeader, List<String> columns) {
        return columns.stream()
                .map(column -> byHeader.getOrDefault(column, Double.NaN))
                .toList();
    }

    /** A table to fill in, with a first event's rows for these regions and sources. */
    public static Table template(List<String> regions, List<String> sources) {
        return new Table(
                "Records",
                Stream.concat(KEYS.stream(), NORMAL.stream()).toList(),
                regions.stream()
                        .flatMap(region -> sources.stream()
                                .map(source -> List.<Object>of(1, region, source, Double.NaN, Double.NaN, Double.NaN)))
                        .toList());
    }

    private static List<Object> row(Records records, int cell, double[] levels, int width) {
        int source = cell % records.sources().size();
        int region = cell / records.sources().size() % records.regions().size();
        Event event = records.events()
                .get(cell / records.sources().size() / records.regions().size());
        List<Object> row = new ArrayList<>(List.of(
                event.name(), records.regions().get(region), records.sources().get(source), event.actual(region)));
        row.addAll(Collections.nCopies(width - KEYS.size(), Double.NaN));
        Forecast forecast = event.forecast(region, source);
        if (forecast instanceof Normal normal) {
            row.set(KEYS.size(), normal.mean());
            row.set(KEYS.size() + 1, normal.statesSpread() ? normal.sd() : Double.NaN);
        } else if (forecast instanceof Quantiles quantiles) {
            for (int level = 0; level < quantiles.levels().size(); level++) {
                row.set(
                        width
                                - levels.length
                                + Arrays.binarySearch(levels, quantiles.levels().get(level)),
                        quantiles.value(level));
            }
        }
        return row;
    }
}
