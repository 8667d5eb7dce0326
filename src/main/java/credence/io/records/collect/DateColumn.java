package credence.io.records.collect;

import credence.io.records.Doubt;
import credence.io.records.Question;
import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.scenario.BadInputException;
import credence.time.Dates;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Dates that are written in one order of day, month and year, which they settle together.
 *
 * @param noun what one of them is, for messages
 * @param names each with the shape of a date
 * @param places where the name at a position first appears
 */
record DateColumn(String noun, List<String> names, IntFunction<String> places) {
    private static final List<String> ORDERS = List.of("dmy", "mdy", "ymd");

    /** @throws BadInputException if they can be read in several ways, or in none */
    List<LocalDateTime> read(TableChoices choices) {
        List<Dates.Parts> dates =
                names.stream().map(name -> Dates.parts(name).orElseThrow()).toList();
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
                    places.apply(furthest) + ": the " + noun + " " + Cells.quote(names.get(furthest)) + " is no date"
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
        return readings.values().iterator().next();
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
