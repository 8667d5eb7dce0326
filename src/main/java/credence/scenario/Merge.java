package credence.scenario;

import credence.forecast.Event;
import credence.forecast.Forecast;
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
                    + " the file \"records\": [] and \"format\": 2.");
        }
        List<String> regions = table.regions();
        List<String> sources = table.sources();
        before = plan;
        grown = Roster.extend(plan, regions, sources);
        int[] rows = places(grown.regionNames(), regions);
        int[] columns = places(grown.sourceNames(), sources);
        List<String> known = grown.records().stream().map(Event::name).toList();
        List<String> names = table.events().stream().map(Event::name).toList();
        int[] places = places(names, known);
        List<Event> records = new ArrayList<>(grown.records());
        for (int index = 0; index < names.size(); index++) {
            Event event = table.events().get(index).select(rows, columns);
            if (places[index] >= 0) {
                records.set(places[index], combine(records.get(places[index]), event));
            } else {
                records.add(event);
                newEvents.add(event.name());
            }
        }
        Map<String, Integer> ranks = new HashMap<>();
        order.forEach(name -> ranks.put(name, ranks.size()));
        records.sort(Comparator.comparing(event -> ranks.getOrDefault(event.name(), order.size())));
        merged = withSameSeason(grown.asPlan(records));
    }

    /** History that goes before the season's first event is not paid for from its stock. */
    private Scenario withSameSeason(Scenario after) {
        int start = Journal.seasonStart(before);
        if (before.season() == null || start >= before.records().size()) {
            return after;
        }
        String first = before.records().get(start).name();
        return Journal.placeOf(after, first) == Journal.seasonStart(after)
                ? after
                : Journal.startSeasonAt(after, first);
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
        if (!merged.planning().seasonAfter().equals(before.planning().seasonAfter())) {
            sentences.add("The season still starts with "
                    + Words.event(
                            merged.records().get(Journal.seasonStart(merged)).name()) + ".");
        }
        if (!filled.isEmpty()) {
            sentences.add("Filled in: "
                    + Words.list(filled.entrySet().stream()
                            .map(kind -> Numbers.count(kind.getValue(), kind.getKey()))
                            .toList())
                    + ".");
        }
        if (!closedEvents.isEmpty()) {
            sentences.add((before.hasStock()
                            ? "The stock on hand"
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
                    + ". Enter it under Plan, or add a table with a column \"sent\".");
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

    private Event combine(Event known, Event given) {
        Event event = known.withForecasts((region, source) -> forecast(known, given, region, source))
                .withActuals(region -> number(known.actual(region), given.actual(region), "real demand", known, region))
                .withSent(region -> number(known.sent(region), given.sent(region), "sent amount", known, region))
                .withBudget(number(known.budget(), given.budget(), "budget", known, -1));
        if (!known.hasOutcome() && event.hasOutcome() && !event.hasSent()) {
            unsentEvents.add(Words.event(event.name()));
        }
        // An event that waited here was planned at today's budget, which the next edit may change.
        boolean closes = !known.hasOutcome() && (event.hasOutcome() || (event.hasSent() && !known.hasSent()));
        if (!closes || !Double.isNaN(event.budget())) {
            return event;
        }
        boolean limited = Double.isFinite(before.budget()) || before.hasStock();
        if (limited && !event.hasOnHand()) {
            closedEvents.add(Words.event(event.name()));
        }
        // A season takes an event without a budget, be it no limit, for history from before its start.
        return limited || before.season() != null ? Journal.withSupply(grown, event) : event;
    }

    private @Nullable Forecast forecast(Event known, Event given, int region, int source) {
        Forecast old = known.forecast(region, source);
        Forecast fresh = given.forecast(region, source);
        if (fresh == null || (old != null && old.asStated(false).equals(fresh.asStated(false)))) {
            return old;
        }
        if (old == null) {
            filled.merge("forecast", 1, Integer::sum);
        } else {
            String was = ForecastText.exact(old);
            String now = ForecastText.exact(fresh);
            revisions.add(new Revision(
                    place(known, region) + grown.sources().get(source).name(),
                    was,
                    now + (was.equals(now) ? " with other quantiles" : "")));
        }
        return fresh;
    }

    private double number(double old, double fresh, String noun, Event event, int region) {
        if (Double.isNaN(fresh) || old == fresh) {
            return old;
        }
        if (Double.isNaN(old)) {
            filled.merge(noun, 1, Integer::sum);
        } else {
            Domain shown = Input.BUDGET.domain();
            revisions.add(new Revision(place(event, region) + noun, shown.show(old), shown.show(fresh)));
        }
        return fresh;
    }

    private String place(Event event, int region) {
        return event.name() + ", "
                + (region < 0 ? "" : grown.regions().get(region).name() + ", ");
    }

    /** Where each name stands among the others, or -1. */
    private static int[] places(List<String> names, List<String> among) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, among.size()).forEach(place -> places.put(among.get(place), place));
        return names.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
    }
}
