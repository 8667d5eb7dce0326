package credence.scenario.ledger;

import credence.forecast.Event;
import credence.time.Period;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One event in the ledger.
 *
 * @param id its first name, which stays when it is renamed
 * @param event the forecasts, and the outcome that plans are scored on: the last report, or a later correction
 * @param items by name, which is empty where the plan has one unnamed item
 */
public record EventRecord(String id, Event event, Reports reports, Map<String, ItemRecord> items) {
    public EventRecord {
        items = items.entrySet().stream()
                .filter(item -> !item.getValue().equals(ItemRecord.NONE))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        if (!items.values().stream().allMatch(item -> item.fits(event.regions()))
                || !reports.versions().stream()
                        .allMatch(version -> version.demand().fits(event.regions()))) {
            throw new IllegalArgumentException("Amounts need one value a region");
        }
    }

    /** A record of nothing but these forecasts and outcomes. */
    public static EventRecord of(Event event) {
        return new EventRecord(event.name(), event, Reports.NONE, Map.of());
    }

    public static EventRecord blank(String name, int regions, int sources) {
        double[] unknown = new double[regions];
        Arrays.fill(unknown, Double.NaN);
        return of(new Event(name, unknown, sources, (region, source) -> null));
    }

    public String name() {
        return event.name();
    }

    /** That of the one unnamed item. */
    public ItemRecord item() {
        return item("");
    }

    public ItemRecord item(String name) {
        return items.getOrDefault(name, ItemRecord.NONE);
    }

    /** Whether a plan is in force for it. */
    public boolean isIssued() {
        return items.values().stream().anyMatch(item -> item.dispatch() != null);
    }

    /** With one item as the unnamed one, and the outcomes in its units. */
    public EventRecord forItem(String name, double perNeed) {
        return name.isEmpty()
                ? this
                : new EventRecord(
                        id,
                        event.withActuals(region -> perNeed * event.actual(region)),
                        Reports.NONE,
                        Map.of("", item(name)));
    }

    /** Empty where its name tells no time. */
    public Optional<Period> period() {
        return Period.of(name());
    }

    public Status status() {
        return event.hasOutcome()
                ? Status.CLOSED
                : items.values().stream().anyMatch(ItemRecord::hasSent) ? Status.ISSUED : Status.OPEN;
    }

    /** Whether it holds nothing but its name. */
    public boolean isBlank() {
        return items.isEmpty() && reports.isEmpty() && !event.hasOutcome() && !event.hasForecast();
    }

    /** Whether what was sent is known wherever a plan can be judged. */
    public boolean isAllSent() {
        return item().hasSent() && Arrays.stream(unsentRegions()).noneMatch(event::isScored);
    }

    /** Whether it closed while it was being planned here, and what it got has still to be recorded. */
    public boolean awaitsSent() {
        return status() == Status.CLOSED
                && !isIssued()
                && items.values().stream()
                        .anyMatch(item ->
                                item.supply() != null && unsent(item).findAny().isPresent());
    }

    /** The regions that have a forecast, and no record of what they got. */
    public int[] unsentRegions() {
        return unsent(item()).toArray();
    }

    private IntStream unsent(ItemRecord item) {
        return IntStream.range(0, event.regions())
                .filter(region -> event.hasForecast(region) && Double.isNaN(item.sent(region)));
    }

    public double totalSent() {
        return Amounts.of(event.regions(), item()::sent).total();
    }

    /** A region's outcome as it stood at a moment, or NaN. A correction with no date counts as known all along. */
    public double outcomeKnownBy(LocalDateTime moment, int region) {
        return isReported(region) ? reports.knownBy(moment, region) : event.actual(region);
    }

    /** Whether a region's outcome is that of its last dated report. */
    public boolean isReported(int region) {
        return event.actual(region) == reports.latest(region);
    }

    public EventRecord withEvent(Event newEvent) {
        return new EventRecord(id, newEvent, reports, items);
    }

    /** With that of the one unnamed item changed. */
    public EventRecord withItem(UnaryOperator<ItemRecord> change) {
        return withItem("", change);
    }

    public EventRecord withItem(String name, UnaryOperator<ItemRecord> change) {
        Map<String, ItemRecord> changed = new HashMap<>(items);
        changed.put(name, change.apply(item(name)));
        return new EventRecord(id, event, reports, changed);
    }

    public EventRecord withEachItem(UnaryOperator<ItemRecord> change) {
        return items.isEmpty() ? this : new EventRecord(id, event, reports, eachItem(change));
    }

    /** What {@link #withEachItem} would hold, for a record of other regions. */
    public Map<String, ItemRecord> eachItem(UnaryOperator<ItemRecord> change) {
        return items.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, item -> change.apply(item.getValue())));
    }

    public EventRecord withId(String newId) {
        return new EventRecord(newId, event, reports, items);
    }

    /** With the given regions and sources, by their present positions; -1 makes an empty one. */
    public EventRecord select(int[] regions, int[] sources) {
        UnaryOperator<Amounts> kept = amounts -> amounts.select(regions);
        return new EventRecord(
                id,
                event.select(regions, sources),
                reports.map(kept),
                eachItem(item -> item.withPlaces(kept, place -> place)));
    }
}
