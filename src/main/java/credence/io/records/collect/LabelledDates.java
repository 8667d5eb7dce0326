package credence.io.records.collect;

import credence.io.records.Question;
import credence.io.records.TableChoices;
import credence.time.Dates;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Orders events such as "Week ending 13/04/2026" or "2026-04-06 to 2026-04-12" by their date. They keep their names. */
final class LabelledDates {
    private static final Pattern DATE =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d{1,2}[-/. ](?:\\d{1,2}|\\p{L}{3,10})[-/. ]\\d{4}");

    private LabelledDates() {}

    /** Empty unless each has a date of its own, and those can be read in one way only. */
    static Optional<List<EventOrder.Slot>> slots(List<String> names, TableChoices choices) {
        List<Dates.Parts> dates = names.stream()
                .flatMap(name -> DATE.matcher(name).results().limit(1))
                .flatMap(date -> Dates.parts(date.group()).stream())
                .toList();
        List<List<Long>> readings = choices.answer(Question.DATE_ORDER)
                .map(Stream::of)
                .orElse(Stream.of("dmy", "mdy"))
                .map(order -> dates.stream()
                        .flatMap(date -> date.in(order).stream())
                        .map(date -> date.toEpochSecond(ZoneOffset.UTC))
                        .distinct()
                        .toList())
                .filter(times -> times.size() == names.size())
                .distinct()
                .toList();
        return readings.size() != 1
                ? Optional.empty()
                : Optional.of(IntStream.range(0, names.size())
                        .mapToObj(place -> new EventOrder.Slot(
                                names.get(place), readings.get(0).get(place).doubleValue()))
                        .toList());
    }
}
