package credence.time;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Continues the names of events, in their own spelling: times, dates, weeks, months, quarters and counts. */
public final class NextName {
    private static final int RECENT = 3;
    private static final int WEEKS = 52;
    private static final Pattern TOKEN = Pattern.compile("(?i)(\\d+)(st|nd|rd|th)?|[ap]\\.?m\\b|\\p{L}+");
    private static final Pattern LABELLED = Pattern.compile("(\\D+? )(\\d.*)");

    /** After other digits, only a short count that no separator of dates or times comes before. */
    private static final Pattern COUNTED = Pattern.compile("(\\D*|.*[^\\d/.:-](?=\\d{1,3}$))(\\d{1,15})");

    private NextName() {}

    /** The name that would follow these, if they follow a pattern. */
    public static Optional<String> after(List<String> names) {
        if (names.isEmpty()) {
            return Optional.of("1");
        }
        List<String> recent = names.subList(Math.max(0, names.size() - RECENT), names.size());
        String last = names.get(names.size() - 1);
        Matcher labelled = LABELLED.matcher(last);
        return inTime(recent)
                .or(() -> !labelled.matches()
                        ? Optional.empty()
                        : inTime(recent.stream()
                                        .map(name -> name.replaceFirst(Pattern.quote(labelled.group(1)), ""))
                                        .toList())
                                .map(labelled.group(1)::concat))
                .or(() -> counted(names.get(0), last));
    }

    /** Where 3/4/26 can be read in two ways, the one in which the events lie closer together counts. */
    private static Optional<String> inTime(List<String> names) {
        String last = names.get(names.size() - 1);
        List<List<Period>> readings = Stream.of("dmy", "mdy")
                .map(order -> run(names, order))
                .filter(run -> !run.isEmpty())
                .sorted(Comparator.<List<Period>>comparingInt(run -> -run.size())
                        .thenComparing(run -> Duration.between(
                                run.get(0).start(), run.get(run.size() - 1).start())))
                .toList();
        return readings.stream()
                .findFirst()
                .filter(run -> run.size() > 1 || Period.of(last).isPresent())
                .map(run -> spelled(last, run.get(run.size() - 1), next(run, last)));
    }

    /** The last names that are periods of one kind, each later than the one before. */
    private static List<Period> run(List<String> names, String order) {
        List<Period> run = new ArrayList<>();
        for (int place = names.size() - 1; place >= 0; place--) {
            Period period = Period.of(names.get(place), order).orElse(null);
            if (period == null || !(run.isEmpty() || precedes(period, run.get(0)))) {
                break;
            }
            run.add(0, period);
        }
        return run;
    }

    /** Among hours, a date with no time is midnight. */
    private static boolean precedes(Period earlier, Period later) {
        return earlier.start().isBefore(later.start())
                && (earlier.unit() == later.unit() || earlier.fields().equals(later.fields()));
    }

    /** The smallest recent step, so that one missed event does not double it. */
    private static LocalDateTime next(List<Period> run, String name) {
        Period last = run.get(run.size() - 1);
        List<LocalDateTime> starts = run.stream().map(Period::start).toList();
        boolean monthEnds = starts.stream().allMatch(start -> start.plusDays(1).getDayOfMonth() == 1);
        boolean monthly = last.unit() == Period.Unit.MONTH
                || last.unit() == Period.Unit.QUARTER
                || (last.unit() == Period.Unit.DAY
                        && run.size() > 1
                        && (monthEnds
                                || starts.stream()
                                        .allMatch(start -> start.getDayOfMonth()
                                                == last.start().getDayOfMonth())));
        if (monthly) {
            long months = step(starts, start -> 12L * start.getYear() + start.getMonthValue())
                    .orElse(last.unit() == Period.Unit.QUARTER ? 3 : 1);
            return monthEnds
                    ? last.start().plusDays(1).plusMonths(months).minusDays(1)
                    : last.start().plusMonths(months);
        }
        if (last.unit() == Period.Unit.WEEK) {
            // Some calendars have a week 53 where ISO's has none, and it has been read as the next year's first.
            boolean extra = Period.numbers(name).get(last.fields().indexOf('w')).equals("53")
                    && last.start().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) == 1;
            return last.start().plusWeeks(extra ? 0 : 1);
        }
        return last.start()
                .plusSeconds(step(starts, start -> start.toEpochSecond(ZoneOffset.UTC))
                        .orElse(last.unit() == Period.Unit.HOUR ? 3_600 : 86_400));
    }

    private static OptionalLong step(List<LocalDateTime> starts, ToLongFunction<LocalDateTime> time) {
        return IntStream.range(1, starts.size())
                .mapToLong(place -> time.applyAsLong(starts.get(place)) - time.applyAsLong(starts.get(place - 1)))
                .min();
    }

    /** The name with each of its numbers and words put forward. */
    private static String spelled(String name, Period period, LocalDateTime next) {
        if (period.unit() == Period.Unit.DAY
                && (name.matches("\\d{8}") || !next.toLocalTime().equals(LocalTime.MIDNIGHT))) {
            return name.matches("\\d{8}") ? next.format(DateTimeFormatter.BASIC_ISO_DATE) : Dates.name(next);
        }
        boolean twelveHours = name.matches("(?i).*\\d ?[ap]\\.?m\\b.*");
        Iterator<Integer> fields = period.fields().chars().iterator();
        return TOKEN.matcher(name).replaceAll(token -> {
            if (token.group(1) == null) {
                return word(token.group(), period, next);
            }
            char field = fields.hasNext() ? (char) (int) fields.next() : '-';
            // A signed number after a time is its zone.
            boolean zone = "his".indexOf(field) > 0 && name.charAt(token.start() - 1) != ':';
            if (field == '-' || zone) {
                fields.forEachRemaining(rest -> {});
                return token.group();
            }
            String digits = token.group(1);
            int value =
                    number(field, period, next, twelveHours) % (field == 'y' && digits.length() == 2 ? 100 : 10_000);
            boolean bare = !digits.startsWith("0")
                    && ("dw".indexOf(field) >= 0 ? name.matches(".*\\p{L}{3}.*") : field == 'h' && twelveHours);
            return StringUtils.leftPad(Integer.toString(value), bare ? 1 : digits.length(), '0')
                    + (token.group(2) == null ? "" : ordinal(value));
        });
    }

    private static int number(char field, Period period, LocalDateTime time, boolean twelveHours) {
        return switch (field) {
            case 'y' -> period.unit() == Period.Unit.WEEK ? time.get(IsoFields.WEEK_BASED_YEAR) : time.getYear();
            case 'q' -> time.get(IsoFields.QUARTER_OF_YEAR);
            case 'm' -> time.getMonthValue();
            case 'w' -> time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            case 'd' -> time.getDayOfMonth();
            case 'h' -> twelveHours ? (time.getHour() + 11) % 12 + 1 : time.getHour();
            case 'i' -> time.getMinute();
            default -> time.getSecond();
        };
    }

    private static String word(String word, Period period, LocalDateTime next) {
        LocalDateTime start = period.start();
        if (word.matches("(?i)[ap]\\.?m")) {
            char half = next.getHour() < 12 ? 'a' : 'p';
            return (Character.isUpperCase(word.charAt(0)) ? Character.toUpperCase(half) : half) + word.substring(1);
        }
        if (period.unit() == Period.Unit.WEEK || period.unit() == Period.Unit.QUARTER) {
            return word;
        }
        if (DateWords.month(word).isPresent()) {
            return DateWords.like(word, start.getMonth()::getDisplayName, next.getMonth()::getDisplayName);
        }
        return word.length() > 2 && DateWords.isFiller(word)
                ? DateWords.like(word, start.getDayOfWeek()::getDisplayName, next.getDayOfWeek()::getDisplayName)
                : word;
    }

    private static String ordinal(int day) {
        return day / 10 == 1 || day % 10 > 3
                ? "th"
                : List.of("th", "st", "nd", "rd").get(day % 10);
    }

    /** Weeks that did not begin with week 1 are the calendar's, and start again after its last. */
    private static Optional<String> counted(String first, String last) {
        Matcher parts = COUNTED.matcher(last);
        if (!parts.matches()) {
            return Optional.empty();
        }
        long count = Long.parseLong(parts.group(2));
        boolean yearEnds = (count == WEEKS || count == WEEKS + 1)
                && Stream.of(first, last)
                        .allMatch(name -> Periods.of(name)
                                .filter(week -> week.unit().equals("w") && week.index() > 1)
                                .isPresent());
        int width =
                yearEnds && parts.group(1).endsWith(" ") ? 1 : parts.group(2).length();
        return Optional.of(parts.group(1) + StringUtils.leftPad(Long.toString(yearEnds ? 1 : count + 1), width, '0'));
    }
}
