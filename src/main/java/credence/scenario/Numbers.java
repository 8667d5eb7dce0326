package credence.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Numbers as people type and read them. What is shown never depends on the locale. */
public final class Numbers {
    private static final String[] MAGNITUDES = {"", "k", "M", "B", "T"};
    private static final String UNKNOWN = "–";

    private Numbers() {}

    /**
     * Reads a typed number with either decimal mark, with digits grouped in threes, and with a currency or percent sign
     * at an end. The locale settles a lone comma before three digits, and whether a plain space groups digits.
     *
     * @return empty if the text is no number, or could mean two
     */
    public static OptionalDouble parse(String typed, Locale locale) {
        List<String> readings = TypedNumber.readings(typed, locale);
        if (readings.size() != 1) {
            return OptionalDouble.empty();
        }
        String text = readings.get(0);
        double value = Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1) + 0.0;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /**
     * Like {@link #parse}, where the user can be asked to type again.
     *
     * @throws BadInputException if the text could mean two things, naming both
     */
    public static OptionalDouble parseOrAsk(String typed, Locale locale) {
        List<String> readings = TypedNumber.readings(typed, locale);
        if (readings.size() > 1) {
            throw new BadInputException('"' + typed.strip() + "\" could mean " + String.join(", or ", readings)
                    + ". Type one number, without grouping its digits.");
        }
        return parse(typed, locale);
    }

    /** Every digit and no grouping, so that it reads back as the same number: 1000, 0.05. */
    public static String exact(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e18 || (value != 0 && Math.abs(value) < 1e-12)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Grouped, with this many decimals: 1,204.50. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return UNKNOWN;
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        StringBuilder text = new StringBuilder(rounded.abs().toPlainString());
        for (int place = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; place > 0; place -= 3) {
            text.insert(place, ',');
        }
        return (rounded.signum() < 0 ? "-" : "") + text;
    }

    /** A quantity, with the decimals that matter at its size: 1,204, 136.9, 0.25, 12. */
    public static String amount(double value) {
        double size = Math.abs(value);
        String text = fixed(value, size >= 1000 ? 0 : size >= 10 ? 1 : size >= 0.1 ? 2 : 4);
        return text.contains(".") ? text.replaceFirst("\\.?0*$", "") : text;
    }

    /** Three digits and a magnitude: 140k, 6.62M, 950. */
    public static String compact(double value) {
        if (!Double.isFinite(value)) {
            return UNKNOWN;
        }
        BigDecimal rounded = new BigDecimal(Math.abs(value) < 5e-5 ? 0 : value).round(new MathContext(3));
        int magnitude = Math.max(0, Math.min(MAGNITUDES.length - 1, (rounded.precision() - rounded.scale() - 1) / 3));
        return rounded.movePointLeft(3 * magnitude).stripTrailingZeros().toPlainString() + MAGNITUDES[magnitude];
    }

    /** $140k, or 140k EUR for a currency that is a word. */
    public static String money(double value, String currency) {
        String size = compact(Math.abs(value));
        if (!Double.isFinite(value)) {
            return size;
        }
        String sign = value < 0 && !size.equals("0") ? "-" : "";
        return sign + inCurrency(size, currency);
    }

    /** Puts a sign before the digits, or a word after them. */
    public static String inCurrency(String digits, String currency) {
        boolean word = currency.length() > 1 && Character.isLetter(currency.charAt(currency.length() - 1));
        return word ? digits + " " + currency : currency + digits;
    }

    /** A share as a percentage, with a decimal only where it would otherwise read as little or nothing: 58%, 0.4%. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return UNKNOWN;
        }
        String text = fixed(100 * share, Math.abs(share) < 0.0995 ? 1 : 0);
        return (text.endsWith(".0") ? text.substring(0, text.length() - 2) : text) + "%";
    }

    /** A ratio of forecast to demand in words: 1.1 is "10% high". */
    public static String relativeError(double ratio) {
        if (!Double.isFinite(ratio)) {
            return UNKNOWN;
        }
        String size = percent(Math.abs(ratio - 1));
        return size.equals("0%") ? "on target" : size + (ratio > 1 ? " high" : " low");
    }

    /** A count with its noun: "1 event", "1,000 events". */
    public static String count(long count, String noun) {
        return fixed((double) count, 0) + " "
                + (count == 1 ? noun : noun.endsWith("ry") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s");
    }
}
