package credence.scenario;

import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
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
        return renamePlace(scenario, replace(scenario.regions(), region, renamed), old.name(), renamed.name());
    }

    static Scenario renamePlace(Scenario scenario, List<Region> regions, String old, String name) {
        return new Scenario(
                scenario.settings()
                        .withPlaces(
                                regions,
                                scenario.sources(),
                                scenario.logistics().renamed(old, name),
                                place -> place.equals(old) ? name : place),
                scenario.ledger()
                        .map(record -> record.withEachItem(item ->
                                item.withPlaces(amounts -> amounts, place -> place.equals(old) ? name : place))));
    }

    /** Drops the ledger's stock at places that are gone. A past event had none at a new place, whatever it is given today. */
    static Scenario withPlaces(Scenario old, Settings settings, Ledger ledger) {
        Set<String> places = Set.copyOf(settings.placeNames());
        List<String> fresh = places.stream()
                .filter(Predicate.not(Set.copyOf(old.placeNames())::contains))
                .toList();
        return new Scenario(
                settings,
                ledger.map(record -> record.withEachItem(item -> item.withPlaces(
                                amounts -> amounts, place -> places.contains(place) ? place : "")
                        .withOnHand(units -> {
                            Map<String, Double> all = new HashMap<>(units);
                            if (record.status() != Status.OPEN && !units.isEmpty()) {
                                fresh.forEach(place -> all.putIfAbsent(place, 0.0));
                            }
                            return all;
                        }))));
    }

    /**
     * The scenario with earlier settings, and the ledger that it has now. A plan keeps its regions, depots and sources, since
     * its records need them; those that the settings lack stay as they are. Internal.
     */
    public static Scenario restore(Scenario scenario, Settings earlier) {
        if (scenario.ledger().equals(Ledger.SIMULATION)) {
            return new Scenario(earlier, Ledger.SIMULATION);
        }
        if (!earlier.supplies().names().equals(scenario.supplies().names())) {
            throw new BadInputException("It has other items than the records have.");
        }
        Scenario old =
                arranged(new Scenario(earlier, Ledger.SIMULATION), scenario.regionNames(), scenario.sourceNames());
        Set<String> known = Set.copyOf(earlier.placeNames());
        List<Region> regions = IntStream.range(0, scenario.regions().size())
                .mapToObj(place -> (known.contains(scenario.regions().get(place).name()) ? old : scenario)
                        .regions()
                        .get(place))
                .toList();
        Logistics logistics = old.logistics().withPlacesOf(scenario.logistics(), scenario.placeNames(), known);
        return scenario.withSettings(old.settings().withPlaces(regions, logistics));
    }

    /** With these regions and sources in this order; those that it lacks are standard ones. */
    static Scenario arranged(Scenario scenario, List<String> regions, List<String> sources) {
        return regions.equals(scenario.regionNames()) && sources.equals(scenario.sourceNames())
                ? scenario
                : select(
                        scenario,
                        places(regions, scenario.regionNames()),
                        regions,
                        places(sources, scenario.sourceNames()),
                        sources);
    }

    /** Where each name stands among the others, or -1. */
    static int[] places(List<String> names, List<String> among) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, among.size()).forEach(place -> places.put(among.get(place), place));
        return names.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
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
        Scenario grown = select(scenario, rows, allRegions, columns, allSources);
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
            Scenario scenario, int[] regions, List<String> regionNames, int[] sources, List<String> sourceNames) {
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
        Settings old = scenario.settings();
        Logistics logistics = Depots.remaining(old.logistics(), old.logistics().places(regionNames));
        Set<String> kept = Set.copyOf(logistics.places(regionNames));
        return withPlaces(
                scenario,
                old.withPlaces(places, rescaled, logistics, place -> kept.contains(place) ? place : ""),
                scenario.ledger().map(record -> record.select(regions, sources)));
    }

    static <T> List<T> replace(List<T> list, int place, T value) {
        List<T> changed = new ArrayList<>(list);
        changed.set(place, value);
        return changed;
    }

    private static Scenario selectRegions(Scenario scenario, int[] regions, List<String> names) {
        int[] sources = IntStream.range(0, scenario.sources().size()).toArray();
        return select(scenario, regions, names, sources, scenario.sourceNames());
    }

    private static Scenario selectSources(Scenario scenario, int[] sources, List<String> names) {
        int[] regions = IntStream.range(0, scenario.regions().size()).toArray();
        return select(scenario, regions, scenario.regionNames(), sources, names);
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
