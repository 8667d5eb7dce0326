package credence.io.records.checks;

import credence.io.records.Notices;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Tally;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Words;
import credence.scenario.ledger.EventRecord;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Tells a table's depots from its regions, and says how its stock was read. Internal. */
public final class StockRows {
    private StockRows() {}

    /** The records with only those regions that have more than stock. */
    public static Records withoutDepots(Records records, Notices notices) {
        List<EventRecord> all = records.ledger().records();
        Tally both = new Tally();
        for (EventRecord record : all) {
            new TreeMap<>(record.items())
                    .forEach((name, item) -> new TreeMap<>(item.counted()).forEach((place, counted) -> {
                        double delivered = item.delivered().getOrDefault(place, 0.0);
                        if (delivered > 0) {
                            both.add(() -> Cells.quote(place) + " in " + Words.event(record.name()) + ", "
                                    + Numbers.exact(counted) + " + " + Numbers.exact(delivered)
                                    + (name.isEmpty() ? "" : " of " + name));
                        }
                    }));
        }
        if (!both.isEmpty()) {
            notices.accept("What was received is added to the stock on hand beside it: " + both.describe("case")
                    + ". If the count includes the delivery, leave the delivery out.");
        }
        int[] regions = IntStream.range(0, records.regions().size())
                .filter(region -> all.stream()
                        .anyMatch(record -> record.event().hasForecast(region)
                                || record.event().actual(region) >= 0
                                || record.items().values().stream().anyMatch(item -> item.sent(region) >= 0)))
                .toArray();
        int[] sources = IntStream.range(0, records.sources().size()).toArray();
        return new Records(
                Arrays.stream(regions).mapToObj(records.regions()::get).toList(),
                records.sources(),
                records.ledger().map(record -> record.select(regions, sources)));
    }
}
