package credence.scenario;

import credence.forecast.Event;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Ledger;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A history as read from a table: a ledger whose positions follow {@code regions} and {@code sources}. Its stocktakes and
 * deliveries may also name depots.
 */
public record Records(List<String> regions, List<String> sources, Ledger ledger) {
    public Records {
        regions = List.copyOf(regions);
        sources = List.copyOf(sources);
        if (ledger.records().isEmpty()) {
            throw new BadInputException("There are no events. Records need at least one.");
        }
    }

    /** Of forecasts and outcomes alone. */
    public Records(List<String> regions, List<String> sources, List<Event> events) {
        this(regions, sources, Ledger.of(events.stream().map(EventRecord::of).toList(), renamed -> {}));
    }

    /** Each event's forecasts and outcomes. */
    public List<Event> events() {
        return ledger.events();
    }

    /** The places whose stock it counts or adds to, by name. Internal. */
    public List<String> stockedPlaces() {
        return ledger.records().stream()
                .flatMap(record -> record.items().values().stream())
                .flatMap(item -> Stream.of(item.counted(), item.delivered()))
                .flatMap(units -> units.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The items that it has amounts of, with an empty name for amounts that name none. Internal. */
    public List<String> items() {
        return ledger.records().stream()
                .flatMap(record -> record.items().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The places that have only stock here: depots, or regions of a plan that it is added to. Internal. */
    public List<String> depots() {
        return stockedPlaces().stream()
                .filter(Predicate.not(Set.copyOf(regions)::contains))
                .toList();
    }

    /** A scenario of these records with the standard costs and method, equal trust and no budget limit. */
    public Scenario toScenario(String name) {
        return into(
                new Scenario(
                        Labels.named(name),
                        Input.BUDGET.standard(),
                        regions.stream()
                                .map(region -> Region.of(region, Input::standard))
                                .toList(),
                        sources.stream()
                                .map(source -> Source.standard(source, regions.size(), 1.0 / sources.size()))
                                .toList(),
                        World.of(Input::standard),
                        Method.of(Input::standard),
                        null,
                        List.of()),
                none -> {});
    }

    /**
     * A scenario with these records in place of its events. Regions and sources are matched by name and keep their
     * settings; those that it lacks get the standard ones, and those that the records lack are dropped.
     */
    public Scenario into(Scenario scenario, Consumer<String> warnings) {
        warn(regions, scenario.regionNames(), "region", "the standard costs", warnings);
        warn(sources, scenario.sourceNames(), "source", "an equal share of trust", warnings);
        Scenario empty = Roster.arranged(scenario.withLedger(Ledger.SIMULATION), regions, sources);
        return Depots.opened(
                empty,
                Depots.stocked(empty, stockedPlaces(), warnings)
                        .withLedger(ItemMatch.of(this, empty.supplies(), warnings)
                                .ledger
                                .withHistory(scenario.ledger().history())));
    }

    private static void warn(
            List<String> names, List<String> known, String noun, String fallback, Consumer<String> warnings) {
        List<String> added = names.stream()
                .filter(Predicate.not(Set.copyOf(known)::contains))
                .toList();
        List<String> dropped = known.stream()
                .filter(Predicate.not(Set.copyOf(names)::contains))
                .toList();
        if (!added.isEmpty()) {
            warnings.accept("The scenario lacks " + Numbers.count(added.size(), noun) + " of the records, given "
                    + fallback + ": " + Words.list(added) + ".");
        }
        if (!dropped.isEmpty()) {
            warnings.accept("The records lack " + Numbers.count(dropped.size(), noun)
                    + " of the scenario, now left out: " + Words.list(dropped) + ".");
        }
    }
}
