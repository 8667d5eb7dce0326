package credence.io.records.cells;

import credence.scenario.Words;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;

/** The text of cells: tidying it, quoting it in messages and ordering it. Internal. */
public final class Cells {
    /** Letters without regard to case and runs of digits by value, so that Ward 2 comes before Ward 10. */
    public static final Comparator<String> NATURAL_ORDER =
            Comparator.comparing(Cells::sortKey).thenComparing(Comparator.naturalOrder());

    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "n.a.", "<na>", "nan", "null", "none", "#nv", "\\n");

    private static final Pattern ORNAMENT = Pattern.compile("[\\u0300-\\u036F]|(?<!\\d)[\\p{P} ]|[\\p{P} ](?!\\d)");
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u200E\\u200F\\u2060\\x1A]");
    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\s]+");

    private static final Pattern FOOTNOTE =
            Pattern.compile("(?<=[^*†‡§\\s]) ?(?:[*†‡§¹²³⁰⁴-⁹ᵃᵇᶜᵈ＊]{1,4}|\\[\\w{1,2}])$");

    private Cells() {}

    /** Without the mark that points to a footnote, as in Lakes* or 120 [1]. */
    public static String withoutFootnote(String cell) {
        char last = cell.isEmpty() ? '0' : cell.charAt(cell.length() - 1);
        return last <= 'z' && Character.isLetterOrDigit(last)
                ? cell
                : FOOTNOTE.matcher(cell).replaceFirst("");
    }

    public static String withoutAccents(String text) {
        return StringUtils.isAsciiPrintable(text)
                ? text
                : Normalizer.normalize(
                        ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                                .replaceAll(""),
                        Normalizer.Form.NFC);
    }

    /** Without padding and invisible marks, with single plain spaces, and with accents in their composed form. */
    public static String tidy(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            boolean loneSpace = letter == ' ' && i > 0 && i < cell.length() - 1 && cell.charAt(i - 1) != ' ';
            if ((letter <= ' ' || letter > '~') && !loneSpace) {
                String spaced =
                        SPACE.matcher(INVISIBLE.matcher(cell).replaceAll("")).replaceAll(" ");
                return Normalizer.normalize(spaced, Normalizer.Form.NFC).strip();
            }
        }
        return cell;
    }

    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static String quote(String cell) {
        return '"' + Words.clip(cell, 60).replaceAll("\\p{Cc}", "?") + '"';
    }

    public static String quoteAll(Collection<String> cells) {
        return Words.list(cells.stream().map(Cells::quote).toList());
    }

    /** Equal for names that differ only in letter case, width, accents, punctuation or leading zeros. */
    public static String likeness(String name) {
        return sortKey(ORNAMENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll(""));
    }

    private static String sortKey(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder();
        int at = 0;
        while (at < lower.length()) {
            int end = at;
            while (end < lower.length() && CharUtils.isAsciiNumeric(lower.charAt(end))) {
                end++;
            }
            if (end == at) {
                key.append(lower.charAt(at++));
                continue;
            }
            while (at < end - 1 && lower.charAt(at) == '0') {
                at++;
            }
            // A number's length goes before its digits, so that the shorter comes first.
            key.append('0').append((char) (0x100 + end - at)).append(lower, at, end);
            at = end;
        }
        return key.toString();
    }

    /** The places of the names, in the names' natural order. Each name's key is worked out once. */
    public static int[] order(List<String> names) {
        List<String> keys = names.stream().map(Cells::sortKey).toList();
        return IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get).thenComparing(names::get))
                .mapToInt(place -> place)
                .toArray();
    }
}
