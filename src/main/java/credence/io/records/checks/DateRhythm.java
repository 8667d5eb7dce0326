package credence.io.records.checks;

import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.cells.Cells;
import credence.io.records.collect.Axis;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Words;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Warns of dates that do not fit among the others. Internal. */
public final class DateRhythm {
    private static final int FEWEST_DATES = 5;
    private static final double USUALLY = 0.6;
    private static final int WEEK = 7;

    private final Records records;
    private final List<LocalDate> dates;
    private final Set<LocalDate> present;

    private DateRhythm(Records records, List<LocalDate> dates) {
        this.records = records;
        this.dates = dates;
        present = Set.copyOf(dates);
    }

    public static void warn(Records records, Notices notices) {
        List<LocalDate> dates;
        try {
            dates = records.events().stream()
                    .map(event -> LocalDate.parse(event.name()))
                    .toList();
        } catch (DateTimeParseException notDays) {
            return;
        }
        DateRhythm check = new DateRhythm(records, dates);
        if (!check.warnOfShiftedSources(notices) && dates.size() >= FEWEST_DATES) {
            check.warnOfStrayDates(notices);
        }
    }

    /** A source that dates a week by another day never meets the others. */
    private boolean warnOfShiftedSources(Notices notices) {
        int sources = records.sources().size();
        List<Set<LocalDate>> own = IntStream.range(0, sources)
                .mapToObj(source -> IntStream.range(0, dates.size())
                        .filter(step -> Axis.SOURCE.appears(records.events().get(step), source))
                        .mapToObj(dates::get)
                        .collect(Collectors.toSet()))
                .toList();
        Map<LocalDate, Long> voices =
                own.stream().flatMap(Set::stream).collect(Collectors.groupingBy(day -> day, Collectors.counting()));
        Set<LocalDate> explained = new HashSet<>();
        // The last is tried first, so that of two sources only one is named.
        for (int source = sources - 1; source >= 0; source--) {
            Set<LocalDate> days = own.get(source);
            if (days.size() < 2
                    || !Collections.disjoint(days, explained)
                    || days.stream().anyMatch(day -> voices.getOrDefault(day, 0L) > 1)) {
                continue;
            }
            for (int shift : new int[] {1, -1, 2, -2, 3, -3, 6, -6, 5, -5, 4, -4}) {
                List<LocalDate> met = days.stream()
                        .map(day -> day.minusDays(shift))
                        .filter(day -> present.contains(day) && !days.contains(day))
                        .sorted()
                        .toList();
                if (met.size() >= Math.max(2, 0.8 * days.size())) {
                    explained.addAll(met);
                    notices.add(shifted(records.sources().get(source), met, shift));
                    break;
                }
            }
        }
        return !explained.isEmpty();
    }

    private static Notice shifted(String source, List<LocalDate> met, int shift) {
        LocalDate first = met.get(0);
        return Notice.of("The dates of " + Cells.quote(source) + " are " + Numbers.count(Math.abs(shift), "day")
                        + (shift > 0 ? " after" : " before") + " the others' (" + first.plusDays(shift) + " against "
                        + first
                        + "), so its forecasts make events of their own and are never blended with theirs.")
                .withOption("Correct them, or give each as in --same " + first.plusDays(shift) + "=" + first + ".")
                .withAction("Use the others' dates", choices -> {
                    Map<String, String> same = new HashMap<>(choices.same());
                    met.forEach(day -> same.put(day.plusDays(shift).toString(), day.toString()));
                    return choices.withSame(same);
                });
    }

    private void warnOfStrayDates(Notices notices) {
        List<Long> gaps = IntStream.range(1, dates.size())
                .mapToObj(step ->
                        dates.get(step).toEpochDay() - dates.get(step - 1).toEpochDay())
                .toList();
        long step = commonest(gaps);
        DayOfWeek weekday =
                commonest(dates.stream().map(LocalDate::getDayOfWeek).toList());
        int dayOfMonth = commonest(dates.stream().map(DateRhythm::dayOfMonth).toList());
        boolean weekly = step % WEEK == 0 && usually(day -> day.getDayOfWeek() == weekday, 0.8);
        boolean monthly = !weekly && step >= 4 * WEEK && usually(day -> dayOfMonth(day) == dayOfMonth, 0.8);
        if (!monthly && Collections.frequency(gaps, step) < USUALLY * gaps.size()) {
            return;
        }
        Map<LocalDate, Optional<LocalDate>> strays = new TreeMap<>();
        for (LocalDate day : dates) {
            Optional<LocalDate> meant = monthly ? Optional.empty() : inAnotherYear(day, step);
            if (meant.isPresent()
                    || isFarOut(day, step)
                    || (weekly && day.getDayOfWeek() != weekday)
                    || (monthly && dayOfMonth(day) != dayOfMonth)) {
                strays.put(day, meant.or(() -> weekly ? nearest(day, weekday) : Optional.empty()));
            }
        }
        if (!strays.isEmpty()) {
            notices.add(stray(strays, monthly ? "a month" : Numbers.count(step, "day")));
        }
    }

    private static Notice stray(Map<LocalDate, Optional<LocalDate>> strays, String step) {
        Map<String, String> meant = new TreeMap<>();
        strays.forEach((day, other) -> other.ifPresent(right -> meant.put(day.toString(), right.toString())));
        Notice notice = Notice.of("The events are " + step + " apart, but for "
                + Words.list(strays.entrySet().stream()
                        .map(each -> each.getKey()
                                + each.getValue()
                                        .map(right -> " (" + right + "?)")
                                        .orElse(""))
                        .toList())
                + ". A wrong date puts an event in the wrong place.");
        if (meant.isEmpty()) {
            return notice;
        }
        Map.Entry<String, String> first = meant.entrySet().iterator().next();
        return notice.withOption("To correct one, use --same " + first.getKey() + "=" + first.getValue() + ".")
                .withAction("Correct", choices -> {
                    Map<String, String> same = new HashMap<>(choices.same());
                    same.putAll(meant);
                    return choices.withSame(same);
                });
    }

    /** The hole among the others that a date far from them fills in the next year or the last, as in early January. */
    private Optional<LocalDate> inAnotherYear(LocalDate day, long step) {
        long reach = Math.max(WEEK, 4 * step);
        if (step > 2 * WEEK || (present.contains(day.plusDays(reach)) || present.contains(day.minusDays(reach)))) {
            return Optional.empty();
        }
        LocalDate middle = dates.get(dates.size() / 2);
        return Stream.of(day.plusYears(1), day.minusYears(1))
                .filter(other -> !present.contains(other)
                        && Math.abs(other.toEpochDay() - middle.toEpochDay())
                                < Math.abs(day.toEpochDay() - middle.toEpochDay())
                        && LongStream.rangeClosed(1, 4)
                                .anyMatch(steps -> present.contains(other.minusDays(steps * step)))
                        && (other.isAfter(dates.get(dates.size() - 1))
                                || LongStream.rangeClosed(1, 4)
                                        .anyMatch(steps -> present.contains(other.plusDays(steps * step)))))
                .findFirst();
    }

    /** Whether it is the first or the last, and years from all the others. */
    private boolean isFarOut(LocalDate day, long step) {
        int last = dates.size() - 1;
        int neighbour = day.equals(dates.get(0)) ? 1 : day.equals(dates.get(last)) ? last - 1 : -1;
        return neighbour > 0
                && Math.abs(day.toEpochDay() - dates.get(neighbour).toEpochDay()) > Math.max(500, 10 * step);
    }

    private static Optional<LocalDate> nearest(LocalDate day, DayOfWeek weekday) {
        return IntStream.rangeClosed(-3, 3)
                .mapToObj(day::plusDays)
                .filter(other -> other.getDayOfWeek() == weekday)
                .findFirst();
    }

    /** 0 for a month's last day. */
    private static int dayOfMonth(LocalDate day) {
        return day.getDayOfMonth() == day.lengthOfMonth() ? 0 : day.getDayOfMonth();
    }

    private boolean usually(Predicate<LocalDate> test, double share) {
        return dates.stream().filter(test).count() >= share * dates.size();
    }

    private static <T> T commonest(List<T> values) {
        Map<T, Long> counts = values.stream()
                .collect(Collectors.groupingBy(value -> value, LinkedHashMap::new, Collectors.counting()));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
