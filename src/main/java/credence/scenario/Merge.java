package credence.scenario;

import credence.forecast.Event;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Fact;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.Reports;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table added to a plan, by event, region and source. It fills what is empty, takes the table's value where the two
 * differ, and drops nothing. Internal.
 */
public final class Merge {
    /** A value that the table changed, in words. */
    public record Revision(String place, String before, String after) {
        public String describe() {
            return place + ": " + before + " is now " + after;
        }
    }

    private final Scenario before;
    private final Scenario grown;
    private final Scenario merged;
    private final List<String> newEvents = new ArrayList<>();
    private final List<String> closedEvents = new ArrayList<>();
    private final List<String> unsentEvents = new ArrayList<>();
    private final List<Revision> revisions = new ArrayList<>();
    private final List<String> stockNews = new ArrayList<>();
    private final List<String> overwritten = new ArrayList<>();
    private final Map<String, Integer> filled = new LinkedHashMap<>();

    /**
     * @param table in the plan's spelling
     * @param order the events' names in time; those that it lacks go last
     * @throws BadInputException if the scenario is a simulation, or would pass a limit
     */
    public Merge(Scenario plan, Records table, List<String> order) {
        if (!plan.isRecorded()) {
            throw new BadInputException("\"" + Words.clip(plan.labels().name(), 60)
                    + "\" is a simulation, and real events are only added to a plan. Start one with File > New, or give"
                    + " the file \"records\": [] and \"format\": 3.");
        }
        before = plan;
        grown = Depots.stocked(
                Roster.extend(plan, table.regions(), table.sources()), table.stockedPlaces(), stockNews::add);
        int[] rows = Roster.places(grown.regionNames(), table.regions());
        int[] columns = Roster.places(grown.sourceNames(), table.sources());
        List<EventRecord> given =
                ItemMatch.of(table, plan.supplies(), stockNews::add).ledger().records();
        int[] places = Roster.places(
                given.stream().map(EventRecord::name).toList(),
                grown.records().stream().map(Event::name).toList());
        List<EventRecord> records = new ArrayList<>(grown.ledger().records());
        for (int index = 0; index < places.length; index++) {
            EventRecord record = given.get(index).select(rows, columns);
            if (places[index] >= 0) {
                records.set(places[index], combine(places[index], record));
            } else {
                records.add(record.withId(record.name()));
                newEvents.add(record.name());
            }
        }
        // A new event may have the name that a renamed one began with.
        records = new ArrayList<>(Ledger.of(records, renamed -> {}).records());
        Map<String, Integer> ranks = new HashMap<>();
        order.forEach(name -> ranks.put(name, ranks.size()));
        records.sort(Comparator.comparing(record -> ranks.getOrDefault(record.name(), order.size())));
        merged = Depots.opened(
                plan, withSameSeason(grown.withLedger(grown.ledger().withRecords(records))));
    }

    /** History that goes before the season's first event is not paid for from its stock. */
    private Scenario withSameSeason(Scenario after) {
        int start = before.ledger().seasonStart();
        return before.season() == null || start >= before.records().size()
                ? after
                : Journal.startSeasonAt(after, before.records().get(start).name());
    }

    /** The closed events whose forecasts it changes, which takes the user's yes. */
    public List<String> overwritten() {
        return List.copyOf(overwritten);
    }

    public Scenario scenario() {
        return merged;
    }

    public boolean changesNothing() {
        return merged.equals(before);
    }

    public List<Revision> revisions() {
        return List.copyOf(revisions);
    }

    /** What changed, in sentences. The revisions are only counted. */
    public List<String> summary() {
        if (changesNothing()) {
            return List.of("Nothing is new: the plan already holds all of this table.");
        }
        List<String> sentences = new ArrayList<>();
        added(newEvents, "new event", "", sentences);
        added(
                grown.regionNames().stream().skip(before.regions().size()).toList(),
                "new region",
                ", with the costs of "
                        + before.regionNames().get(before.regions().size() - 1),
                sentences);
        added(
                grown.sourceNames().stream().skip(before.sources().size()).toList(),
                "new source",
                ", with an equal share of trust",
                sentences);
        if (newEvents.isEmpty()
                && IntStream.range(0, before.records().size())
                        .anyMatch(place -> !before.records()
                                .get(place)
                                .name()
                                .equals(merged.records().get(place).name()))) {
            sentences.add("The events now run: "
                    + Words.list(merged.records().stream().map(Event::name).toList()) + ".");
        }
        sentences.addAll(stockNews);
        if (!merged.ledger().seasonAfter().equals(before.ledger().seasonAfter())) {
            sentences.add("The season still starts with "
                    + Words.event(
                            merged.records().get(merged.ledger().seasonStart()).name()) + ".");
        }
        if (!filled.isEmpty()) {
            sentences.add("Filled in: "
                    + Words.list(filled.entrySet().stream()
                            .map(kind -> Numbers.count(kind.getValue(), kind.getKey()))
                            .toList())
                    + ".");
        }
        if (!closedEvents.isEmpty()) {
            sentences.add((grown.settings().hasStock()
                            ? "The stock on hand"
                            : grown.supplies().hasItems()
                                    ? "Each item's budget"
                                    : "The budget of " + before.labels().quantity(before.budget()))
                    + " is recorded for " + Words.list(closedEvents) + ".");
        }
        List<String> unforecast = merged.records().stream()
                .filter(event -> !event.hasForecast())
                .map(Event::name)
                .filter(Set.copyOf(newEvents)::contains)
                .toList();
        if (!unforecast.isEmpty() && !before.records().isEmpty()) {
            sentences.add("No forecast is known for " + Numbers.count(unforecast.size(), "new event") + " ("
                    + Words.list(unforecast) + "). Check that the table names events as the plan does, such as "
                    + before.records().get(before.records().size() - 1).name() + ".");
        }
        if (!unsentEvents.isEmpty()) {
            sentences.add("What was sent is not recorded for " + Words.list(unsentEvents)
                    + ", since no plan was issued. Enter it under Plan, or add a table with a column \"sent\".");
        }
        if (!revisions.isEmpty()) {
            sentences.add(Numbers.count(revisions.size(), "value") + " revised.");
        }
        return sentences;
    }

    private static void added(List<String> names, String noun, String remark, List<String> sentences) {
        if (!names.isEmpty()) {
            sentences.add(Numbers.count(names.size(), noun) + remark + ": " + Words.list(names) + ".");
        }
    }

    private EventRecord combine(int place, EventRecord given) {
        EventRecord known = grown.ledger().records().get(place);
        List<String> regions = grown.regionNames();
        List<String> sources = grown.sourceNames();
        Map<Fact, Object> old = Fact.of(known, regions, sources);
        Map<Fact, Object> facts = new LinkedHashMap<>(old);
        Fact.of(given, regions, sources)
                .forEach((fact, value) -> facts.merge(fact, value, (was, is) -> Fact.same(was, is) ? was : is));
        if (!given.reports().isEmpty()) {
            settleOutcomes(known, given, facts);
        }
        facts.forEach((fact, value) -> note(known, fact, old.get(fact), value));
        EventRecord record = Fact.record(known.id(), facts, regions, sources);
        if (known.status() != Status.CLOSED
                && record.status() == Status.CLOSED
                && record.items().values().stream().noneMatch(ItemRecord::hasSent)) {
            unsentEvents.add(Words.event(record.name()));
        }
        // An event that waited here was planned on today's supply, which the next edit may change.
        if (known.status() == record.status()
                || record.items().values().stream().anyMatch(item -> item.supplyUsed() != null)) {
            return record;
        }
        boolean limited = grown.supplies().hasItems() || !(grown.settings().supply() instanceof Supply.Unlimited);
        if (limited) {
            closedEvents.add(Words.event(record.name()));
        }
        // A season takes an event without a budget, be it no limit, for history from before its start.
        return limited || before.season() != null ? Journal.withSupply(grown, place, record) : record;
    }

    /**
     * A new report makes the last one the outcome. An undated value that it replaces was known until then, unless it is
     * just that last report without its date.
     */
    private void settleOutcomes(EventRecord known, EventRecord given, Map<Fact, Object> facts) {
        List<String> regions = grown.regionNames();
        Reports all =
                Fact.record(known.id(), facts, regions, grown.sourceNames()).reports();
        Set<Reports.Version> had = Set.copyOf(known.reports().versions());
        for (int index = 0; index < regions.size(); index++) {
            int region = index;
            if (!given.isReported(region)) {
                continue;
            }
            boolean isNew = given.reports().versions().stream()
                    .filter(version -> !Double.isNaN(version.demand().in(region)))
                    .anyMatch(version -> had.stream()
                            .noneMatch(old -> old.asOf().equals(version.asOf())
                                    && old.demand().in(region)
                                            == version.demand().in(region)));
            double old = known.event().actual(region);
            double outcome = isNew || Double.isNaN(old) ? all.latest(region) : old;
            facts.put(new Fact(Fact.Kind.OUTCOME, regions.get(region), ""), outcome);
            if (!Double.isNaN(old) && !known.isReported(region) && old != outcome) {
                facts.put(Fact.report(regions.get(region), Reports.ALL_ALONG), old);
            }
        }
    }

    private void note(EventRecord known, Fact fact, @Nullable Object old, Object value) {
        if (old == null) {
            filled.merge(fact.kind().noun(), 1, Integer::sum);
        } else if (!old.equals(value)) {
            boolean forecast = fact.kind() == Fact.Kind.FORECAST;
            revisions.add(new Revision(
                    known.name() + ", " + (fact.place().isEmpty() ? "" : fact.place() + ", ")
                            + (forecast ? fact.detail() : fact.what()),
                    Fact.show(old),
                    Fact.showChanged(old, value)));
            if (forecast && known.status() == Status.CLOSED && !overwritten.contains(known.name())) {
                overwritten.add(known.name());
            }
        }
    }
}
