package credence.scenario;

import credence.allocation.Ambiguity;
import credence.allocation.Obstacle;
import credence.scenario.items.PlannedItem;
import credence.scenario.items.Supplies;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.Supply;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the user chooses, as opposed to what happened: regions, sources, costs, today's supply and the method. Pins,
 * sweeps and what-ifs change these, and never the ledger. Settings that exist are valid. Internal.
 *
 * @param regions with items, their costs are those of one unit of need, which is what trust is learned on
 * @param budget infinite for no limit
 * @param oneBudget whether this budget replaces each event's own in a replay. The events keep theirs
 */
public record Settings(
        Labels labels,
        double budget,
        List<Region> regions,
        List<Source> sources,
        World world,
        Method method,
        @Nullable Season season,
        Logistics logistics,
        AfterEvent afterEvent,
        boolean oneBudget,
        Supplies supplies) {
    static final double TRUST_TOLERANCE = 1e-9;

    public Settings {
        regions = supplies.hasItems() ? ItemSettings.needs(regions, supplies) : List.copyOf(regions);
        afterEvent = supplies.hasItems() ? AfterEvent.RETURNS : afterEvent;
        sources = List.copyOf(sources);
        Input.BUDGET.check(budget);
        Limits.check(regions.size(), Limits.REGIONS, "region");
        Limits.check(sources.size(), Limits.SOURCES, "source");
        Names.checkDistinct(regions.stream().map(Region::name).toList(), "region");
        Names.checkDistinct(sources.stream().map(Source::name).toList(), "source");
        method.solver().check(method.order(), (long) method.samples() * regions.size());
        Obstacles.refuse(Obstacle.find(regions.stream().map(Region::terms).toList(), budget, method.wholeUnits()));
        Ambiguity set = method.fixedAmbiguity();
        for (Region region : regions) {
            set.objection(region.terms(), Double.isFinite(budget) || logistics.hasStock())
                    .ifPresent(reason -> {
                        throw new BadInputException(reason);
                    });
        }
        checkSources(regions, sources);
        logistics.check(regions, budget, method, season);
        ItemSettings.check(supplies, regions, logistics, budget, method, season);
    }

    public List<String> regionNames() {
        return regions.stream().map(Region::name).toList();
    }

    public List<String> sourceNames() {
        return sources.stream().map(Source::name).toList();
    }

    /** The regions' names, then the depots'. */
    public List<String> placeNames() {
        return logistics.places(regionNames());
    }

    /** Whether units stand at places, be they of one item or of several. */
    public boolean hasStock() {
        return logistics.hasStock() || supplies.hasStock();
    }

    /** The settings of one item as if it were the only one, and had no name. The empty name gives these. */
    public Settings forItem(String name) {
        if (name.isEmpty()) {
            return this;
        }
        PlannedItem item = supplies.item(name);
        return new Settings(
                new Labels(labels.name(), labels.notes(), item.item().counted(), labels.currency()),
                item.item().budget(),
                ItemSettings.regions(regions, supplies, item),
                sources,
                world,
                method.solver() == SolverChoice.EXACT
                        ? method
                        : Method.of(Input.SOLVER.setTo(SolverChoice.EXACT.ordinal(), method::get)),
                null,
                ItemSettings.logistics(regions, logistics, supplies, item),
                item.afterEvent(),
                false,
                Supplies.NONE
                        .withFairShare(supplies.fairShare())
                        .withServiceLevel(supplies.serviceLevel())
                        .withLeadTime(supplies.leadTime()));
    }

    /** How many events pass before trust learns from an outcome: no fewer than a plan is made ahead. */
    public int delay() {
        return Math.max(method.delay(), supplies.leadTime());
    }

    public Settings withSupplies(Supplies newSupplies) {
        return new Settings(
                labels, budget, regions, sources, world, method, season, logistics, afterEvent, oneBudget, newSupplies);
    }

    /** What an event has that has no supply of its own. */
    public Supply supply() {
        return logistics.hasStock() ? new Supply.Stock(Map.of(), afterEvent) : Supply.budget(budget);
    }

    public Settings withLabels(Labels newLabels) {
        return new Settings(
                newLabels, budget, regions, sources, world, method, season, logistics, afterEvent, oneBudget, supplies);
    }

    Settings withBudget(double newBudget) {
        return new Settings(
                labels, newBudget, regions, sources, world, method, season, logistics, afterEvent, oneBudget, supplies);
    }

    Settings withSources(List<Source> newSources) {
        return new Settings(
                labels, budget, regions, newSources, world, method, season, logistics, afterEvent, oneBudget, supplies);
    }

    Settings withWorld(World newWorld) {
        return new Settings(
                labels, budget, regions, sources, newWorld, method, season, logistics, afterEvent, oneBudget, supplies);
    }

    Settings withMethod(Method newMethod) {
        return new Settings(
                labels, budget, regions, sources, world, newMethod, season, logistics, afterEvent, oneBudget, supplies);
    }

    Settings withSeason(@Nullable Season newSeason) {
        return new Settings(
                labels, budget, regions, sources, world, method, newSeason, logistics, afterEvent, oneBudget, supplies);
    }

    public Settings withAfterEvent(AfterEvent newAfterEvent) {
        return new Settings(
                labels, budget, regions, sources, world, method, season, logistics, newAfterEvent, oneBudget, supplies);
    }

    public Settings withOneBudget(boolean newOneBudget) {
        return new Settings(
                labels, budget, regions, sources, world, method, season, logistics, afterEvent, newOneBudget, supplies);
    }

    /** What the items say of a place that is gone goes with it. */
    Settings withPlaces(List<Region> newRegions, Logistics newLogistics) {
        Set<String> kept = Set.copyOf(
                newLogistics.places(newRegions.stream().map(Region::name).toList()));
        return withPlaces(newRegions, sources, newLogistics, place -> kept.contains(place) ? place : "");
    }

    /** @param name gives each place's new name, or an empty one if it is gone */
    Settings withPlaces(
            List<Region> newRegions, List<Source> newSources, Logistics newLogistics, UnaryOperator<String> name) {
        Supplies moved = supplies.hasItems() && !newRegions.isEmpty()
                ? supplies.withPlaces(name, newRegions.get(0).name())
                : supplies;
        return new Settings(
                labels,
                budget,
                newRegions,
                newSources,
                world,
                method,
                season,
                newLogistics,
                afterEvent,
                oneBudget,
                moved);
    }

    private static void checkSources(List<Region> regions, List<Source> sources) {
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
    }
}
