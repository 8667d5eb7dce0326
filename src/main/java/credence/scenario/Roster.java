package credence.scenario;

import credence.forecast.Event;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds, removes and renames regions and sources, keeping every list, the records and the sum of trust in step. */
public final class Roster {
    private Roster() {}

    /** Adds a region with the last one's costs and demand. */
    public static Scenario addRegion(Scenario scenario) {
        List<String> names = scenario.regionNames();
        String name = Names.fresh(
                "Region",
                scenario.logistics().depots().contains(Names.fresh("Region", names)) ? scenario.placeNames() : names);
        Scenario grown = selectRegions(
                scenario,
                withNew(names.size(), names.size() + 1),
                Stream.concat(names.stream(), Stream.of(name)).toList());
        Region last = scenario.regions().get(names.size() - 1);
        return grown.withRegions(replace(
                grown.regions(),
                names.size(),
                Region.of(
                        name,
                        input -> input == Input.AT_LEAST || input == Input.AT_MOST
                                ? input.standard()
                                : last.get(input))));
    }

    public static Scenario removeRegion(Scenario scenario, int region) {
        int[] kept = without(scenario.regions().size(), region);
        return selectRegions(
                scenario,
                kept,
                Arrays.stream(kept).mapToObj(scenario.regionNames()::get).toList());
    }

    public static Scenario renameRegion(Scenario scenario, int region, String name) {
        Region old = scenario.regions().get(region);
        Region renamed = old.edited(name, old::get);
        Names.checkDistinct(replace(scenario.regionNames(), region, renamed.name()), "region");
        Names.checkDistinct(replace(scenario.placeNames(), region, renamed.name()), "place");
        return scenario.withPlaces(
                replace(scenario.regions(), region, renamed),
                scenario.logistics().renamed(old.name(), renamed.name()));
    }

    /** Adds a source with an equal share of trust. */
    public static Scenario addSource(Scenario scenario) {
        List<String> names = scenario.sourceNames();
        return selectSources(
                scenario,
                withNew(names.size(), names.size() + 1),
                Stream.concat(names.stream(), Stream.of(Names.fresh("Source", names)))
                        .toList());
    }

    public static Scenario removeSource(Scenario scenario, int source) {
        int[] kept = without(scenario.sources().size(), source);
        return selectSources(
                scenario,
                kept,
                Arrays.stream(kept).mapToObj(scenario.sourceNames()::get).toList());
    }

    public static Scenario renameSource(Scenario scenario, int source, String name) {
        return scenario.withSources(replace(
                scenario.sources(), source, scenario.sources().get(source).withName(name)));
    }

    /** Adds those that the scenario lacks: regions with the last one's costs, and sources with an equal share of trust. */
    static Scenario extend(Scenario scenario, List<String> regions, List<String> sources) {
        List<String> allRegions = union(scenario.regionNames(), regions);
        List<String> allSources = union(scenario.sourceNames(), sources);
        int known = scenario.regions().size();
        if (allRegions.size() == known
                && allSources.size() == scenario.sources().size()) {
            return scenario;
        }
        int[] rows = withNew(known, allRegions.size());
        int[] columns = withNew(scenario.sources().size(), allSources.size());
        Scenario grown = select(scenario, rows, allRegions, columns, allSources, recordsOf(scenario, rows, columns));
        Region last = scenario.regions().get(known - 1);
        return grown.withRegions(IntStream.range(0, allRegions.size())
                .mapToObj(place -> place < known
                        ? grown.regions().get(place)
                        : Region.of(
                                allRegions.get(place),
                                input -> input == Input.UNMET_COST || input == Input.SURPLUS_COST
                                        ? last.get(input)
                                        : input.standard()))
                .toList());
    }

    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    /** The scenario with the regions and sources at the given positions; -1 makes a standard one of the given name. */
    static Scenario select(
            Scenario scenario,
            int[] regions,
            List<String> regionNames,
            int[] sources,
            List<String> sourceNames,
            List<Event> records) {
        Names.checkDistinct(regionNames, "region");
        Names.checkDistinct(sourceNames, "source");
        double equalShare = 1.0 / sources.length;
        double keptShare = equalShare
                * Arrays.stream(sources).filter(source -> source >= 0).count();
        List<Source> picked = IntStream.range(0, sources.length)
                .mapToObj(place -> sources[place] < 0
                        ? Source.standard(sourceNames.get(place), regions.length, equalShare)
                        : scenario.sources().get(sources[place]).select(regions, equalShare))
                .toList();
        double[] keptTrust = new double[regions.length];
        Arrays.setAll(
                keptTrust,
                region -> IntStream.range(0, sources.length)
                        .filter(place -> sources[place] >= 0)
                        .mapToDouble(place -> picked.get(place).initialTrust().get(region))
                        .sum());
        List<Source> rescaled = IntStream.range(0, sources.length)
                .mapToObj(place -> sources[place] < 0
                        ? picked.get(place)
                        : picked.get(place)
                                .withInitialTrust(IntStream.range(0, regions.length)
                                        .mapToObj(region -> keptTrust[region] == 0
                                                ? equalShare
                                                : Math.min(
                                                        1,
                                                        picked.get(place)
                                                                        .initialTrust()
                                                                        .get(region)
                                                                / keptTrust[region]
                                                                * keptShare))
                                        .toList()))
                .toList();
        List<Region> places = IntStream.range(0, regions.length)
                .mapToObj(place -> regions[place] < 0
                        ? Region.of(regionNames.get(place), Input::standard)
                        : scenario.regions().get(regions[place]))
                .toList();
        Event trial = scenario.planning().trial();
        return new Scenario(
                scenario.labels(),
                scenario.budget(),
                places,
                rescaled,
                scenario.world(),
                scenario.method(),
                scenario.season(),
                records,
                scenario.planning().withTrial(trial == null ? null : trial.select(regions, sources)),
                Depots.remaining(scenario.logistics(), scenario.logistics().places(regionNames)));
    }

    static <T> List<T> replace(List<T> list, int place, T value) {
        List<T> changed = new ArrayList<>(list);
        changed.set(place, value);
        return changed;
    }

    private static Scenario selectRegions(Scenario scenario, int[] regions, List<String> names) {
        int[] sources = IntStream.range(0, scenario.sources().size()).toArray();
        return select(scenario, regions, names, sources, scenario.sourceNames(), recordsOf(scenario, regions, sources));
    }

    private static Scenario selectSources(Scenario scenario, int[] sources, List<String> names) {
        int[] regions = IntStream.range(0, scenario.regions().size()).toArray();
        return select(scenario, regions, scenario.regionNames(), sources, names, recordsOf(scenario, regions, sources));
    }

    private static List<Event> recordsOf(Scenario scenario, int[] regions, int[] sources) {
        return scenario.records().stream()
                .map(event -> event.select(regions, sources))
                .toList();
    }

    private static int[] withNew(int count, int total) {
        return IntStream.range(0, total)
                .map(place -> place < count ? place : -1)
                .toArray();
    }

    private static int[] without(int count, int dropped) {
        return IntStream.range(0, count).filter(place -> place != dropped).toArray();
    }
}
