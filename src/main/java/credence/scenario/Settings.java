package credence.scenario;

import credence.allocation.Ambiguity;
import credence.allocation.Obstacle;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.Supply;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user chooses, as opposed to what happened: regions, sources, costs, today's supply and the method. Pins,
 * sweeps and what-ifs change these, and never the ledger. Settings that exist are valid. Internal.
 *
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
        boolean oneBudget) {
    static final double TRUST_TOLERANCE = 1e-9;

    public Settings {
        regions = List.copyOf(regions);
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

    /** What an event has that has no supply of its own. */
    public Supply supply() {
        return logistics.hasStock() ? new Supply.Stock(Map.of(), afterEvent) : Supply.budget(budget);
    }

    public Settings withLabels(Labels newLabels) {
        return new Settings(
                newLabels, budget, regions, sources, world, method, season, logistics, afterEvent, oneBudget);
    }

    Settings withBudget(double newBudget) {
        return new Settings(
                labels, newBudget, regions, sources, world, method, season, logistics, afterEvent, oneBudget);
    }

    Settings withSources(List<Source> newSources) {
        return new Settings(
                labels, budget, regions, newSources, world, method, season, logistics, afterEvent, oneBudget);
    }

    Settings withWorld(World newWorld) {
        return new Settings(
                labels, budget, regions, sources, newWorld, method, season, logistics, afterEvent, oneBudget);
    }

    Settings withMethod(Method newMethod) {
        return new Settings(
                labels, budget, regions, sources, world, newMethod, season, logistics, afterEvent, oneBudget);
    }

    Settings withSeason(@Nullable Season newSeason) {
        return new Settings(
                labels, budget, regions, sources, world, method, newSeason, logistics, afterEvent, oneBudget);
    }

    public Settings withAfterEvent(AfterEvent newAfterEvent) {
        return new Settings(
                labels, budget, regions, sources, world, method, season, logistics, newAfterEvent, oneBudget);
    }

    public Settings withOneBudget(boolean newOneBudget) {
        return new Settings(
                labels, budget, regions, sources, world, method, season, logistics, afterEvent, newOneBudget);
    }

    /** Renaming a region changes both at once. */
    Settings withPlaces(List<Region> newRegions, Logistics newLogistics) {
        return new Settings(
                labels, budget, newRegions, sources, world, method, season, newLogistics, afterEvent, oneBudget);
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
