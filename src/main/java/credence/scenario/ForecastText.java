package credence.scenario;

import credence.forecast.Forecast;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Forecasts and amounts as a planner types and reads them: 120, 120 ± 15, or 4–8 for an 80% range. Internal. */
public final class ForecastText {
    private static final Pattern WITH_SPREAD = Pattern.compile("(.+?)\\s*(?:±|\\+/?-|\\()\\s*([^()]+)\\)?");
    private static final Pattern RANGE = Pattern.compile("(.*?[\\d.])\\s*(?:[-–—−]|to)\\s*(.+)");
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "-", "–");
    private static final Levels RANGE_ENDS = Levels.of(0.1, 0.9);
    private static final String FORM = "a forecast of 0 or more, such as 120 or 120 ± 15, or a range such as 4-8";

    private ForecastText() {}

    /**
     * Reads "120", "120 ± 15", "120 +- 15", "120 (15)", "120 ± 5%", "4-8" or "4 to 8".
     *
     * @return null where the text says that there is none
     * @throws BadInputException if it is no forecast
     */
    public static @Nullable Forecast parse(String typed) {
        if (isMissing(typed)) {
            return null;
        }
        Matcher spread = WITH_SPREAD.matcher(typed.strip());
        if (spread.matches()) {
            return withSpread(
                    quantity(spread.group(1), typed, FORM), spread.group(2).strip(), typed);
        }
        Matcher range = RANGE.matcher(typed.strip());
        if (!range.matches()) {
            return Normal.point(quantity(typed, typed, FORM));
        }
        double low = quantity(range.group(1), typed, FORM);
        double high = quantity(range.group(2), typed, FORM);
        if (low > high) {
            throw refusal(typed, "the low end of the range first");
        }
        return Quantiles.of(RANGE_ENDS, low, high);
    }

    /**
     * Reads an amount of 0 or more, or NaN where the text says that there is none.
     *
     * @param what such as "a real demand", for the error
     */
    public static double parseAmount(String typed, String what) {
        return isMissing(typed) ? Double.NaN : quantity(typed, typed, what + " of 0 or more");
    }

    /** With every digit. It reads back as the same forecast, unless that has quantiles other than a typed range's. */
    public static String exact(Forecast forecast) {
        return show(forecast, forecast instanceof Quantiles && !isRange(forecast) ? Numbers::amount : Numbers::exact);
    }

    /** In the form in which it was given. Other quantiles are shown as their median and spread. */
    public static String show(@Nullable Forecast forecast, DoubleFunction<String> number) {
        if (forecast == null) {
            return "";
        }
        if (forecast instanceof Quantiles range && isRange(range)) {
            return number.apply(range.value(0)) + "–" + number.apply(range.value(1));
        }
        return number.apply(forecast.median())
                + (forecast.statesSpread() ? " ± " + number.apply(forecast.spread()) : "");
    }

    private static boolean isRange(Forecast forecast) {
        return forecast instanceof Quantiles quantiles && quantiles.levels().equals(RANGE_ENDS);
    }

    private static Forecast withSpread(double mean, String spread, String typed) {
        if (!spread.endsWith("%")) {
            return new Normal(mean, quantity(spread, typed, FORM));
        }
        double percent = quantity(spread.substring(0, spread.length() - 1), typed, FORM);
        double sd = BigDecimal.valueOf(mean)
                .multiply(BigDecimal.valueOf(percent))
                .movePointLeft(2)
                .doubleValue();
        return new Normal(mean, Math.min(Limits.MAGNITUDE, sd));
    }

    private static boolean isMissing(String typed) {
        return MISSING.contains(typed.strip().toLowerCase(Locale.ROOT));
    }

    private static double quantity(String part, String typed, String form) {
        double value = part.contains("%")
                ? -1
                : Numbers.parse(part, Locale.getDefault(Locale.Category.FORMAT)).orElse(-1);
        if (value < 0 || value > Limits.MAGNITUDE) {
            throw refusal(typed, form);
        }
        return value;
    }

    private static BadInputException refusal(String typed, String form) {
        return new BadInputException("\"" + Words.clip(typed.strip(), 30) + "\" cannot be used. Type " + form + ".");
    }
}
