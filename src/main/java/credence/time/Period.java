package credence.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The stretch of time that an event's name stands for.
 *
 * @param start its first moment. Where the name leaves out the year or the day, this year or day stands in
 * @param isDated whether the name says when it was, as "2026-W05" does and "13:00" does not
 * @param fields what the numbers in the name are, in order: y, m, d, w or q, and h, i and s for a time
 */
public record Period(Unit unit, LocalDateTime start, boolean isDated, String fields) {
    /** How long a period is. */
    public enum Unit {
        HOUR,
        DAY,
        WEEK,
        MONTH,
        QUARTER
    }

    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d{1,2}:\\d{2}(:\\d{2})? ?([ap]\\.?m\\.?)?");
    private static final Pattern DAY_AND_MONTH = Pattern.compile("[\\p{L}., -]*\\d{1,2}[\\p{L}., -]*");

    /** Empty for a name that tells no time, such as "Storm Ada" or "Week 5": its place in the order is all it has. */
    public static Optional<Period> of(String name) {
        return of(name, "dmy")
                .filter(read -> of(name, "mdy").orElse(read).equals(read) || name.contains("."))
                .or(() -> of(name, "dmy").isPresent() ? Optional.empty() : of(name, "mdy"));
    }

    /** @param order dmy or mdy, for a date whose spelling leaves it open */
    public static Optional<Period> of(String name, String order) {
        if (CLOCK.matcher(name).matches()) {
            return date(LocalDate.EPOCH + " " + name, order)
                    .map(time -> new Period(Unit.HOUR, time.start, false, "his"));
        }
        return date(name, order).or(() -> numbered(name)).or(() -> withoutYear(name));
    }

    /** Whether it is a month or a day of some year, such as "March" or "Apr 30". */
    public boolean lacksOnlyYear() {
        return !isDated && (unit == Unit.MONTH || fields.equals("d"));
    }

    /** The week of a year that has this number, counted as ISO does. */
    static Period week(int year, int week, String fields) {
        LocalDate first = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY);
        return new Period(Unit.WEEK, first.plusWeeks(week - 1L).atStartOfDay(), true, fields);
    }

    private static Optional<Period> date(String name, String order) {
        return Dates.parts(name)
                .flatMap(parts -> parts.in(order)
                        .map(start -> new Period(
                                name.contains(":") ? Unit.HOUR : Unit.DAY, start, true, parts.fields(order) + "his")));
    }

    /** A week, a month or a quarter of a year. */
    private static Optional<Period> numbered(String name) {
        return Periods.of(name)
                .filter(parts -> parts.year() > 0 && parts.index() > 0 && !parts.inSeason())
                .flatMap(parts -> {
                    String unit = parts.unit().isEmpty() ? "m" : parts.unit();
                    List<String> numbers = numbers(name);
                    boolean yearFirst = numbers.get(0).length() == 4
                            || Integer.parseInt(numbers.get(numbers.size() - 1))
                                    != parts.year()
                                            % (numbers.get(numbers.size() - 1).length() == 4 ? 10_000 : 100);
                    String fields = numbers.size() == 1 ? "y" : yearFirst ? "y" + unit : unit + "y";
                    int month = unit.equals("q") ? 3 * parts.index() - 2 : parts.index();
                    if (unit.equals("w")) {
                        return Optional.of(week(parts.year(), parts.index(), fields))
                                .filter(week -> parts.index() <= 53);
                    }
                    return month > 12 || !"mq".contains(unit)
                            ? Optional.empty()
                            : Optional.of(new Period(
                                    unit.equals("q") ? Unit.QUARTER : Unit.MONTH,
                                    LocalDate.of(parts.year(), month, 1).atStartOfDay(),
                                    true,
                                    fields));
                });
    }

    /** Such as "Apr 30", "March" or "Monday". */
    private static Optional<Period> withoutYear(String name) {
        int year = Year.now(ZoneId.systemDefault()).getValue();
        if (DAY_AND_MONTH.matcher(name).matches()) {
            return Stream.of(year, year - year % 4)
                    .flatMap(each -> date(name + " " + each, "dmy").stream())
                    .findFirst()
                    .map(day -> new Period(Unit.DAY, day.start, false, "d"));
        }
        LocalDateTime newYear = LocalDate.of(year, 1, 1).atStartOfDay();
        return DateWords.weekday(name)
                .map(day -> new Period(Unit.DAY, newYear.with(day), false, ""))
                .or(() -> DateWords.month(name)
                        .map(month -> new Period(Unit.MONTH, newYear.withMonth(month), false, "")));
    }

    static List<String> numbers(String name) {
        return NUMBER.matcher(name).results().map(MatchResult::group).toList();
    }
}
