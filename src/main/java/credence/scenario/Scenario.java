package credence.scenario;

import credence.allocation.Inventory;
import credence.allocation.Obstacle;
import credence.forecast.Event;
import credence.trust.Planner;
import credence.trust.Trust;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a run depends on. A scenario that exists is valid, and two equal ones give the same result.
 * Change one with a {@link Setting} or through {@link Roster}.
 *
 * @param budget infinite for no limit
 * @param records the recorded events; a simulation has none, and so has a plan until its first forecast
 */
public record Scenario(
        Labels labels,
        double budget,
        List<Region> regions,
        List<Source> sources,
        World world,
        Method method,
        @Nullable Season season,
        List<Event> records,
        Planning planning,
        Logistics logistics) {
    /** How far from 1 rounding may leave the sum of a region's trust. */
    public static final double TRUST_TOLERANCE = 1e-9;

    public Scenario {
        regions = List.copyOf(regions);
        sources = List.copyOf(sources);
        records = List.copyOf(records);
        Input.BUDGET.check(budget);
        Limits.check(regions.size(), Limits.REGIONS, "region");
        Limits.check(sources.size(), Limits.SOURCES, "source");
        Limits.check(records.size(), Limits.EVENTS, "event");
        Names.checkDistinct(regions.stream().map(Region::name).toList(), "region");
        Names.checkDistinct(sources.stream().map(Source::name).toList(), "source");
        method.solver().check(method.order(), (long) method.samples() * regions.size());
        Obstacles.refuse(Obstacle.find(regions.stream().map(Region::terms).toList(), budget, method.wholeUnits()));
        planning = planning.isPlan() || records.isEmpty() ? planning : Planning.PLAN;
        checkShape(regions, sources, planning.trial() == null ? records : List.of(planning.trial()));
        logistics.check(
                regions, budget, method, season, planning.trial() == null ? records : List.of(planning.trial()));
    }

    /** A plan if there are records, and otherwise a simulation. */
    public Scenario(
            Labels labels,
            double budget,
            List<Region> regions,
            List<Source> sources,
            World world,
            Method method,
            @Nullable Season season,
            List<Event> records) {
        this(labels, budget, regions, sources, world, method, season, records, Planning.SIMULATION, Logistics.NONE);
    }

    /** Whether it is a plan, whose events are real, and not a simulation. A new plan has no event yet. */
    public boolean isRecorded() {
        return planning.isPlan();
    }

    /**
     * The budget that an event is planned or replayed at: its own, where it has one. Otherwise today's, or what a past event
     * was sent if that is more, since it had at least that.
     */
    public double budgetOf(Event event) {
        if (event.hasOnHand() && !planning.oneBudget()) {
            return Double.POSITIVE_INFINITY;
        }
        if (planning.oneBudget()) {
            return budget;
        }
        return Double.isNaN(event.budget()) ? Math.max(budget, spentOn(event)) : event.budget();
    }

    /** Whether stock on hand replaces the budget. */
    public boolean hasStock() {
        return logistics.hasStock();
    }

    /** Whether an event is planned from stock on hand. One with a budget of its own is not, nor one sent with no limit. */
    public boolean usesStock(Event event) {
        boolean hadBudget = event.isUnderWay() && !Double.isNaN(event.budget()) && !planning.oneBudget();
        return (event.hasOnHand() || (hasStock() && !hadBudget)) && Double.isInfinite(budgetOf(event));
    }

    /** What an event starts from at each of {@link #placeNames}: its own stock, and the scenario's where it states none. */
    double[] onHandAt(Event event) {
        List<String> places = placeNames();
        double[] own = event.onHand();
        return IntStream.range(0, places.size())
                .mapToDouble(place -> place < own.length && !Double.isNaN(own[place])
                        ? own[place]
                        : logistics.onHand().getOrDefault(places.get(place), 0.0))
                .toArray();
    }

    /** The regions' names, then the depots'. */
    public List<String> placeNames() {
        return logistics.places(regionNames());
    }

    /** Of the places that have one, or an outline. */
    public Map<String, Position> positions() {
        return logistics.positions(regions);
    }

    /** The stock at each place, and the costs of moving it. */
    public Inventory inventory() {
        return logistics.inventory(regions);
    }

    /** Whether some recorded event has a budget of its own. */
    public boolean hasOwnBudgets() {
        return records.stream().anyMatch(event -> !Double.isNaN(event.budget()) || spentOn(event) > budget);
    }

    private static double spentOn(Event event) {
        return event.isAllSent() && event.hasOutcome() ? event.totalSent() : 0;
    }

    /** This scenario with every event replayed at its one budget, as a question about the budget needs. */
    public Scenario atOneBudget() {
        return hasOwnBudgets() ? withPlanning(planning.withOneBudget(true)) : this;
    }

    /** What the regions' minimums come to: the smallest budget that the scenario can have. */
    public double leastTotal() {
        return regions.stream()
                .mapToDouble(region -> region.terms().least(method.wholeUnits()))
                .sum();
    }

    /** How many events trust is learned on. */
    public int learningEvents() {
        return isRecorded() ? records.size() : world.events();
    }

    /** How many fresh events follow; records have none. */
    public int testEvents() {
        return isRecorded() ? 0 : world.testEvents();
    }

    public List<String> regionNames() {
        return regions.stream().map(Region::name).toList();
    }

    public List<String> sourceNames() {
        return sources.stream().map(Source::name).toList();
    }

    public Trust initialTrust() {
        double[][] rows = new double[regions.size()][sources.size()];
        for (int region = 0; region < rows.length; region++) {
            for (int source = 0; source < sources.size(); source++) {
                rows[region][source] = sources.get(source).initialTrust().get(region);
            }
        }
        return Trust.of(rows);
    }

    public Planner planner() {
        return new Planner(
                regions.stream().map(Region::terms).toList(),
                method.fusion(),
                budget,
                method.radius(),
                method.order(),
                method.wholeUnits(),
                method.solver().solver(),
                hasStock() ? inventory() : null);
    }

    /** This scenario with one input set, in every region and source where it has several values. */
    public Scenario with(Input input, double value) {
        return Setting.of(input).write(this, value);
    }

    public Scenario withLabels(Labels newLabels) {
        return new Scenario(newLabels, budget, regions, sources, world, method, season, records, planning, logistics);
    }

    Scenario withRegions(List<Region> newRegions) {
        return new Scenario(labels, budget, newRegions, sources, world, method, season, records, planning, logistics);
    }

    /** Renaming a region changes both at once. */
    Scenario withPlaces(List<Region> newRegions, Logistics newLogistics) {
        return new Scenario(
                labels, budget, newRegions, sources, world, method, season, records, planning, newLogistics);
    }

    public Scenario withLogistics(Logistics newLogistics) {
        return withPlaces(regions, newLogistics);
    }

    /** Adding or removing a depot changes the events' own stock with it. */
    Scenario withLogistics(Logistics newLogistics, UnaryOperator<Event> change) {
        Event trial = planning.trial();
        return new Scenario(
                labels,
                budget,
                regions,
                sources,
                world,
                method,
                season,
                records.stream().map(change).toList(),
                planning.withTrial(trial == null ? null : change.apply(trial)),
                newLogistics);
    }

    public Scenario withSources(List<Source> newSources) {
        return new Scenario(labels, budget, regions, newSources, world, method, season, records, planning, logistics);
    }

    public Scenario withMethod(Method newMethod) {
        return new Scenario(labels, budget, regions, sources, world, newMethod, season, records, planning, logistics);
    }

    public Scenario withSeason(@Nullable Season newSeason) {
        return new Scenario(labels, budget, regions, sources, world, method, newSeason, records, planning, logistics);
    }

    /** A plan with these events or, with none, a simulation. */
    public Scenario withRecords(List<Event> newRecords) {
        return newRecords.isEmpty() ? withEvents(newRecords, Planning.SIMULATION) : asPlan(newRecords);
    }

    /** A plan with these events, which may be none. */
    public Scenario asPlan(List<Event> newRecords) {
        return withEvents(newRecords, isRecorded() ? planning : Planning.PLAN);
    }

    public Scenario withPlanning(Planning newPlanning) {
        return withEvents(records, newPlanning);
    }

    private Scenario withEvents(List<Event> newRecords, Planning newPlanning) {
        return new Scenario(
                labels, budget, regions, sources, world, method, season, newRecords, newPlanning, logistics);
    }

    /** This scenario, starting from the given trust. Margins are not kept: they always start at 0. */
    public Scenario withInitialTrust(Trust trust) {
        return withSources(IntStream.range(0, sources.size())
                .mapToObj(source -> sources.get(source)
                        .withInitialTrust(IntStream.range(0, regions.size())
                                .mapToObj(region -> trust.in(region, source))
                                .toList()))
                .toList());
    }

    private static void checkShape(List<Region> regions, List<Source> sources, List<Event> records) {
        for (Source source : sources) {
            if (source.relativeError().size() != regions.size()
                    || source.initialTrust().size() != regions.size()
                    || source.changes().stream()
                            .anyMatch(change -> change.relativeError().size() != regions.size())) {
                throw new BadInputException("Source \"" + source.name() + "\" needs one value for each of the "
                        + Numbers.count(regions.size(), "region") + ".");
            }
        }
        for (int region = 0; region < regions.size(); region++) {
            double sum = 0;
            for (Source source : sources) {
                sum += source.initialTrust().get(region);
            }
            if (Math.abs(sum - 1) > TRUST_TOLERANCE) {
                throw new BadInputException("Initial trust in \""
                        + regions.get(region).name() + "\" sums to " + Numbers.exact(sum) + ". Make it sum to 1.");
            }
        }
        for (Event event : records) {
            if (event.regions() != regions.size() || event.sources() != sources.size()) {
                throw new BadInputException(
                        "Event \"" + event.name() + "\" does not have the scenario's regions and sources.");
            }
        }
    }
}
