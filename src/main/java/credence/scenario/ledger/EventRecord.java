package credence.scenario.ledger;

import credence.forecast.Event;
import credence.time.Period;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One event in the ledger.
 *
 * @param id its first name, which stays when it is renamed
 * @param event the forecasts, and the outcome that plans are scored on: the last report, or a later correction
 */
public record EventRecord(String id, Event event, Reports reports, ItemRecord item) {
    public EventRecord {
        Dispatch dispatch = item.dispatch();
        if (!Stream.of(
                        Stream.of(item.fixed(), item.entered()),
                        reports.versions().stream().map(Reports.Version::demand),
                        dispatch == null ? Stream.<Amounts>empty() : Stream.of(dispatch.amounts(), dispatch.medians()))
                .flatMap(amounts -> amounts)
                .allMatch(amounts -> amounts.fits(event.regions()))) {
            throw new IllegalArgumentException("Amounts need one value a region");
        }
    }

    /** A record of nothing but these forecasts and outcomes. */
    public static EventRecord of(Event event) {
        return new EventRecord(event.name(), event, Reports.NONE, ItemRecord.NONE);
    }

    public static EventRecord blank(String name, int regions, int sources) {
        double[] unknown = new double[regions];
        Arrays.fill(unknown, Double.NaN);
        return of(new Event(name, unknown, sources, (region, source) -> null));
    }

    public String name() {
        return event.name();
    }

    /** Empty where its name tells no time. */
    public Optional<Period> period() {
        return Period.of(name());
    }

    public Status status() {
        return event.hasOutcome() ? Status.CLOSED : item.hasSent() ? Status.ISSUED : Status.OPEN;
    }

    /** Whether it holds nothing but its name. */
    public boolean isBlank() {
        return item.equals(ItemRecord.NONE) && reports.isEmpty() && !event.hasOutcome() && !event.hasForecast();
    }

    /** Whether what was sent is known wherever a plan can be judged. */
    public boolean isAllSent() {
        return item.hasSent() && Arrays.stream(unsentRegions()).noneMatch(event::isScored);
    }

    /** Whether it closed while it was being planned here, and what it got has still to be recorded. */
    public boolean awaitsSent() {
        return status() == Status.CLOSED
                && item.supply() != null
                && item.dispatch() == null
                && unsentRegions().length > 0;
    }

    /** The regions that have a forecast, and no record of what they got. */
    public int[] unsentRegions() {
        return IntStream.range(0, event.regions())
                .filter(region -> event.hasForecast(region) && Double.isNaN(item.sent(region)))
                .toArray();
    }

    public double totalSent() {
        return Amounts.of(event.regions(), item::sent).total();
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
        return new EventRecord(id, newEvent, reports, item);
    }

    public EventRecord withItem(UnaryOperator<ItemRecord> change) {
        return new EventRecord(id, event, reports, change.apply(item));
    }

    public EventRecord withId(String newId) {
        return new EventRecord(newId, event, reports, item);
    }

    /** With the given regions and sources, by their present positions; -1 makes an empty one. */
    public EventRecord select(int[] regions, int[] sources) {
        UnaryOperator<Amounts> kept = amounts -> amounts.select(regions);
        return new EventRecord(
                id, event.select(regions, sources), reports.map(kept), item.withPlaces(kept, place -> place));
    }
}
