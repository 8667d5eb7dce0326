package credence.io.records;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import credence.io.Table;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.ItemRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Records as long tables, which {@link RecordsFile} reads back. */
public final class RecordsTables {
    private static final List<String> KEYS = List.of("event", "region", "source", "actual");
    private static final List<String> NORMAL = List.of("mean", "sd");

    private RecordsTables() {}

    /** A row for each forecast, and one for each outcome that has none. What was sent and budgets follow, if there are any. */
    public static Table of(Records records) {
        int sources = records.sources().size();
        int regions = records.regions().size();
        Set<Levels> sets = new HashSet<>();
        boolean anyNormal = false;
        IntStream.Builder present = IntStream.builder();
        int cell = 0;
        for (EventRecord record : records.ledger().records()) {
            Event event = record.event();
            for (int region = 0; region < regions; region++) {
                for (int source = 0; source < sources; source++, cell++) {
                    Forecast forecast = event.forecast(region, source);
                    anyNormal |= forecast instanceof Normal;
                    if (forecast instanceof Quantiles quantiles) {
                        sets.add(quantiles.levels());
                    }
                    if (forecast != null
                            || (source == 0
                                    && !event.hasForecast(region)
                                    && (event.actual(region) >= 0
                                            || record.item().sent(region) >= 0))) {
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
        boolean anySent = records.ledger().records().stream()
                .anyMatch(record -> record.item().hasSent());
        boolean anyBudget = records.ledger().records().stream()
                .anyMatch(record -> record.item().supply() != null);
        columns.addAll(anySent ? List.of("sent") : List.of());
        columns.addAll(anyBudget ? List.of("budget") : List.of());
        return Table.of("Records", columns, cells.length, place -> {
            List<Object> row = row(records, cells[place], levels, width);
            ItemRecord item = records.ledger()
                    .records()
                    .get(cells[place] / sources / regions)
                    .item();
            double budget = item.supply() == null ? Double.NaN : item.supply().budget();
            row.addAll(anySent ? List.of(item.sent(cells[place] / sources % regions)) : List.of());
            row.addAll(anyBudget ? List.of(Double.isInfinite(budget) ? "no limit" : budget) : List.of());
            return row;
        });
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
