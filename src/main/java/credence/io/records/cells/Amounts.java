package credence.io.records.cells;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What people write in a column of numbers, other than a plain number. Internal. */
public final class Amounts {
    /** A forecast in one cell: 120 ± 15, 120 (100–140) or 100–140. Each part is as written, or nothing. */
    public record Ranged(String point, String sd, String low, String high) {}

    private static final String NUMBER = "(\\d[\\d.,]{0,30})";
    private static final String RANGE = NUMBER + " ?(?:\\p{Pd}|to|;|, ) ?" + NUMBER;
    private static final Pattern SPREAD = Pattern.compile(NUMBER + " ?(?:±|\\+/?-) ?" + NUMBER);
    private static final Pattern POINT_AND_RANGE = Pattern.compile("(?:" + NUMBER + " ?[(\\[])?" + RANGE + "[)\\]]?");
    private static final Pattern WITHHELD = Pattern.compile(
            "(?iu)#(?:value!|div/0!|ref!|num!|name\\?)|\\[\\p{L}{1,4}]|[.…:*?†‡~_/\\p{Pd}]{1,4}|(?:n? ?[<≤]=?|less than|under|fewer than) ?\\d[\\d.,]*\\*?"
                    + "|[(\\[]?(?:[xscdu]|np|nr|ns|ds|lne|n\\.?[dcrv]\\.?|n/[dr]|s/d|k\\.? ?a\\.?|tb[acd]|supp\\.?|confidential"
                    + "|(?:data |value )?(?:suppressed|redacted|masked|withheld)(?: .{1,30})?|awaiting \\p{L}+"
                    + "|censored|pending|unknown|missing|no data|no report|not (?:yet )?(?:available|reported|known|collected|applicable|published|recorded|shown|in))[)\\]]?\\*?");
    private static final Pattern NEARLY = Pattern.compile("[=#].*|\\W*\\d[\\d.,]* ?(%| \\p{L}+)");
    private static final Pattern FLAG = Pattern.compile(" ?\\([pre]\\)$");

    private Amounts() {}

    /** Whether the cell stands for a number that is not given, as {@code <5}, {@code ..} and "suppressed" do. */
    public static boolean isWithheld(String cell) {
        return WITHHELD.matcher(cell).matches();
    }

    /** Whether the cell was meant as an amount, even if it cannot be read as one. */
    public static boolean isWritten(String cell) {
        return Numeral.of(unmarked(cell)).isPresent()
                || NEARLY.matcher(cell).matches()
                || ranged(cell).isPresent();
    }

    /** Without a footnote's mark, or the (p) of a provisional figure. */
    public static String unmarked(String cell) {
        return FLAG.matcher(Cells.withoutFootnote(cell)).replaceFirst("");
    }

    public static Optional<Ranged> ranged(String cell) {
        Matcher parts = SPREAD.matcher(cell);
        if (parts.matches()) {
            return Optional.of(new Ranged(parts.group(1), parts.group(2), "", ""));
        }
        return parts.usePattern(POINT_AND_RANGE).matches()
                ? Optional.of(
                        new Ranged(Objects.requireNonNullElse(parts.group(1), ""), "", parts.group(2), parts.group(3)))
                : Optional.empty();
    }
}
