package credence.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as spreadsheets and locales spell them. Internal. */
public final class Dates {
    /** Day 0 of a spreadsheet's serial dates. */
    public static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);

    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:t|,? )(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,]\\d+)?)? ?([ap])?(?:\\.?m\\.?)? ?(z|utc|gmt|[-+]\\d{2}:?\\d{0,2})?$");
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d{2})(0[1-9]|1[0-2])([0-3]\\d)");
    private static final int LONGEST = 60;

    /** A date's numbers as written, before their order is known. A month that was named is kept apart, else it is 0. */
    public record Parts(List<String> numbers, int month, int seconds, boolean dotted) {
        /** Which of the numbers is the year, the month and the day. */
        String fields(String order) {
            String used = numbers.get(0).length() == 4 ? "ymd" : order;
            boolean yearLast = numbers.get(numbers.size() - 1).length() == 4;
            return month == 0 ? used : used.equals("ymd") && !yearLast ? "yd" : "dy";
        }

        /** @param order dmy, mdy or ymd, which counts only where the spelling leaves it open */
        public Optional<LocalDateTime> in(String order) {
            String used = fields(order);
            String year = numbers.get(used.indexOf('y'));
            if ((year.length() != 2 && year.length() != 4) || seconds > 86_400) {
                return Optional.empty();
            }
            try {
                return Optional.of(LocalDate.of(
                                fullYear(year),
                                month > 0 ? month : Integer.parseInt(numbers.get(used.indexOf('m'))),
                                Integer.parseInt(numbers.get(used.indexOf('d'))))
                        .atStartOfDay()
                        .plusSeconds(seconds));
            } catch (DateTimeException noSuchDay) {
                return Optional.empty();
            }
        }
    }

    private Dates() {}

    /** The parts of text that has the shape of a date, whether or not there is such a day. */
    public static Optional<Parts> parts(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher time = TIME.matcher(text);
        boolean timed = time.find();
        String day = timed ? text.substring(0, time.start()) : text;
        Matcher compact = COMPACT.matcher(day);
        Matcher token = TOKEN.matcher(compact.matches() ? compact.replaceFirst("$1-$2-$3") : day);
        List<String> tokens = token.results().map(MatchResult::group).toList();
        List<String> numbers =
                tokens.stream().filter(each -> each.charAt(0) <= '9').toList();
        if (numbers.size() < 2
                || numbers.size() > 3
                || numbers.stream().anyMatch(number -> number.length() == 3 || number.length() > 4)) {
            return Optional.empty();
        }
        int month = 0;
        for (String each : tokens) {
            if (each.charAt(0) > '9') {
                Optional<Integer> named = DateWords.month(each);
                if (named.isEmpty() && !DateWords.isFiller(each)) {
                    return Optional.empty();
                }
                month = named.orElse(month);
            }
        }
        return numbers.size() == (month > 0 ? 2 : 3)
                ? Optional.of(
                        new Parts(numbers, month, timed ? seconds(time) : 0, day.matches("\\d+\\. ?\\d+\\. ?\\d+\\.?")))
                : Optional.empty();
    }

    /** How far a time says that its clock is from UTC, if it does. */
    public static Optional<ZoneOffset> offset(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.find() || time.group(5) == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    Character.isLetter(time.group(5).charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(time.group(5)));
        } catch (DateTimeException noSuchOffset) {
            return Optional.empty();
        }
    }

    /** The day that a spreadsheet counts as this number, if it lies between 1970 and 2099. */
    public static Optional<String> ofSerial(String text) {
        int serial = text.length() == 5 && text.chars().allMatch(digit -> digit >= '0' && digit <= '9')
                ? Integer.parseInt(text)
                : 0;
        LocalDate day = SERIAL_ORIGIN.plusDays(serial);
        return day.getYear() >= 1970 && day.getYear() < 2100 ? Optional.of(day.toString()) : Optional.empty();
    }

    /** ISO, with the time unless it is midnight. */
    public static String name(LocalDateTime moment) {
        return moment.toLocalDate()
                + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + moment.toLocalTime());
    }

    private static int seconds(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null) {
            hour = hour % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        return 3600 * hour
                + 60 * Integer.parseInt(time.group(2))
                + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
    }

    static int fullYear(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() == 4 ? year : year + (year < 69 ? 2000 : 1900);
    }
}
