package credence.io.records.collect;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.io.records.cells.Cells;
import credence.scenario.Records;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The regions of records or their sources, so that what holds for both is written once. Internal. */
public enum Axis {
    REGION,
    SOURCE;

    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<String> names(Records records) {
        return this == REGION ? records.regions() : records.sources();
    }

    /** How many forecasts a region or a source has in an event. */
    public int count(Event event, int place) {
        int count = 0;
        for (int other = 0; other < across(event); other++) {
            count += forecast(event, place, other) == null ? 0 : 1;
        }
        return count;
    }

    /** Whether a region or a source has any forecast in an event. */
    public boolean appears(Event event, int place) {
        for (int other = 0; other < across(event); other++) {
            if (forecast(event, place, other) != null) {
                return true;
            }
        }
        return false;
    }

    /** Whether two of them have different values for the same thing, and so cannot be one. */
    public boolean disagree(Records records, int first, int second) {
        for (EventRecord record : records.ledger().records()) {
            Event event = record.event();
            if (this == REGION
                    && (differ(event.actual(first), event.actual(second))
                            || record.items().values().stream()
                                    .anyMatch(item -> differ(item.sent(first), item.sent(second)))
                            || record.reports().versions().stream()
                                    .anyMatch(version -> differ(
                                            version.demand().in(first),
                                            version.demand().in(second)))
                            || record.items().values().stream()
                                    .flatMap(item -> Stream.of(item.counted(), item.delivered()))
                                    .anyMatch(units -> differ(
                                            units.getOrDefault(records.regions().get(first), Double.NaN),
                                            units.getOrDefault(records.regions().get(second), Double.NaN))))) {
                return true;
            }
            for (int other = 0; other < across(event); other++) {
                Forecast one = forecast(event, first, other);
                Forecast two = forecast(event, second, other);
                if (one != null && two != null && !one.equals(two)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The records without some of them. */
    public Records without(Records records, Collection<String> dropped) {
        Set<String> gone = Set.copyOf(dropped);
        return renamed(
                records,
                names(records).stream()
                        .map(name -> gone.contains(name) ? "" : name)
                        .toList());
    }

    /** @param newNames one for each; those with the same become one, and those with an empty one are dropped */
    Records renamed(Records records, List<String> newNames) {
        if (newNames.equals(names(records))) {
            return records;
        }
        Map<String, List<Integer>> members = new TreeMap<>(Cells.NATURAL_ORDER);
        for (int place = 0; place < newNames.size(); place++) {
            members.computeIfAbsent(newNames.get(place), first -> new ArrayList<>())
                    .add(place);
        }
        members.remove("");
        Map<String, String> renaming = new HashMap<>();
        for (int place = 0; this == REGION && place < newNames.size(); place++) {
            renaming.put(records.regions().get(place), newNames.get(place));
        }
        List<String> names = List.copyOf(members.keySet());
        int[][] groups = members.values().stream()
                .map(group -> group.stream().mapToInt(place -> place).toArray())
                .toArray(int[][]::new);
        return new Records(
                this == REGION ? names : records.regions(),
                this == SOURCE ? names : records.sources(),
                records.ledger().map(record -> joined(record, groups, place -> renaming.getOrDefault(place, place))));
    }

    private EventRecord joined(EventRecord record, int[][] groups, UnaryOperator<String> place) {
        Event event = record.event();
        if (this == SOURCE) {
            return record.withEvent(new Event(
                    event.name(),
                    event.actuals(),
                    groups.length,
                    (region, source) -> first(event, groups[source], region)));
        }
        double[] actuals = Arrays.stream(groups)
                .mapToDouble(group -> known(group, event::actual))
                .toArray();
        UnaryOperator<Amounts> joining =
                amounts -> Amounts.of(groups.length, region -> known(groups[region], amounts::in));
        return new EventRecord(
                record.id(),
                new Event(
                        event.name(),
                        actuals,
                        event.sources(),
                        (region, source) -> first(event, groups[region], source)),
                record.reports().map(joining),
                record.eachItem(item -> item.withPlaces(joining, place)));
    }

    private @Nullable Forecast first(Event event, int[] group, int other) {
        for (int place : group) {
            if (forecast(event, place, other) != null) {
                return forecast(event, place, other);
            }
        }
        return null;
    }

    private int across(Event event) {
        return this == REGION ? event.sources() : event.regions();
    }

    private @Nullable Forecast forecast(Event event, int place, int other) {
        return this == REGION ? event.forecast(place, other) : event.forecast(other, place);
    }

    private static double known(int[] group, IntToDoubleFunction value) {
        for (int place : group) {
            if (!Double.isNaN(value.applyAsDouble(place))) {
                return value.applyAsDouble(place);
            }
        }
        return Double.NaN;
    }

    private static boolean differ(double first, double second) {
        return !Double.isNaN(first) && !Double.isNaN(second) && first != second;
    }
}
