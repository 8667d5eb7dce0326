package credence.scenario;

import credence.forecast.Event;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places a table's new events among a plan's, whose own order never changes. */
final class MergeOrder {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,15}");

    /** Names whose numbers run from the largest unit down: a year first, or one count alone. */
    private static final Pattern ORDERED = Pattern.compile("\\D*(\\d{4}\\D.*|\\d+\\D*)");

    private static final Comparator<Event> BY_NUMBERS = Comparator.comparing(MergeOrder::numbers, Arrays::compare);

    private MergeOrder() {}

    /**
     * By date or count where the names give one. Otherwise a new event goes before the next known one of its table, or
     * else last.
     */
    static List<Event> of(List<Event> known, List<Event> table) {
        Set<String> names = known.stream().map(Event::name).collect(Collectors.toSet());
        List<Event> fresh =
                table.stream().filter(event -> !names.contains(event.name())).toList();
        List<Event> all = Stream.concat(known.stream(), fresh.stream()).toList();
        if (areAlike(all) && rise(known) && rise(table) && !startsNewYear(known, fresh)) {
            return all.stream().sorted(BY_NUMBERS).toList();
        }
        Map<String, List<Event>> ahead = new HashMap<>();
        List<Event> waiting = new ArrayList<>();
        for (Event event : table) {
            if (names.contains(event.name())) {
                ahead.put(event.name(), waiting);
                waiting = new ArrayList<>();
            } else {
                waiting.add(event);
            }
        }
        List<Event> ordered = new ArrayList<>();
        for (Event event : known) {
            ordered.addAll(ahead.getOrDefault(event.name(), List.of()));
            ahead.remove(event.name());
            ordered.add(event);
        }
        ordered.addAll(waiting);
        return ordered;
    }

    private static boolean areAlike(List<Event> events) {
        return events.stream().allMatch(event -> ORDERED.matcher(event.name()).matches())
                && events.stream()
                                .map(event -> NUMBER.matcher(event.name()).replaceAll("0"))
                                .distinct()
                                .count()
                        == 1;
    }

    private static boolean rise(List<Event> events) {
        return IntStream.range(1, events.size())
                .allMatch(place -> BY_NUMBERS.compare(events.get(place - 1), events.get(place)) < 0);
    }

    /** Week 1 after week 52 is later, not earlier. */
    private static boolean startsNewYear(List<Event> known, List<Event> fresh) {
        if (known.isEmpty() || fresh.isEmpty()) {
            return false;
        }
        long last = numbers(known.get(known.size() - 1))[0];
        return (last == 52 || last == 53) && BY_NUMBERS.compare(fresh.get(0), known.get(0)) < 0;
    }

    private static long[] numbers(Event event) {
        return NUMBER.matcher(event.name())
                .results()
                .mapToLong(number -> Long.parseLong(number.group()))
                .toArray();
    }
}
