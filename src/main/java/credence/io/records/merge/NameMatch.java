package credence.io.records.merge;

import credence.forecast.Event;
import credence.io.records.Notices;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;
import credence.io.records.cells.Cells;
import credence.io.records.collect.Spellings;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Words;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a table's regions, sources and events the plan's spelling. */
final class NameMatch {
    /** A mark between digits, a minus before a number or after a letter ("O-"), and # and % mean something. */
    private static final Pattern MARKS =
            Pattern.compile("(?!^-\\d|[-#]$)(?:(?<![\\d\\p{P}\\s])[\\p{P}\\s`&&[^%]]++|[\\p{P}\\s`&&[^#%]]++(?!\\d))");

    private NameMatch() {}

    static Records spelledAs(Scenario plan, Records table, TableChoices choices, Notices notices) {
        if (!choices.allows(Tidying.NAMES)) {
            return table;
        }
        List<String> known = plan.records().stream().map(Event::name).toList();
        List<String> written = table.events().stream().map(Event::name).toList();
        List<String> events = sameTimes(known, matched(known, written, NameMatch::key), choices);
        List<String> stocked = table.stockedPlaces();
        List<String> places = matched(plan.placeNames(), stocked, NameMatch::key);
        Records spelled = new Records(
                matched(plan.regionNames(), table.regions(), NameMatch::key),
                matched(plan.sourceNames(), table.sources(), NameMatch::key),
                table.ledger()
                        .withRecords(IntStream.range(0, events.size())
                                .mapToObj(place -> table.ledger()
                                        .records()
                                        .get(place)
                                        .withEvent(table.events().get(place).withName(events.get(place)))
                                        .withEachItem(item -> item.withPlaces(
                                                amounts -> amounts, name -> places.get(stocked.indexOf(name)))))
                                .toList()));
        List<String> changes = Stream.of(
                        changes(table.regions(), spelled.regions()),
                        changes(table.sources(), spelled.sources()),
                        changes(stocked, places),
                        changes(written, events))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        if (!changes.isEmpty()) {
            notices.add(Tidying.NAMES.notice("Read in the plan's spelling: " + Words.list(changes) + "."));
        }
        return spelled;
    }

    /** Equal for names that differ only by case, accents, width, spacing or punctuation. */
    static String key(String name) {
        String key = MARKS.matcher(Spellings.key(name)).replaceAll("");
        return key.isEmpty() ? name : key;
    }

    /** "14 Dec 2026" is 2026-12-14, and "W05" is "Week 5". */
    private static List<String> sameTimes(List<String> known, List<String> names, TableChoices choices) {
        Set<String> exact = Set.copyOf(known);
        List<String> fresh =
                names.stream().filter(name -> !exact.contains(name)).toList();
        return Chronology.of(known, fresh, choices).stream()
                .findFirst()
                .map(reading ->
                        matched(known, names, name -> reading.times().containsKey(name) ? reading.time(name) : name))
                .orElse(names);
    }

    /** Each name in the known spelling, where just one known name and no other of the table has its key. */
    private static List<String> matched(List<String> known, List<String> names, Function<String, Object> key) {
        Set<String> exact = Set.copyOf(known);
        if (exact.containsAll(names)) {
            return names;
        }
        Map<Object, List<String>> alike =
                Stream.of(known, names).flatMap(Collection::stream).collect(Collectors.groupingBy(key));
        return names.stream()
                .map(name -> {
                    List<String> group = alike.getOrDefault(key.apply(name), List.of());
                    return !exact.contains(name) && group.size() == 2 && exact.contains(group.get(0))
                            ? group.get(0)
                            : name;
                })
                .toList();
    }

    private static Stream<String> changes(List<String> written, List<String> read) {
        return IntStream.range(0, written.size())
                .filter(place -> !written.get(place).equals(read.get(place)))
                .mapToObj(place -> Cells.quote(written.get(place)) + " as " + Cells.quote(read.get(place)));
    }
}
