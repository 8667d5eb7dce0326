package credence.io.records.collect;

import credence.io.records.TableChoices;
import credence.scenario.BadInputException;
import credence.time.Dates;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Orders events such as "Week ending 13/04/2026" or "2026-04-06 to 2026-04-12" by their date. They keep their names. */
final class LabelledDates {
    private static final Pattern DATE =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d{1,2}[-/. ](?:\\d{1,2}|\\p{L}{3,10})[-/. ]\\d{4}");

    private LabelledDates() {}

    /** Empty unless each has a date of its own, and those can be read in one way only. */
    static Optional<List<EventOrder.Slot>> slots(List<String> names, TableChoices choices) {
        List<String> dates = names.stream()
                .flatMap(name -> DATE.matcher(name).results().limit(1))
                .map(MatchResult::group)
                .filter(date -> Dates.parts(date).isPresent())
                .toList();
        if (dates.size() < names.size()) {
            return Optional.empty();
        }
        try {
            List<LocalDateTime> read = new DateColumn("event", dates, names::get).read(choices);
            return Optional.of(IntStream.range(0, names.size())
                            .mapToObj(place -> new EventOrder.Slot(
                                    names.get(place), (double) read.get(place).toEpochSecond(ZoneOffset.UTC)))
                            .toList())
                    .filter(slots -> Set.copyOf(read).size() == names.size());
        } catch (BadInputException noSureDates) {
            return Optional.empty();
        }
    }
}
