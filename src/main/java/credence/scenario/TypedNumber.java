package credence.scenario;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out what a typed number can mean. */
final class TypedNumber {
    /** A currency stands before or after the digits, and never among them. */
    private static final Pattern PARTS = Pattern.compile(
            "([-+]?) ?(?:\\p{Sc} ?)?([-+]?)([\\d.,][\\d.,'’_\\p{Z}]*?(?:[eE][-+]?\\d+)?) ?(%|\\p{Sc})?");

    private static final Pattern PLAIN = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern MARK_GROUPS = Pattern.compile("[1-9]\\d{0,2}(['’_\\p{Z}]\\d{3}){1,9}([.,]\\d*)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3}){1,9}(,\\d*)?");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int LONGEST = 400;

    private TypedNumber() {}

    /** Each thing that the text can mean, written plainly: none if it is no number, and two if it is ambiguous. */
    static List<String> readings(String typed, Locale locale) {
        // Only a space between digits says anything by its kind.
        String text = typed.replace('−', '-')
                .replaceAll("(?<!\\d)[\\p{Z}\\s]+|[\\p{Z}\\s]+(?!\\d)", " ")
                .strip();
        Matcher parts = PARTS.matcher(text);
        if (text.length() > LONGEST || !parts.matches()) {
            return List.of();
        }
        String sign = parts.group(1) + parts.group(2);
        String percent = "%".equals(parts.group(4)) ? "%" : "";
        return sign.length() > 1
                ? List.of()
                : unsigned(parts.group(3), DecimalFormatSymbols.getInstance(locale)).stream()
                        .map(digits -> sign + digits + percent)
                        .toList();
    }

    private static List<String> unsigned(String text, DecimalFormatSymbols symbols) {
        String digits = text;
        if (MARK_GROUPS.matcher(text).matches()) {
            digits = text.replaceAll("['’_\\p{Z}]", "");
            // 400 500 may be a list, where 1 000 and a spreadsheet's no-break space cannot be.
            if (text.contains(" ") && !text.contains(" 0") && !Character.isSpaceChar(symbols.getGroupingSeparator())) {
                return List.of(digits.replace(',', '.'), Words.list(List.of(text.split(" ", -1))));
            }
        } else if (ONE_GROUP.matcher(text).matches()) {
            boolean commaIsDecimal = symbols.getDecimalSeparator() == ',';
            // Fields show a point and no trailing zero, so 1.125 is surely a fraction; a German's 5.000 is not.
            if (commaIsDecimal && text.contains(".") && text.endsWith("0")) {
                return List.of(text.replace(".", ""), Numbers.exact(Double.parseDouble(text)));
            }
            digits = text.replace(",", commaIsDecimal ? "." : "");
        } else if (COMMA_GROUPS.matcher(text).matches()) {
            digits = text.replace(",", "");
        } else if (POINT_GROUPS.matcher(text).matches()) {
            digits = text.replace(".", "");
        }
        digits = digits.replace(',', '.');
        return PLAIN.matcher(digits).matches() ? List.of(digits) : List.of();
    }
}
