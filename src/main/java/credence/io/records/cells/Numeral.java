package credence.io.records.cells;

import java.util.Optional;
import java.util.regex.Pattern;

/** A number as written, with its value under either decimal mark; NaN where that mark cannot be the one. Internal. */
public record Numeral(double withPoint, double withComma) {
    private static final Pattern CURRENCY = Pattern.compile("^([-+]?)\\p{Sc} ?| ?\\p{Sc}$");
    private static final Pattern POINT = pattern("\\.", ",");
    private static final Pattern COMMA = pattern(",", "\\.");
    private static final Pattern GROUPING = Pattern.compile("[ '’]");
    private static final int LONGEST = 400;

    public static Optional<Numeral> of(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = CURRENCY.matcher(narrow(cell).replace('−', '-')).replaceFirst("$1");
        boolean point = POINT.matcher(text).matches();
        boolean comma = COMMA.matcher(text).matches();
        if (!point && !comma) {
            return Optional.empty();
        }
        String bare = GROUPING.matcher(text).replaceAll("");
        return Optional.of(new Numeral(
                point ? Double.parseDouble(bare.replace(",", "")) : Double.NaN,
                comma ? Double.parseDouble(bare.replace(".", "").replace(',', '.')) : Double.NaN));
    }

    /** Whether it is like 1,234, which is a thousand times more under one mark than under the other. */
    public boolean isAmbiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
    }

    private static Pattern pattern(String mark, String group) {
        String grouped = "[1-9]\\d{0,2}(?:(?:" + group + "\\d{3})+|(?:[ '’]\\d{3})+)|[1-9]\\d?(?:" + group + "\\d{2})+"
                + group + "\\d{3}";
        return Pattern.compile("[-+]?(?:(?:\\d+(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d+)?|(?:" + grouped
                + ")(?:" + mark + "\\d*)?)");
    }

    /** East Asian keyboards type full-width digits and marks. */
    private static String narrow(String cell) {
        char[] letters = cell.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] >= '！' && letters[i] <= '～' ? (char) (letters[i] - '！' + '!') : letters[i];
        }
        return new String(letters);
    }
}
