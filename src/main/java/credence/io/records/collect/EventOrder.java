package credence.io.records.collect;

import credence.io.records.Doubt;
import credence.io.records.Question;
import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Dates;
import credence.io.records.cells.Numeral;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts events in order: dates and numbers are sorted, and other names keep their order of first appearance. */
final class EventOrder {
    /** An event's name and place in the order. Two spellings of one date or number have the same. */
    record Slot(String name, double position) {}

    private static final List<String> ORDERS = List.of("dmy", "mdy", "ymd");

    private final List<String> names;
    private final IntFunction<String> places;
    private final TableChoices choices;

    /** @param places where the name at a position first appears */
    EventOrder(List<String> names, IntFunction<String> places, TableChoices choices) {
        this.names = names;
        this.places = places;
        this.choices = choices;
    }

    /** One slot for each name. */
    List<Slot> slots(Consumer<String> warnings) {
        List<Optional<Dates.Parts>> dates = names.stream().map(Dates::parts).toList();
        if (dates.stream().allMatch(Optional::isPresent)) {
            return dated(dates.stream().map(Optional::orElseThrow).toList());
        }
        List<Optional<Slot>> numbers = numbered();
        List<Optional<Slot>> periods = names.stream()
                .map(name -> Dates.period(name).map(position -> new Slot(name, position)))
                .toList();
        for (List<Optional<Slot>> slots : List.of(numbers, periods)) {
            if (slots.stream().allMatch(Optional::isPresent)) {
                return slots.stream().map(Optional::orElseThrow).toList();
            }
        }
        Stream.of(dates, numbers, periods)
                .filter(read -> 2 * read.stream().filter(Optional::isPresent).count() >= names.size())
                .findFirst()
                .map(read -> read.indexOf(Optional.empty()))
                .ifPresent(odd -> warnings.accept("The events were not sorted, because " + Cells.quote(names.get(odd))
                        + " in " + places.apply(odd)
                        + " is not a date or number like the others. They keep the table's order."));
        return IntStream.range(0, names.size())
                .mapToObj(place -> new Slot(names.get(place), place))
                .toList();
    }

    private List<Optional<Slot>> numbered() {
        List<Optional<Numeral>> numerals = names.stream().map(Numeral::of).toList();
        boolean fractions = numerals.stream()
                        .flatMap(Optional::stream)
                        .anyMatch(numeral -> !numeral.isAmbiguous() && value(numeral, true) % 1 != 0)
                || numerals.stream().flatMap(Optional::stream).allMatch(Numeral::isAmbiguous);
        return IntStream.range(0, names.size())
                .mapToObj(place -> numerals.get(place)
                        .map(numeral -> value(numeral, fractions))
                        .filter(value -> Math.abs(value) <= Limits.MAGNITUDE)
                        .map(value -> new Slot(value % 1 == 0 ? Numbers.exact(value) : names.get(place), value + 0.0)))
                .toList();
    }

    /** Beside whole numbers, an event 1,000 is the thousandth. */
    private static double value(Numeral numeral, boolean fractions) {
        if (!numeral.isAmbiguous()) {
            return Double.isNaN(numeral.withPoint()) ? numeral.withComma() : numeral.withPoint();
        }
        return fractions
                ? Math.min(numeral.withPoint(), numeral.withComma())
                : Math.max(numeral.withPoint(), numeral.withComma());
    }

    private List<Slot> dated(List<Dates.Parts> dates) {
        List<String> orders = choices.answer(Question.DATE_ORDER).map(List::of).orElse(ORDERS);
        Map<String, List<LocalDateTime>> readings = new LinkedHashMap<>();
        int furthest = 0;
        for (String order : orders) {
            List<LocalDateTime> read = dates.stream()
                    .map(date -> date.in(order))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
            furthest = Math.max(furthest, read.size());
            if (read.size() == dates.size() && !readings.containsValue(read)) {
                readings.put(order, read);
            }
        }
        if (readings.isEmpty()) {
            throw new BadInputException(
                    places.apply(furthest) + ": the event " + Cells.quote(names.get(furthest)) + " is no date"
                            + (orders.size() == 1
                                    ? " in the order " + orders.get(0)
                                    : ", or has another order than those above it")
                            + ". Correct it; a date such as 2026-04-03 is always understood.");
        }
        // 14/10/23 could start with the year, but then a few weeks would lie decades apart.
        List<LocalDateTime> yearFirst = readings.get("ymd");
        if (yearFirst != null
                && readings.values().stream()
                        .anyMatch(other -> !other.equals(yearFirst) && span(other) <= span(yearFirst))) {
            readings.remove("ymd");
        }
        // No locale writes the month first between full stops.
        if (readings.containsKey("dmy") && dates.stream().allMatch(Dates.Parts::dotted)) {
            readings.remove("mdy");
        }
        if (readings.size() > 1) {
            throw doubt(readings);
        }
        return readings.values().iterator().next().stream()
                .map(date -> new Slot(Dates.name(date), (double) date.toEpochSecond(ZoneOffset.UTC)))
                .toList();
    }

    private BadInputException doubt(Map<String, List<LocalDateTime>> readings) {
        int place = IntStream.range(0, names.size())
                .filter(each -> readings.values().stream()
                                .map(read -> read.get(each))
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .orElseThrow();
        DateTimeFormatter words = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
        List<Question.Answer> answers = readings.entrySet().stream()
                .map(reading -> new Question.Answer(
                        reading.getKey(), words.format(reading.getValue().get(place))))
                .toList();
        return Doubt.raise(
                Question.DATE_ORDER,
                places.apply(place) + ": " + Cells.quote(names.get(place)) + " could be "
                        + answers.stream().map(Question.Answer::label).collect(Collectors.joining(" or "))
                        + ", and the other dates do not show which.",
                answers);
    }

    private static long span(List<LocalDateTime> dates) {
        return Duration.between(Collections.min(dates), Collections.max(dates)).toDays();
    }
}
