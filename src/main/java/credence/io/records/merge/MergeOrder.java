package credence.io.records.merge;

import credence.forecast.Event;
import credence.io.records.TableChoices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places a table's new events among a plan's, whose own order stays. */
final class MergeOrder {
    /** @param isSure whether the names leave no other order */
    record Order(List<String> names, boolean isSure) {}

    private final List<String> known;
    private final List<String> table;
    private final List<String> fresh;
    private final Map<String, Integer> places = new HashMap<>();
    private final Set<String> closed = new HashSet<>();
    private final Order likeliest;

    MergeOrder(List<Event> plan, List<Event> added, TableChoices choices) {
        known = plan.stream().map(Event::name).toList();
        table = added.stream().map(Event::name).toList();
        IntStream.range(0, known.size()).forEach(place -> places.put(known.get(place), place));
        fresh = table.stream().filter(name -> !places.containsKey(name)).toList();
        Stream.concat(plan.stream(), added.stream())
                .filter(Event::hasOutcome)
                .forEach(event -> closed.add(event.name()));
        likeliest = known.isEmpty() || fresh.isEmpty() ? new Order(joined(known, fresh), true) : choose(choices);
    }

    List<String> fresh() {
        return fresh;
    }

    boolean isSure() {
        return likeliest.isSure();
    }

    /** With no new event, it is the table's events that move, so that an earlier addition can be put right. */
    List<String> names(Placement placement) {
        if (placement == Placement.LIKELIEST) {
            return likeliest.names();
        }
        List<String> moved = fresh.isEmpty() ? table : fresh;
        Set<String> gone = Set.copyOf(moved);
        List<String> rest = known.stream().filter(name -> !gone.contains(name)).toList();
        return placement == Placement.FIRST ? joined(moved, rest) : joined(rest, moved);
    }

    private Order choose(TableChoices choices) {
        List<Chronology> readings = Chronology.of(known, fresh, choices);
        if (readings.isEmpty()) {
            return woven(table);
        }
        List<String> timed =
                known.stream().filter(readings.get(0).times()::containsKey).toList();
        List<Chronology> fitting = fitting(readings, timed);
        if (fitting.isEmpty()) {
            return woven(table);
        }
        List<String> all = joined(timed, fresh);
        List<Order> orders = fitting.stream()
                .map(reading -> woven(all.stream()
                        .sorted(Comparator.comparingDouble(reading::time))
                        .toList()))
                .distinct()
                .toList();
        if (orders.size() == 1) {
            return orders.get(0);
        }
        // A table's forecasts are there to be planned, however far from the plan's last event.
        Order chosen =
                fitting.get(0).isCompelling() && buried(orders.get(0).names()).allMatch(places::containsKey)
                        ? orders.get(0)
                        : orders.stream()
                                .min(Comparator.comparingLong(
                                        order -> buried(order.names()).count()))
                                .orElseThrow();
        return new Order(chosen.names(), false);
    }

    /** The readings that agree with the order of the plan and of the table, or else with the table's at least. */
    private List<Chronology> fitting(List<Chronology> readings, List<String> timed) {
        List<String> given =
                table.stream().filter(readings.get(0).times()::containsKey).toList();
        List<Chronology> rotated = readings.stream()
                .filter(Chronology::mayWrap)
                .flatMap(reading -> Stream.of(timed, given)
                        .filter(names -> !reading.rises(names))
                        .map(names -> reading.startingAt(names.get(0))))
                .toList();
        List<Chronology> both = Stream.of(readings, rotated)
                .map(some -> some.stream()
                        .filter(reading -> reading.rises(timed) && reading.rises(given))
                        .toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
        return both.isEmpty()
                ? readings.stream().filter(reading -> reading.rises(given)).toList()
                : both;
    }

    /**
     * Puts each new event between the known ones that stand around it in the sequence. Where that leaves a choice it goes
     * as late as it can, but its outcome does not go behind an event that still awaits one.
     */
    private Order woven(List<String> sequence) {
        int firstOpen = firstOpen(known);
        int[] latest = new int[sequence.size()];
        int[] wanted = new int[sequence.size()];
        int bound = known.size();
        int wish = bound;
        for (int step = sequence.size() - 1; step >= 0; step--) {
            String name = sequence.get(step);
            bound = Math.min(bound, places.getOrDefault(name, bound));
            wish = Math.min(wish, closed.contains(name) ? Math.min(bound, firstOpen) : bound);
            latest[step] = bound;
            wanted[step] = wish;
        }
        List<String> names = new ArrayList<>();
        boolean sure = true;
        int earliest = 0;
        int taken = 0;
        for (int step = 0; step < sequence.size(); step++) {
            Integer place = places.get(sequence.get(step));
            if (place != null) {
                earliest = Math.max(earliest, place + 1);
                continue;
            }
            sure &= earliest == latest[step];
            int gap = Math.max(taken, Math.max(earliest, wanted[step]));
            names.addAll(known.subList(taken, gap));
            names.add(sequence.get(step));
            taken = gap;
        }
        names.addAll(known.subList(taken, known.size()));
        return new Order(names, sure);
    }

    /** The events with no outcome that stand before one that has. */
    private Stream<String> buried(List<String> names) {
        return names.stream().limit(firstOpen(names)).filter(name -> !closed.contains(name));
    }

    private int firstOpen(List<String> names) {
        int place = names.size();
        while (place > 0 && !closed.contains(names.get(place - 1))) {
            place--;
        }
        return place;
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
