package credence.scenario;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Continues the names of events: dates, months, ISO weeks, quarters and anything that ends in a count. */
final class EventNames {
    private static final Pattern WEEK = Pattern.compile("(\\d{4})(-?W)(\\d{2})");
    private static final Pattern QUARTER = Pattern.compile("(\\d{4})([- ]?Q)([1-4])");

    /** After other digits, only a short count that no date separator comes before: the end of 3/4/26 is a year. */
    private static final Pattern COUNTED = Pattern.compile("(\\D*|.*[^\\d/.-](?=\\d{1,3}$))(\\d{1,15})");

    private EventNames() {}

    /** The name that would follow these, if they follow a pattern. */
    static Optional<String> after(List<String> names) {
        String last = names.isEmpty() ? "0" : names.get(names.size() - 1);
        String before = names.size() > 1 ? names.get(names.size() - 2) : "";
        return day(last)
                .map(date -> nextDate(day(before).filter(date::isAfter).orElse(date.minusDays(1)), date)
                        .toString())
                .or(() -> day(last + "-01")
                        .map(first -> YearMonth.from(first).plusMonths(1).toString()))
                .or(() -> nextWeek(last))
                .or(() -> nextQuarter(last))
                .or(() -> nextCount(last));
    }

    private static LocalDate nextDate(LocalDate before, LocalDate last) {
        long months = ChronoUnit.MONTHS.between(YearMonth.from(before), YearMonth.from(last));
        if (endsMonth(before) && endsMonth(last)) {
            return YearMonth.from(last).plusMonths(months).atEndOfMonth();
        }
        return before.getDayOfMonth() == last.getDayOfMonth()
                ? last.plusMonths(months)
                : last.plusDays(ChronoUnit.DAYS.between(before, last));
    }

    private static boolean endsMonth(LocalDate date) {
        return date.getDayOfMonth() == date.lengthOfMonth();
    }

    private static Optional<String> nextWeek(String name) {
        Matcher week = WEEK.matcher(name);
        return !week.matches()
                ? Optional.empty()
                : parsed(week.group(1) + "-W" + week.group(3) + "-1", DateTimeFormatter.ISO_WEEK_DATE)
                        .map(monday -> monday.plusWeeks(1).format(DateTimeFormatter.ISO_WEEK_DATE))
                        .map(next -> next.substring(0, 4) + week.group(2) + next.substring(6, 8));
    }

    private static Optional<String> nextQuarter(String name) {
        Matcher parts = QUARTER.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int quarter = Integer.parseInt(parts.group(3));
        return Optional.of((Integer.parseInt(parts.group(1)) + quarter / 4) + parts.group(2) + (quarter % 4 + 1));
    }

    private static Optional<String> nextCount(String name) {
        Matcher parts = COUNTED.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String next = Long.toString(Long.parseLong(parts.group(2)) + 1);
        return Optional.of(parts.group(1)
                + "0".repeat(Math.max(0, parts.group(2).length() - next.length()))
                + next);
    }

    private static Optional<LocalDate> day(String name) {
        return parsed(name, DateTimeFormatter.ISO_LOCAL_DATE);
    }

    private static Optional<LocalDate> parsed(String text, DateTimeFormatter form) {
        try {
            return Optional.of(LocalDate.parse(text, form));
        } catch (DateTimeException noDate) {
            return Optional.empty();
        }
    }
}
