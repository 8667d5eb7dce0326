package credence.scenario;

import credence.forecast.Event;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A history as read from a table: events in order, whose positions follow {@code regions} and {@code sources}. */
public record Records(List<String> regions, List<String> sources, List<Event> events) {
    public Records {
        regions = List.copyOf(regions);
        sources = List.copyOf(sources);
        events = List.copyOf(events);
        if (events.isEmpty()) {
            throw new BadInputException("There are no events. Records need at least one.");
        }
    }

    /** A scenario of these records with the standard costs and method, equal trust and no budget limit. */
    public Scenario toScenario(String name) {
        return new Scenario(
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
                events);
    }

    /**
     * A scenario with these records in place of its events. Regions and sources are matched by name and keep their
     * settings; those that it lacks get the standard ones, and those that the records lack are dropped.
     */
    public Scenario into(Scenario scenario, Consumer<String> warnings) {
        int[] keptRegions = match(regions, scenario.regionNames(), "region", "the standard costs", warnings);
        int[] keptSources = match(sources, scenario.sourceNames(), "source", "an equal share of trust", warnings);
        return Roster.select(scenario.withRecords(List.of()), keptRegions, regions, keptSources, sources, events);
    }

    private static int[] match(
            List<String> names, List<String> known, String noun, String fallback, Consumer<String> warnings) {
        Map<String, Integer> places = new HashMap<>();
        known.forEach(name -> places.put(name, places.size()));
        List<String> added =
                names.stream().filter(name -> !places.containsKey(name)).toList();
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
        return names.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
    }
}
