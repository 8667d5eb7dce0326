package credence.time;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Weeks, months and quarters as people write them. Internal. */
public final class Periods {
    /**
     * @param year 0 if none is written
     * @param unit w, m, q and so on, or nothing if only the numbers are written
     * @param inSeason whether the year is the first of a season such as 2025/26
     */
    public record Parts(int year, String unit, int index, boolean inSeason) {}

    private static final String WEEK =
            "(?:epi|iso|mmwr|sun|mon|tue|wed|thu|fri|sat)?[ _-]?(?:week|wk|w)|ew|kw|cw|se|semana|semaine|woche";
    private static final String UNIT = "(" + WEEK + "|biw|[qmsht])\\.?[ _-]?";
    private static final String BETWEEN = "[-/_,. ]{0,2}";
    private static final Pattern A_WEEK = Pattern.compile("(?i)" + WEEK);
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?i)(\\d{4})(?:" + BETWEEN + UNIT + "|[-/_ ])(\\d{1,2})");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?i)(?:" + UNIT + ")?(\\d{1,2})(?:[-/_, ]{1,2}| of )(\\d{4})");
    private static final Pattern SEASON =
            Pattern.compile("(?i)(\\d{4}|\\d{2})[-/–](?:\\d{2}|\\d{4})" + BETWEEN + "(?:" + WEEK + ")[ _-]?(\\d{1,2})");
    private static final Pattern WEEK_ALONE = Pattern.compile("(?i)(?:" + WEEK + ")\\.?[ _-]?(\\d{1,2})");
    private static final Pattern NAMED_MONTH =
            Pattern.compile("(\\p{L}+)\\.?(?:(?:[-/ ]|, | de | of )(\\d{4})|-(\\d{2}))|(\\d{4})[-/ ](\\p{L}+)\\.?");
    private static final Pattern SHORT_YEAR_FIRST =
            Pattern.compile("(?i)(?:fy ?)?(\\d{2}|\\d{4})[- ]?([wq])(\\d{1,2})");
    private static final Pattern SHORT_YEAR_LAST = Pattern.compile("(?i)(" + WEEK + "|q) ?(\\d{1,2})[-/ ]'?(\\d{2})");
    private static final Pattern EAST_ASIAN_MONTH = Pattern.compile("(\\d{4})[年년] ?(\\d{1,2})[月월]");
    private static final Pattern TWO_YEARS = Pattern.compile("(\\d{4})[-/–]\\d{4}");

    private Periods() {}

    /** Reads 2026-W05, 2026SunW5, 2026-03, Q1 2026, Mar-26, Week 5, 2025/26 W40 or 2025-2026. */
    public static Optional<Parts> of(String text) {
        Matcher period = YEAR_FIRST.matcher(text);
        if (period.matches()) {
            return period(period.group(1), period.group(2), period.group(3));
        }
        if (period.usePattern(YEAR_LAST).matches()) {
            return period(period.group(3), period.group(1), period.group(2));
        }
        if (period.usePattern(SHORT_YEAR_FIRST).matches()) {
            return period(period.group(1), period.group(2), period.group(3));
        }
        if (period.usePattern(SHORT_YEAR_LAST).matches()) {
            return period(period.group(3), period.group(1), period.group(2));
        }
        if (period.usePattern(EAST_ASIAN_MONTH).matches()) {
            return period(period.group(1), "m", period.group(2));
        }
        if (period.usePattern(WEEK_ALONE).matches()) {
            return period("0", "w", period.group(1));
        }
        if (period.usePattern(TWO_YEARS).matches()) {
            return period(period.group(1), "season", "0");
        }
        if (period.usePattern(SEASON).matches()) {
            return Optional.of(
                    new Parts(Dates.fullYear(period.group(1)), "w", Integer.parseInt(period.group(2)), true));
        }
        if (!period.usePattern(NAMED_MONTH).matches()) {
            return Optional.empty();
        }
        boolean monthFirst = period.group(1) != null;
        int year = Dates.fullYear(period.group(!monthFirst ? 4 : period.group(2) == null ? 3 : 2));
        return DateWords.month(period.group(monthFirst ? 1 : 5)).map(month -> new Parts(year, "m", month, false));
    }

    /** Whether the text is a date or a period. */
    public static boolean isDated(String text) {
        return text.chars().anyMatch(Character::isDigit) && (Dates.parts(text).isPresent() || of(text).isPresent());
    }

    private static Optional<Parts> period(String year, @Nullable String unit, String index) {
        String known = unit == null ? "" : A_WEEK.matcher(unit).matches() ? "w" : unit.toLowerCase(Locale.ROOT);
        return Optional.of(
                new Parts(year.equals("0") ? 0 : Dates.fullYear(year), known, Integer.parseInt(index), false));
    }
}
