package credence.scenario;

import credence.allocation.Inventory;
import credence.forecast.Event;
import credence.scenario.items.Supplies;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.trust.Planner;
import credence.trust.Trust;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a run depends on: the settings, and the ledger of what happened. A scenario that exists is valid, and
 * two equal ones give the same result. Change the settings with a {@link Setting}, the ledger through {@link Journal},
 * and the regions and sources of both through {@link Roster}.
 */
public record Scenario(Settings settings, Ledger ledger) {
    /** How far from 1 rounding may leave the sum of a region's trust. */
    public static final double TRUST_TOLERANCE = Settings.TRUST_TOLERANCE;

    public Scenario {
        for (EventRecord record : ledger.recordsOrTrial()) {
            if (record.event().regions() != settings.regions().size()
                    || record.event().sources() != settings.sources().size()) {
                throw new BadInputException(
                        "Event \"" + record.name() + "\" does not have the scenario's regions and sources.");
            }
        }
        settings.logistics().check(settings.regions(), settings.method(), settings.season(), ledger.recordsOrTrial());
        List<String> items = settings.supplies().names();
        for (EventRecord record : ledger.recordsOrTrial()) {
            record.items().keySet().stream()
                    .filter(item -> !items.contains(item))
                    .findFirst()
                    .ifPresent(item -> {
                        throw new BadInputException("Event \"" + record.name() + "\" has amounts "
                                + (item.isEmpty()
                                        ? "that name no item. Say which they are for: " + Words.list(items) + "."
                                        : "of \"" + Words.clip(item, 60) + "\", and no item is called that. "
                                                + (items.contains("")
                                                        ? "Add the plan's items first."
                                                        : "The items are " + Words.list(items) + ".")));
                    });
        }
    }

    /** With a budget and no stock: a plan if there are records, and otherwise a simulation. */
    public Scenario(
            Labels labels,
            double budget,
            List<Region> regions,
            List<Source> sources,
            World world,
            Method method,
            @Nullable Season season,
            List<Event> records) {
        this(
                new Settings(
                        labels,
                        budget,
                        regions,
                        sources,
                        world,
                        method,
                        season,
                        Logistics.NONE,
                        AfterEvent.RETURNS,
                        false,
                        Supplies.NONE),
                ledgerOf(records, Ledger.SIMULATION));
    }

    public Labels labels() {
        return settings.labels();
    }

    public double budget() {
        return settings.budget();
    }

    public List<Region> regions() {
        return settings.regions();
    }

    public List<Source> sources() {
        return settings.sources();
    }

    public World world() {
        return settings.world();
    }

    public Method method() {
        return settings.method();
    }

    public @Nullable Season season() {
        return settings.season();
    }

    public Logistics logistics() {
        return settings.logistics();
    }

    public List<String> regionNames() {
        return settings.regionNames();
    }

    public List<String> sourceNames() {
        return settings.sourceNames();
    }

    public List<String> placeNames() {
        return settings.placeNames();
    }

    /** The recorded forecasts and outcomes; a simulation has none, and so has a plan until its first forecast. */
    public List<Event> records() {
        return ledger.events();
    }

    /** Whether it is a plan, whose events are real, and not a simulation. A new plan has no event yet. */
    public boolean isRecorded() {
        return ledger.isPlan();
    }

    public Supplies supplies() {
        return settings.supplies();
    }

    /**
     * One item's plan as if it were the only one: its costs, its stock and its part of the ledger, with the outcomes in its own
     * units. The forecasts stay those of the need. The empty name gives this scenario. Internal.
     */
    public Scenario forItem(String name) {
        double perNeed = supplies().perNeed(name);
        return name.isEmpty()
                ? this
                : new Scenario(
                        settings.forItem(name),
                        ledger.withHistory(List.of()).map(record -> record.forItem(name, perNeed)));
    }

    /** Whether stock on hand of the one unnamed item replaces the budget. */
    public boolean hasStock() {
        return logistics().hasStock();
    }

    /**
     * What an event is planned or replayed on: its own supply, where it has one. Otherwise today's, or what a past event was
     * sent if that is more, since it had at least that. An event keeps the supply that it was issued with once it closes.
     * {@link StockBook} says how much a stock holds.
     */
    public Supply supplyOf(EventRecord record) {
        Status status = record.status();
        Supply own = status == Status.CLOSED
                ? record.item().supplyUsed()
                : record.item().supply();
        if (settings.oneBudget()) {
            return own != null && own.isStock() && Double.isInfinite(budget()) ? own : settings.supply();
        }
        if (own == null) {
            return hasStock() ? settings.supply() : Supply.budget(Math.max(budget(), spentOn(record)));
        }
        return hasStock() && own instanceof Supply.Unlimited && status == Status.OPEN ? settings.supply() : own;
    }

    /** The same for the event at a position, which may be a simulated one. */
    public Supply supplyAt(int event) {
        return event < ledger.records().size() ? supplyOf(ledger.records().get(event)) : settings.supply();
    }

    /** Of the places that have one, or an outline. */
    public Map<String, Position> positions() {
        return logistics().positions(regions());
    }

    /** The stock that the settings give each place, and the costs of moving it. */
    public Inventory inventory() {
        return logistics().inventory(regions(), supplies().leadTime());
    }

    /** Whether some recorded event has a supply of its own. */
    public boolean hasOwnBudgets() {
        return ledger.records().stream()
                .anyMatch(record -> record.items().values().stream().anyMatch(item -> item.supplyUsed() != null)
                        || spentOn(record) > budget());
    }

    /** This scenario with every event replayed at its one budget, as a question about the budget needs. */
    public Scenario atOneBudget() {
        return hasOwnBudgets() ? withSettings(settings.withOneBudget(true)) : this;
    }

    /** What the regions' minimums come to: the smallest budget that the scenario can have. */
    public double leastTotal() {
        return regions().stream()
                .mapToDouble(region -> region.terms().least(method().wholeUnits()))
                .sum();
    }

    /** How many events trust is learned on. */
    public int learningEvents() {
        return isRecorded() ? ledger.records().size() : world().events();
    }

    /** How many fresh events follow; records have none. */
    public int testEvents() {
        return isRecorded() ? 0 : world().testEvents();
    }

    public Trust initialTrust() {
        double[][] rows = new double[regions().size()][sources().size()];
        for (int region = 0; region < rows.length; region++) {
            for (int source = 0; source < sources().size(); source++) {
                rows[region][source] = sources().get(source).initialTrust().get(region);
            }
        }
        return Trust.of(rows);
    }

    public Planner planner() {
        Method method = method();
        Planner planner = new Planner(
                regions().stream().map(Region::terms).toList(),
                method.fusion(),
                budget(),
                method.fixedAmbiguity(),
                method.learnsRadius(),
                method.wholeUnits(),
                method.solver().solver(),
                hasStock() ? inventory() : null);
        // Limits were checked with every road in use, and may have to give way.
        return hasStock() && supplies().leadTime() > 0 ? planner.withInventory(inventory()) : planner;
    }

    /** This scenario with one input set, in every region and source where it has several values. */
    public Scenario with(Input input, double value) {
        return Setting.of(input).write(this, value);
    }

    public Scenario withSettings(Settings newSettings) {
        return new Scenario(newSettings, ledger);
    }

    public Scenario withLedger(Ledger newLedger) {
        return new Scenario(settings, newLedger);
    }

    public Scenario withLabels(Labels newLabels) {
        return withSettings(settings.withLabels(newLabels));
    }

    Scenario withRegions(List<Region> newRegions) {
        return withSettings(settings.withPlaces(newRegions, logistics()));
    }

    public Scenario withLogistics(Logistics newLogistics) {
        return withSettings(settings.withPlaces(regions(), newLogistics));
    }

    public Scenario withSources(List<Source> newSources) {
        return withSettings(settings.withSources(newSources));
    }

    public Scenario withMethod(Method newMethod) {
        return withSettings(settings.withMethod(newMethod));
    }

    public Scenario withSeason(@Nullable Season newSeason) {
        return withSettings(settings.withSeason(newSeason));
    }

    /** A plan with these forecasts and outcomes or, with none, a simulation. An event keeps all else on record under its name. */
    public Scenario withRecords(List<Event> newRecords) {
        return withLedger(ledgerOf(newRecords, ledger));
    }

    /** This scenario, starting from the given trust. Margins are not kept: they always start at 0. */
    public Scenario withInitialTrust(Trust trust) {
        return withSources(IntStream.range(0, sources().size())
                .mapToObj(source -> sources()
                        .get(source)
                        .withInitialTrust(IntStream.range(0, regions().size())
                                .mapToObj(region -> trust.in(region, source))
                                .toList()))
                .toList());
    }

    private static double spentOn(EventRecord record) {
        return record.status() == Status.CLOSED && record.isAllSent() ? record.totalSent() : 0;
    }

    private static Ledger ledgerOf(List<Event> events, Ledger old) {
        if (events.isEmpty()) {
            return old.withTrial(null);
        }
        Map<String, EventRecord> known =
                old.records().stream().collect(Collectors.toMap(EventRecord::name, record -> record));
        List<EventRecord> records = events.stream()
                .map(event ->
                        known.getOrDefault(event.name(), EventRecord.of(event)).withEvent(event))
                .toList();
        return old.withRecords(Ledger.of(records, renamed -> {}).records());
    }
}
