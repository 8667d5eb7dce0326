package credence.scenario;

import credence.forecast.Event;
import credence.trust.Planner;
import credence.trust.Trust;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a run depends on. A scenario that exists is valid, and two equal ones give the same result.
 * Change one with a {@link Setting} or through {@link Roster}.
 *
 * @param budget infinite for no limit
 * @param records the recorded events, or none to simulate
 */
public record Scenario(
        Labels labels,
        double budget,
        List<Region> regions,
        List<Source> sources,
        World world,
        Method method,
        @Nullable Season season,
        List<Event> records) {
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
        checkShape(regions, sources, records);
    }

    public boolean isRecorded() {
        return !records.isEmpty();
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
                method.solver().solver());
    }

    /** This scenario with one input set, in every region and source where it has several values. */
    public Scenario with(Input input, double value) {
        return Setting.of(input).write(this, value);
    }

    public Scenario withLabels(Labels newLabels) {
        return new Scenario(newLabels, budget, regions, sources, world, method, season, records);
    }

    Scenario withRegions(List<Region> newRegions) {
        return new Scenario(labels, budget, newRegions, sources, world, method, season, records);
    }

    public Scenario withSources(List<Source> newSources) {
        return new Scenario(labels, budget, regions, newSources, world, method, season, records);
    }

    public Scenario withMethod(Method newMethod) {
        return new Scenario(labels, budget, regions, sources, world, newMethod, season, records);
    }

    public Scenario withSeason(@Nullable Season newSeason) {
        return new Scenario(labels, budget, regions, sources, world, method, newSeason, records);
    }

    public Scenario withRecords(List<Event> newRecords) {
        return new Scenario(labels, budget, regions, sources, world, method, season, newRecords);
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
